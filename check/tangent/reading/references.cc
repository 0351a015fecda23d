#include "check/tangent/reading/references.h"

#include <algorithm>

#include "check/tangent/declarations/declarations.h"

namespace ta::check::tangent {
namespace {

// Those that are in none of its arguments.
std::vector<PlacedWord> own_words(const Reader& reader, const Reading& reading) {
  std::vector<PlacedWord> words;
  size_t position = reading.range.begin;
  const auto take_until = [&](size_t end) {
    for (; position < end; ++position) {
      if (const Token& token = reader.tokens[position]; token.word) words.push_back({token.word, token.span});
    }
  };
  for (const Reading* argument : reading.arguments) {
    take_until(argument->range.begin);
    position = argument->range.end;
  }
  take_until(reading.range.end);
  return words;
}

// Takes away any `a.b.` before the phrase's own words. It names the namespaces that the phrase is in.
void record_qualifier(Checker& checker, const Phrase& phrase, std::vector<PlacedWord>& words) {
  const size_t own = std::ranges::count_if(phrase.pattern->words, [](Word word) { return static_cast<bool>(word); });
  if (words.size() <= own) return;
  const size_t length = words.size() - own;
  const Scope* scope = phrase.outer;
  for (size_t i = length; i-- > 0;) {
    if (words[i].word == checker.dot) continue;
    while (scope != nullptr && scope->space == nullptr) scope = scope->parent;
    if (scope == nullptr) break;
    checker.recorder.use(words[i].span, scope->space->declared_at);
    scope = scope->parent;
  }
  words.erase(words.begin(), words.begin() + length);
}

}  // namespace

void record_uses(const Reader& reader, const Reading& reading) {
  for (const Reading* argument : reading.arguments) record_uses(reader, *argument);
  if (reading.form != Reading::Form::Phrase) return;
  Checker& checker = reader.checker;
  const Phrase& phrase = *reading.phrase;
  // Nothing spells the declaration of `this`, which has the span of its method.
  if (phrase.pattern == checker.pattern("this")) return;
  std::vector<PlacedWord> words = own_words(reader, reading);
  record_qualifier(checker, phrase, words);
  keep_naming_words(checker, *phrase.pattern, words);
  for (const PlacedWord& each : words) checker.recorder.use(each.span, phrase.span ? phrase.span : phrase.parameter);
}

}  // namespace ta::check::tangent

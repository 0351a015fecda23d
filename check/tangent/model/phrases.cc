#include "check/tangent/model/phrases.h"

#include "check/common/intrinsics.h"
#include "check/tangent/model/spelling.h"
#include "lex/stream/fmt.h"
#include "lex/stream/text.h"

namespace ta::check::tangent {
namespace {

using State = Phrase::State;

// Beyond these a generic phrase is taken to need copies of itself without end.
constexpr uint32_t largest_type_argument = 500;
constexpr size_t most_copies = 3000;

const Type* most_general(const Phrase& generic) {
  const Parameter& parameter = generic.parameters[*generic.open];
  return parameter.role == Parameter::Role::Exact ? parameter.type : parameter.type->first;
}

}  // namespace

bool resolve(Checker& checker, Phrase& phrase) {
  if (phrase.state == State::Declared) {
    phrase.state = State::Resolving;
    phrase.state = checker.read_signature(checker, phrase) ? State::Resolved : State::Failed;
  }
  return phrase.state == State::Resolved;
}

Phrase* specialise(Checker& checker, Phrase& generic, const Type* type, Span use) {
  Phrase*& copy = generic.copies[type];
  if (copy != nullptr) return copy;
  copy = checker.make(Phrase{.form = generic.form,
                             .pattern = generic.pattern,
                             .span = generic.span,
                             .node = generic.node,
                             .outer = generic.outer,
                             .scope = checker.make(Scope{.parent = generic.outer}),
                             .part = generic.part,
                             .receiver = generic.receiver,
                             .is_prelude = generic.is_prelude,
                             .is_private = generic.is_private,
                             .is_abstract = generic.is_abstract,
                             .bound = generic.bound,
                             .is_model = generic.is_model && type == most_general(generic)});
  copy->scope->owner = copy;
  copy->bound.push_back(type);
  if (type->size > largest_type_argument || generic.copies.size() > most_copies) {
    checker.error(generic.is_prelude ? use : generic.span,
                  fmt::format("{} is given ever larger types, past the limit of {} types of {} parts each",
                              quote(spell(checker, generic.pattern->words)), most_copies, largest_type_argument));
    copy->state = State::Failed;
  }
  return copy;
}

Phrase* model_of(Checker& checker, Phrase& phrase) {
  if (!resolve(checker, phrase)) return nullptr;
  return phrase.open ? model_of(checker, *specialise(checker, phrase, most_general(phrase), phrase.span)) : &phrase;
}

Phrase* find_prelude_phrase(Checker& checker, std::string_view spelling) {
  const Pattern* pattern = checker.pattern(spelling);
  for (Phrase* phrase : checker.prelude_space.phrases[pattern->key]) {
    if (phrase->pattern == pattern && resolve(checker, *phrase)) return phrase;
  }
  return nullptr;
}

Phrase& prelude_phrase(Checker& checker, std::string_view spelling) {
  if (Phrase* phrase = find_prelude_phrase(checker, spelling)) return *phrase;
  throw BrokenPrelude{std::string(spelling)};
}

}  // namespace ta::check::tangent

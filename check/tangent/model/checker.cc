#include "check/tangent/model/checker.h"

#include <algorithm>

namespace ta::check::tangent {

Word Checker::word(std::string_view text) {
  const auto [found, is_new] = words_.try_emplace(std::string(text), texts_.next_id());
  if (is_new) texts_.add(std::string(text));
  return found->second;
}

bool Checker::is_symbol(Word word) const {
  constexpr std::string_view punctuation = "!#$%&'()*+,-./:<=>?@[\\]^`|~";
  return text(word).find_first_not_of(punctuation) == std::string::npos;
}

const Pattern* Checker::pattern(const std::vector<Word>& words) {
  const auto [found, is_new] = patterns_.try_emplace(words);
  Pattern& pattern = found->second;
  if (!is_new) return &pattern;
  pattern.words = words;
  pattern.is_operator = true;
  // A name is rarer than a symbol, and so the better key.
  for (const Word each : words) {
    if (!each) continue;
    if (!pattern.key || !is_symbol(each) || is_symbol(pattern.key)) pattern.key = each;
    if (!is_symbol(each) || each == dot || each == bracket) pattern.is_operator = false;
  }
  return &pattern;
}

const Pattern* Checker::pattern(std::string_view spelling) {
  std::vector<Word> words;
  while (!spelling.empty()) {
    const std::string_view first = spelling.substr(0, spelling.find(' '));
    words.push_back(first == "_" ? Word::none() : word(first));
    spelling.remove_prefix(std::min(first.size() + 1, spelling.size()));
  }
  return pattern(words);
}

const Type* Checker::type(Type::Form form, const Type* first, const Type* second) {
  const auto [found, is_new] = types_.try_emplace({form, first, second});
  if (is_new) {
    const auto size_with = [](const Type* inner) { return inner == nullptr ? 0 : inner->size + 1; };
    found->second = {form, first, second, {}, size_with(first) + size_with(second)};
    has_postfix_types |= form == Type::Form::Postfix;
  }
  return &found->second;
}

const Type* Checker::class_of(const std::vector<Part*>& parts) {
  const auto [found, is_new] = classes_.try_emplace(parts);
  if (is_new) {
    found->second = {.form = Type::Form::Class, .parts = parts};
    for (const Part* part : parts) found->second.size = std::max(found->second.size, part->size);
  }
  return &found->second;
}

Expression* Checker::make_get(Variable* variable, Span span) {
  ++variable->uses;
  return make(Expression{.form = Expression::Form::Get, .type = variable->type, .span = span, .variable = variable});
}

Diagnostic& Checker::error(Span span, std::string text) {
  return reported_.emplace(span, Severity::Error).second ? diagnostics.error(span, std::move(text)) : repeated_ = {};
}

Diagnostic& Checker::warning(Span span, std::string text) {
  const bool is_new = !is_prelude(span) && reported_.emplace(span, Severity::Warning).second;
  return is_new ? diagnostics.warning(span, std::move(text)) : repeated_ = {};
}

const MemberPattern* find_member_pattern(const Checker& checker, const Pattern* pattern) {
  const auto found = checker.member_patterns.find(pattern->key);
  if (found == checker.member_patterns.end()) return nullptr;
  for (const MemberPattern& each : found->second) {
    if (each.pattern == pattern) return &each;
  }
  return nullptr;
}

}  // namespace ta::check::tangent

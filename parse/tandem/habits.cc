// The syntax errors that people make in Tandem, most of them from Ruby or from not knowing how little a call with
// spaces takes in. Each habit looks at the tokens round the error and, if it recognises them, says what to write.

#include "parse/habits.h"

#include <fmt/core.h>

#include "lex/stream/text.h"
#include "parse/tandem/foreign_words.h"
#include "parse/tandem/syntax.h"

namespace ta::parse::tandem {
namespace {

using lex::TokenKind;

std::string spelling_at(const SyntaxError& error, int offset) {
  return quote(error.tokens.spelling(error.index + offset));
}

bool starts_operand(const lex::Token& token) {
  return !token.is_fixed() || token.is("a variable") || is_one_of(token, "( { true false null");
}

std::optional<Advice> misplaced_keyword(const SyntaxError& error) {
  const lex::Token& found = error.at(0);
  const std::string word = spelling_at(error, 0);
  if (found.is(keyword_as_name)) return Advice{found.span, word + " is a keyword, so it cannot be used as a name"};
  if (!found.is(trailing_keyword)) return std::nullopt;
  if (word == "'do'") return Advice{found.span, "no 'do' is needed here; the body starts on the next line"};
  return Advice{found.span, word + " cannot follow a statement; it comes first, and has an 'end' of its own"};
}

std::optional<Advice> unbalanced_block(const SyntaxError& error) {
  const lex::Token& found = error.at(0);
  if (found.is("end") && error.expects("end of file")) return Advice{found.span, "this 'end' has nothing to close"};
  if (found.is("end") && error.expects("closing while")) {
    return Advice{found.span, "a 'do' loop needs 'while' and a condition before its 'end'"};
  }
  if (found.is("else") && wants_statement(error)) {
    return Advice{found.span, "this 'else' does not follow the block of an 'if' or an 'unless'"};
  }
  if (error.index < error.tokens.size() || !(error.expects("end") || error.expects("closing while")))
    return std::nullopt;

  const std::optional<uint32_t> opener = find_unclosed_block(error.tokens);
  if (!opener) return std::nullopt;
  const lex::Token& keyword = error.tokens[*opener];
  if (keyword.is("arm")) return Advice{error.tokens[*opener + 1].span, "this arm of a 'cond' has no 'end'"};
  return Advice{keyword.span, fmt::format("this {} has no 'end'", quote(keyword.text))};
}

std::optional<Advice> foreign_word(const SyntaxError& error) {
  return follows_operand(error) ? advise_on_word(error, foreign_words) : std::nullopt;
}

std::optional<Advice> called_variable(const SyntaxError& error) {
  if (!error.at(-1).is("a variable") || !starts_operand(error.at(0))) return std::nullopt;
  if (!error.expects(";") && !error.at(0).is("(")) return std::nullopt;
  return Advice{error.at(-1).span, spelling_at(error, -1) + " is a variable here, so it cannot be given arguments"};
}

std::optional<Advice> complex_argument(const SyntaxError& error) {
  const lex::Token& found = error.at(0);
  if (!error.expects("gap") || !is_one_of(found, "! ~ not if unless cond while until for loop")) return std::nullopt;
  return Advice{found.span, fmt::format("an argument that starts with {} needs parentheses", quote(found.text))};
}

std::optional<Advice> comma_between_arguments(const SyntaxError& error) {
  if (!error.at(0).is(",")) return std::nullopt;
  const std::optional<uint32_t> open = error.tokens.find_open('(', error.index);
  if (error.expects(")") && open && error.tokens[*open - 1].is("gap")) {
    return Advice{error.tokens[*open].span, "after a space, '(' holds one argument; write 'f(a, b)' or 'f a b'"};
  }
  if (!error.expects("gap") || !error.expects(";")) return std::nullopt;
  return Advice{error.at(0).span, "commas separate arguments only in parentheses; write 'f(a, b)' or 'f a b'"};
}

std::optional<Advice> chained_operator(const SyntaxError& error) {
  const lex::Token& found = error.at(0);
  const bool cannot_chain = is_one_of(found, "== != .. is in") || found.is("is not") || found.is("not in");
  if (!cannot_chain || !follows_operand(error)) return std::nullopt;
  return Advice{found.span, quote(found.text) + " does not chain; add parentheses"};
}

std::optional<Advice> declaration(const SyntaxError& error) {
  if (!error.at(-2).is("node") || error.at(-1).kind != TokenKind::Name) return std::nullopt;
  return Advice{error.at(-1).span, fmt::format("expected the parameters of {} in parentheses, which may be empty",
                                               spelling_at(error, -1))};
}

}  // namespace

std::span<const Habit> habits() {
  static constexpr Habit all[] = {
      misplaced_keyword,       unbalanced_block, foreign_word, called_variable,   complex_argument,
      comma_between_arguments, chained_operator, declaration,  compound_operator, increment};
  return all;
}

}  // namespace ta::parse::tandem

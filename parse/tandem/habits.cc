// The syntax errors that people make in Tandem, most of them from Ruby or from not knowing how little a call with
// spaces takes in. Each habit looks at the tokens round the error and, if it recognises them, says what to write.

#include "parse/habits.h"

#include "lex/stream/fmt.h"
#include "lex/stream/text.h"
#include "parse/tandem/foreign_words.h"
#include "parse/tandem/syntax.h"

namespace ta::parse::tandem {
namespace {

using lex::TokenKind;

bool starts_operand(const lex::Token& token) {
  return !token.is_fixed() || token.is("a variable") || is_one_of(token, "( { true false null");
}

std::optional<Advice> misplaced_keyword(const SyntaxError& error) {
  const lex::Token& found = error.at(0);
  const std::string word = spelling_at(error, 0);
  if (!found.is(trailing_keyword)) return std::nullopt;
  if (word == "'do'") return Advice{found.span, "no 'do' is needed here; the body starts on the next line"};
  return Advice{found.span, word + " cannot follow a statement; it comes first, and has an 'end' of its own"};
}

std::optional<Advice> unbalanced_block(const SyntaxError& error) {
  const lex::Token& found = error.at(0);
  if (found.is("else") && wants_statement(error)) {
    return Advice{found.span, "this 'else' does not follow the block of an 'if' or an 'unless'"};
  }
  if (found.is("else") && error.at(-1).is("arm")) {
    return Advice{found.span, "a 'cond' has no 'else'; give its last arm the condition 'true'"};
  }
  return std::nullopt;
}

bool has_else_if(const TokenList& tokens, uint32_t opener) {
  for (uint32_t i = opener + 1; i < tokens.size(); ++i) {
    if (!tokens.starts_line(i) || tokens.indentation(i) > tokens.indentation(opener)) continue;
    return tokens[i].is("else") && tokens[i + 1].is("if") && !tokens.starts_line(i + 1);
  }
  return false;
}

std::optional<Advice> missing_end(const SyntaxError& error) {
  if (error.index < error.tokens.size() || !error.expects("end")) return std::nullopt;

  const std::optional<uint32_t> opener = find_unclosed_block(error.tokens, error.index, block_openers);
  if (!opener) return std::nullopt;
  const lex::Token& keyword = error.tokens[*opener];
  if (keyword.is("arm")) return Advice{error.tokens[*opener + 1].span, "this arm of a 'cond' has no 'end'"};
  const std::string_view hint =
      has_else_if(error.tokens, *opener) ? "; each 'else if' needs one more, unlike a 'cond'" : "";
  return Advice{keyword.span, fmt::format("this {} has no 'end'{}", quote(keyword.text), hint)};
}

std::optional<Advice> then(const SyntaxError& error) {
  const lex::Token& found = error.at(0);
  if (found.kind != TokenKind::Name || found.text != "then") return std::nullopt;
  return Advice{found.span, std::string(*find_advice(foreign_words, found.text))};
}

std::optional<Advice> leading_bar(const SyntaxError& error) {
  if (!error.at(0).is("|") || !wants_statement(error)) return std::nullopt;
  return Advice{error.at(0).span, "to continue a pipeline, put the '|' at the end of the line before"};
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

// In `f a+1 b` the call ends at the '+', which leaves the 'b' over.
std::optional<Advice> operator_in_argument(const SyntaxError& error) {
  const lex::Token& found = error.at(0);
  if (!follows_operand(error) || !starts_operand(found) || error.tokens.starts_line(error.index)) return std::nullopt;
  for (uint32_t i = error.index; i-- > 0 && !is_one_of(error.tokens[i], "; , ( [ {");) {
    if (!error.tokens[i].is("gap")) continue;
    return Advice{found.span, "the call ended at the operator before this; an argument with one needs parentheses"};
  }
  return std::nullopt;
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
  static constexpr Habit all[] = {misplaced_keyword,
                                  stray_end,
                                  unbalanced_block,
                                  missing_end,
                                  then,
                                  leading_bar,
                                  operator_in_argument,
                                  called_variable,
                                  complex_argument,
                                  comma_between_arguments,
                                  chained_operator,
                                  declaration,
                                  compound_operator,
                                  increment};
  return all;
}

}  // namespace ta::parse::tandem

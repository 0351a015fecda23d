// Syntax errors that are another language's syntax. Each habit is a function that looks at the tokens round the
// error and, if it recognises them, says what Tachyon has instead.

#include <optional>
#include <string>

#include "lex/stream/fmt.h"
#include "lex/stream/text.h"
#include "parse/habits.h"
#include "parse/tachyon/foreign_words.h"
#include "parse/tachyon/syntax.h"

namespace ta::parse::tachyon {
namespace {

using lex::TokenKind;

std::optional<Advice> foreign_operator(const SyntaxError& error) {
  const std::string pair = pair_at(error, 0);
  if (pair == "**") return no_such_pair(error, 0, "write 'Math.pow(x, y)'");
  if (pair == "=>") return no_such_pair(error, 0, "a function is written 'lambda(x) x + 1'");
  if (pair == "->") return no_such_pair(error, 0, "a member is reached with '.'");
  return std::nullopt;
}

std::optional<Advice> indexing(const SyntaxError& error) {
  if (!follows_operand(error) || !error.at(0).is("[") || !error.tokens.touches_previous(error.index))
    return std::nullopt;
  return Advice{error.at(0).span,
                "Tachyon has no 'x[i]'; read an element with 'x.at(i)', and change one with 'x.set(i, value)'"};
}

std::optional<Advice> foreign_word(const SyntaxError& error) {
  return follows_operand(error) ? advise_on_word(error, foreign_words) : std::nullopt;
}

std::optional<Advice> declaration(const SyntaxError& error) {
  if (error.at(-2).is("var") && error.at(0).is(";")) {
    const lex::Token& name = error.at(-1);
    return Advice{name.span,
                  fmt::format("expected '=' and a first value for {}, which may be 'nil'", quote(name.text))};
  }
  if (error.at(-1).is("def") && error.at(0).is("(")) {
    return Advice{error.at(0).span, "expected a name after 'def'; a function without one is written with 'lambda'"};
  }
  return std::nullopt;
}

std::optional<Advice> for_header(const SyntaxError& error) {
  const bool lacks_variable = error.at(-2).is("for") && error.at(-1).is("(");
  const bool visits_elements =
      error.at(-4).is("for") && error.at(-2).is("var") && is_one_of(error.at(0).text, "in of :");
  if (!lacks_variable && !visits_elements) return std::nullopt;
  return Advice{error.at(0).span,
                fmt::format("expected '{}'; a loop is written 'for (var i = 0; i < n; i = i + 1) {{ ... }}'",
                            lacks_variable ? "var" : "=")};
}

std::optional<Advice> object_literal(const SyntaxError& error) {
  const TokenKind kind = error.at(0).kind;
  if ((kind == TokenKind::String || kind == TokenKind::Number) && error.at(1).is(":") && error.expects("a name")) {
    return Advice{error.at(0).span, fmt::format("an object's key is a name, not a {}", name_of(kind))};
  }
  if (error.at(0).is(":") && error.at(-1).kind == TokenKind::Name && error.at(-2).is("{")) {
    return Advice{error.at(-2).span, "this '{' starts a block; put an object that stands here in parentheses"};
  }
  return std::nullopt;
}

std::optional<Advice> bare_fraction(const SyntaxError& error) {
  if (error.at(0).is(".") && error.at(1).kind == TokenKind::Number && error.tokens.touches_previous(error.index + 1)) {
    return Advice{join(error.at(0).span, error.at(1).span), "a number needs a digit before its '.', as in 0.5"};
  }
  if (error.at(-1).is(".") && error.at(-2).kind == TokenKind::Number &&
      error.tokens.touches_previous(error.index - 1)) {
    return Advice{join(error.at(-2).span, error.at(-1).span), "a number needs a digit after its '.', as in 5.0"};
  }
  return std::nullopt;
}

std::optional<Advice> statement_shape(const SyntaxError& error) {
  const lex::Token& found = error.at(0);
  if (!wants_statement(error)) return std::nullopt;
  if (found.is(";") && error.at(-1).is("}")) return Advice{found.span, "no ';' is needed after this '}'; remove it"};
  if (found.is("catch")) return Advice{found.span, "this 'catch' does not follow the block of a 'try'"};
  return std::nullopt;
}

}  // namespace

std::span<const Habit> habits() {
  static constexpr Habit all[] = {compound_operator, foreign_operator, increment,      indexing,
                                  foreign_word,      declaration,      for_header,     object_literal,
                                  bare_fraction,     stray_else,       statement_shape};
  return all;
}

}  // namespace ta::parse::tachyon

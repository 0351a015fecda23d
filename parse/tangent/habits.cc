// Nearly any tokens make a statement in Tangent, so its syntax errors are in declarations: a ';' left out, or the way
// that C# declares something.

#include "lex/stream/fmt.h"
#include "lex/stream/text.h"
#include "parse/line_ends.h"
#include "parse/syntax_error.h"
#include "parse/tangent/syntax.h"

namespace ta::parse::tangent {
namespace {

using lex::TokenKind;

constexpr std::string_view lambda_advice =
    "an anonymous method has typed parameters, a result type and a block, as in '(n: int) => int { return n + 1; }'";

bool is_in_parentheses(const SyntaxError& error) { return error.expects(")"); }
bool is_in_heading(const SyntaxError& error) { return error.expects("(") && !error.expects("a number"); }

// The first token of the declaration or statement that has the error.
uint32_t start_of_item(const SyntaxError& error) {
  uint32_t start = error.index;
  while (start > 0 && !is_one_of(error.tokens[start - 1], "; { }")) --start;
  return start;
}

Advice here(const SyntaxError& error, std::string text) { return {error.at(0).span, std::move(text)}; }

std::optional<Advice> stray_semicolon(const SyntaxError& error) {
  if (!error.at(0).is(";")) return std::nullopt;
  if (start_of_item(error) == error.index && !error.at(-1).is("}") &&
      (error.expects("}") || error.expects("end of file"))) {
    return here(error, "there is nothing for this ';' to end");
  }
  if (is_in_parentheses(error) && error.tokens[start_of_item(error)].text == "for") {
    return here(error, "a counting loop is written 'for (i: int from 1 to 10) { ... };'");
  }
  return std::nullopt;
}

// Without its ';', a declaration takes in the phrase of the next, up to a ':' or a '=>'.
std::optional<Advice> lost_semicolon(const SyntaxError& error) {
  if (!error.expects(";") || !(is_one_of(error.at(0), ": =>") || error.at(0).is(lambda_opener))) return std::nullopt;
  if (!error.expects("a name")) return std::nullopt;
  return find_lost_semicolon(error.tokens, {start_of_item(error), error.index + 1});
}

std::optional<Advice> parameter_list(const SyntaxError& error) {
  if (!is_in_parentheses(error)) return std::nullopt;
  if (error.at(0).is("=")) return here(error, "a parameter has no default value; declare a second phrase without it");
  if (error.at(0).is(":") && !error.at(-1).is("(")) {
    return here(error, "each parameter has parentheses of its own, as in 'sum of (a: int) and (b: int)'");
  }
  return std::nullopt;
}

std::optional<Advice> stray_arrow(const SyntaxError& error) {
  if (!error.at(0).is("=>") || !error.expects(lambda_opener)) return std::nullopt;
  if (!is_in_parentheses(error) && error.expects(":") && error.tokens.find_unclosed_brace()) {
    return Advice{error.tokens[*error.tokens.find_unclosed_brace()].span, "this '{' has no '}'"};
  }
  if (error.expects(":") && !is_in_parentheses(error)) {
    return here(error, "a method or a type cannot be declared inside a block");
  }
  return here(error, std::string(lambda_advice));
}

std::optional<Advice> lambda_without_block(const SyntaxError& error) {
  if (!error.expects("{") || error.expects(";") || !is_one_of(error.at(0), "; )")) return std::nullopt;
  for (uint32_t i = start_of_item(error); i < error.index; ++i) {
    if (error.tokens[i].is(lambda_opener)) return here(error, std::string(lambda_advice));
  }
  return std::nullopt;
}

std::optional<Advice> stray_colon(const SyntaxError& error) {
  if (!error.at(0).is(":") || !error.expects(";")) return std::nullopt;
  if (error.at(-1).text == "class") return here(error, "a class inherits as in 'circle => shape with class { ... };'");
  for (uint32_t i = start_of_item(error); i < error.index; ++i) {
    if (error.tokens.spelling(i) == "?") return here(error, std::string(conditional_advice));
  }
  return here(error, "a declaration has one name, and a ';' before the next");
}

std::optional<Advice> untyped_variable(const SyntaxError& error) {
  if (!error.at(-1).is(":") || !error.at(0).is("=")) return std::nullopt;
  return here(error, "a type is needed before the '=', as in 'total: int = 0'");
}

std::optional<Advice> body_after_type(const SyntaxError& error) {
  if (!error.at(0).is("{") || !error.expects("=")) return std::nullopt;
  return here(error, "a method has '=>' before its result type, and a variable has '=' before its value");
}

std::optional<Advice> foreign_declaration(const SyntaxError& error) {
  const uint32_t start = start_of_item(error);
  if (!is_in_heading(error) || start == error.index) return std::nullopt;
  if (error.at(0).is("{")) {
    for (uint32_t i = start; i < error.index; ++i) {
      const std::string& word = error.tokens[i].text;
      if (word == "enum") return here(error, "an enum is declared as in 'state => enum { values { on, off } };'");
      if (is_one_of(word, "class struct interface"))
        return here(error, "a class is declared as in 'point => class { ... };'");
      if (word == "namespace") return here(error, "a namespace has a name such as 'a.b', and is not inside a class");
    }
    if (error.index == start + 1 && error.at(-1).text == "private")
      return here(error, "only a class or an enum has a 'private' block");
    return here(error, "expected '=>' before this '{'; a method is declared as in 'twice (n: int) => int { ... };'");
  }
  if (error.at(0).is(";") || error.at(0).kind == TokenKind::Number || error.at(0).kind == TokenKind::String) {
    return Advice{error.tokens.span_of({start, error.index + 1}),
                  "this is not a declaration; a field is declared as in 'total: int = 0;', and a statement belongs in "
                  "a method such as 'entrypoint => void { ... };'"};
  }
  return std::nullopt;
}

std::optional<Advice> missing_value(const SyntaxError& error) {
  if (error.at(0).is("}") && error.expects("=>") && error.tokens[start_of_item(error) - 2].is("enum")) {
    return here(error, "an enum lists its values as in 'enum { values { on, off } }'");
  }
  const bool follows_values = error.at(-1).is(",") || (error.at(-1).is("{") && error.at(-2).is("values"));
  if (!follows_values || !error.at(0).is("}")) return std::nullopt;
  return here(error, error.at(-1).is(",") ? "expected a value after the ','" : "an enum needs at least one value");
}

}  // namespace

std::optional<Advice> find_lost_semicolon(const TokenList& tokens, TokenRange range) {
  for (uint32_t i = range.end - 1; i > range.begin; --i) {
    if (!tokens.starts_line(i)) continue;
    const Span last = tokens[i - 1].span;
    return Advice{{last.source, last.end, last.end},
                  fmt::format("expected ';' after {}", quote(tokens.spelling(i - 1)))};
  }
  return std::nullopt;
}

std::span<const Habit> habits() {
  static constexpr Habit table[] = {stray_semicolon,      lost_semicolon, parameter_list,   stray_arrow,
                                    lambda_without_block, stray_colon,    untyped_variable, body_after_type,
                                    foreign_declaration,  missing_value};
  return table;
}

}  // namespace ta::parse::tangent

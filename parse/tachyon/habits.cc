// Syntax errors that are another language's syntax. Each habit is a function that looks at the tokens round the
// error and, if it recognises them, says what Tachyon has instead.

#include <fmt/core.h>

#include <optional>
#include <string>

#include "lex/stream/text.h"
#include "parse/syntax_error.h"
#include "parse/tachyon/foreign_words.h"
#include "parse/tachyon/syntax.h"

namespace ta::parse::tachyon {
namespace {

using lex::TokenKind;

struct Advice {
  Span span;
  std::string text;
};

using Habit = std::optional<Advice> (*)(const SyntaxError& error);

bool follows_operand(const SyntaxError& error) { return error.expects("*"); }
bool wants_operand(const SyntaxError& error) { return error.expects("a number"); }
bool wants_statement(const SyntaxError& error) { return error.expects("while"); }

// The tokens at `offset` and before it, spelt as one if they touch.
std::string pair_at(const SyntaxError& error, int offset) {
  const bool is_pair = error.at(offset - 1).kind == TokenKind::Symbol && error.at(offset).kind == TokenKind::Symbol &&
                       error.tokens.touches_previous(error.index + offset);
  return is_pair ? error.at(offset - 1).text + error.at(offset).text : "";
}

std::string increment_advice(char sign) { return fmt::format("Tachyon has no '{0}{0}'; write 'x = x {0} 1'", sign); }

std::optional<Advice> foreign_operator(const SyntaxError& error) {
  const std::string pair = pair_at(error, 0);
  const auto advise = [&](std::string_view instead) {
    return Advice{join(error.at(-1).span, error.at(0).span), fmt::format("Tachyon has no '{}'; {}", pair, instead)};
  };
  if (is_one_of(pair, "+= -= *= /= %= &= |= ^= <<= >>= &&= ||="))
    return advise(fmt::format("write 'x = x {} y'", error.at(-1).text));
  if (is_one_of(pair, "=== !==")) return advise(fmt::format("write '{}'", error.at(-1).text));
  if (pair == "**") return advise("write 'Math.pow(x, y)'");
  if (pair == "=>") return advise("a function is written 'lambda(x) x + 1'");
  if (pair == "->") return advise("a member is reached with '.'");
  return std::nullopt;
}

std::optional<Advice> increment(const SyntaxError& error) {
  if (!wants_operand(error) || !is_one_of(pair_at(error, -1), "++ --")) return std::nullopt;
  return Advice{join(error.at(-2).span, error.at(-1).span), increment_advice(error.at(-1).text[0])};
}

std::optional<Advice> indexing(const SyntaxError& error) {
  if (!follows_operand(error) || !error.at(0).is("[") || !error.tokens.touches_previous(error.index))
    return std::nullopt;
  return Advice{error.at(0).span,
                "Tachyon has no 'x[i]'; read an element with 'x.at(i)', and change one with 'x.set(i, value)'"};
}

std::optional<Advice> foreign_word(const SyntaxError& error) {
  if (!follows_operand(error)) return std::nullopt;
  // `a and b` fails at the word, `let x` just after it, and `switch (x) {` after its parentheses.
  uint32_t word = error.index - 1;
  if (error.at(0).kind == TokenKind::Name && is_one_of(error.at(0).text, "and or")) {
    word = error.index;
  } else if (error.at(0).is("{") && error.at(-1).is(")")) {
    word = error.tokens.find_open('(', error.index - 1).value_or(0) - 1;
  }
  const lex::Token& token = error.tokens[word];
  const std::optional<std::string_view> advice = advice_for_foreign_word(token.text);
  if (token.kind != TokenKind::Name || !advice || error.tokens[word - 1].is(".")) return std::nullopt;
  return Advice{token.span, std::string(*advice)};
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
  if (found.is("else")) return Advice{found.span, "this 'else' does not follow the block of an 'if'"};
  if (found.is("catch")) return Advice{found.span, "this 'catch' does not follow the block of a 'try'"};
  return std::nullopt;
}

constexpr Habit habits[] = {foreign_operator, increment,      indexing,      foreign_word,   declaration,
                            for_header,       object_literal, bare_fraction, statement_shape};

}  // namespace

bool explain_habit(const SyntaxError& error, Diagnostics& diagnostics) {
  for (const Habit habit : habits) {
    if (std::optional<Advice> advice = habit(error)) {
      diagnostics.error(advice->span, std::move(advice->text));
      return true;
    }
  }
  return false;
}

ast::NodeId warn_of_increment(ast::NodeId expression, const TreeBuilder& tree, Diagnostics& diagnostics) {
  const ast::Node& outer = tree[expression];
  if (outer.op != ast::Operator::Plus && outer.op != ast::Operator::Negate) return expression;
  const ast::Node& inner = tree[outer.children[0]];
  if (inner.op == outer.op && inner.anchor.begin == outer.anchor.end) {
    diagnostics.warning(join(outer.anchor, inner.anchor), "these are two signs, which change nothing")
        .note(increment_advice(outer.op == ast::Operator::Plus ? '+' : '-'));
  }
  return expression;
}

}  // namespace ta::parse::tachyon

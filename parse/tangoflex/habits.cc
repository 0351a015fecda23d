// Syntax errors that are another language's syntax, most often C's. Each habit is a function that looks at the tokens
// round the error and, if it recognises them, says what TangoFlex has instead.

#include "parse/habits.h"

#include "lex/stream/fmt.h"
#include "lex/stream/text.h"
#include "parse/tangoflex/foreign_words.h"
#include "parse/tangoflex/syntax.h"

namespace ta::parse::tangoflex {
namespace {

using lex::TokenKind;

bool wants_type(const SyntaxError& error) { return error.expects("int") && !wants_operand(error); }
bool follows_type(const SyntaxError& error) { return error.expects("ptr"); }
bool wants_declaration(const SyntaxError& error) { return error.expects("extern") && !wants_statement(error); }

// The index of the name that has the type which ends just before the error.
uint32_t find_typed_name(const SyntaxError& error) {
  uint32_t index = error.index - 1;
  while (is_type_word(error.tokens[index])) --index;
  return index - 1;
}

std::optional<Advice> foreign_word(const SyntaxError& error) { return advise_on_word(error, foreign_words); }

// `(char)x` reads as a name in parentheses, and fails at the x.
std::optional<Advice> foreign_cast(const SyntaxError& error) {
  const lex::Token& word = error.at(-2);
  const std::optional<std::string_view> advice = find_advice(foreign_words, word.text);
  const bool is_cast = error.at(-3).is("(") && word.kind == TokenKind::Name && error.at(-1).is(")");
  if (!advice || !is_cast || error.at(0).is_fixed()) return std::nullopt;
  return Advice{word.span, std::string(*advice)};
}

std::optional<Advice> pointer(const SyntaxError& error) {
  const lex::Token& found = error.at(0);
  if ((found.is("void") && is_one_of(error.at(1), "ptr *")) || (error.at(-1).is("void") && is_one_of(found, "ptr *"))) {
    return Advice{found.span, "TangoFlex has no 'void ptr'; use 'uint8 ptr', and cast it where it is used"};
  }
  if ((follows_type(error) && found.is("*")) || (wants_type(error) && is_one_of(found, "* ptr"))) {
    return Advice{found.span, "a pointer's type is written with 'ptr' last, as in 'int ptr'"};
  }
  if ((follows_type(error) || wants_type(error)) && found.is("[")) {
    return Advice{found.span, "TangoFlex has no arrays; use a pointer, as in 'int ptr'"};
  }
  if (pair_at(error, 0) == "**" && !wants_statement(error)) return no_such_pair(error, 0, "multiply in a loop");
  if (wants_operand(error) && found.is("*")) {
    return Advice{found.span, "TangoFlex has no unary '*'; what 'p' points to is 'p[0]'"};
  }
  return std::nullopt;
}

std::optional<Advice> variable(const SyntaxError& error) {
  if (error.expects(":") && error.at(-1).kind == TokenKind::Name && !is_type_word(error.at(0))) {
    const lex::Token& name = error.at(-1);
    return Advice{name.span, fmt::format("expected ':' and a type for {}; types are never inferred", quote(name.text))};
  }
  if (follows_type(error) && error.expects("=") && error.at(0).is(";")) {
    const lex::Token& name = error.tokens[find_typed_name(error)];
    return Advice{name.span, fmt::format("expected '=' and a first value for {}", quote(name.text))};
  }
  return std::nullopt;
}

std::optional<Advice> function(const SyntaxError& error) {
  if (error.expects(":") && error.at(-1).is(")")) {
    return Advice{error.at(-1).span, "expected ':' and a result type, which may be 'void', after the parameters"};
  }
  if (error.at(0).is("void") && error.at(-1).is("(") && error.at(1).is(")") && !wants_operand(error)) {
    return Advice{error.at(0).span, "a function with no parameters has '()'; remove the 'void'"};
  }
  const bool follows_result = follows_type(error) || error.at(-1).is("void");
  if (follows_result && error.at(0).is("{") && error.expects(";")) {
    return Advice{error.at(0).span, "an 'extern' function has no body"};
  }
  if (follows_result && error.at(0).is(";") && error.expects("{")) {
    return Advice{error.at(-1).span, "expected '{' and a body; a function that is defined elsewhere is 'extern func'"};
  }
  return std::nullopt;
}

std::optional<Advice> for_header(const SyntaxError& error) {
  const bool lacks_variable = error.at(-2).is("for") && error.at(-1).is("(");
  if (!lacks_variable && !(error.expects("..") && is_one_of(error.at(0), "; , )"))) return std::nullopt;
  return Advice{error.at(0).span,
                fmt::format("expected '{}'; a loop is written 'for (var i : int = 0 .. n - 1) {{ ... }}'",
                            lacks_variable ? "var" : "..")};
}

std::optional<Advice> misplaced_type(const SyntaxError& error) {
  const lex::Token& found = error.at(0);
  if (wants_type(error) && found.kind == TokenKind::Name) {
    return Advice{found.span, fmt::format("{} is not a type; there are int, int8 to int64, uint8 to uint64, string, "
                                          "and pointers to them",
                                          quote(found.text))};
  }
  if (!is_type_word(found) || found.is("ptr")) return std::nullopt;
  if (found.is("void") && error.expects("int")) return Advice{found.span, "only a function's result can be 'void'"};
  if (wants_operand(error) && error.at(1).is("(")) {
    return Advice{found.span, fmt::format("a cast is written '({})x'", found.text)};
  }
  const bool starts_declaration = wants_statement(error) || wants_declaration(error) || error.expects("a name");
  if (!starts_declaration || (error.at(1).kind != TokenKind::Name && !is_one_of(error.at(1), "* ptr")))
    return std::nullopt;
  if (error.at(2).is("("))
    return Advice{found.span, fmt::format("a function is declared as 'func name() : {}'", found.text)};
  const bool is_parameter = is_one_of(error.at(-1), "( ,");
  return Advice{found.span, is_parameter
                                ? fmt::format("a parameter is declared as 'name : {}'", found.text)
                                : fmt::format("a variable is declared as 'var name : {} = value'", found.text)};
}

std::optional<Advice> statement_shape(const SyntaxError& error) {
  const lex::Token& found = error.at(0);
  if (wants_declaration(error) && (found.kind == TokenKind::Name || is_one_of(found, "if while for return"))) {
    return Advice{found.span,
                  fmt::format("expected 'func', 'extern' or 'var' before {}; statements belong in a function",
                              quote(found.text))};
  }
  if (follows_operand(error) && found.is("(") && error.tokens.touches_previous(error.index)) {
    return Advice{found.span, "only a function's name can be called"};
  }
  if (wants_statement(error) && error.at(-1).is(";") && is_one_of(found, "+ / % < > <= >= == != << >> && || | ^ =")) {
    return Advice{found.span,
                  fmt::format("a statement cannot start with {}; to carry a line on, end it with the operator",
                              quote(found.text))};
  }
  return std::nullopt;
}

}  // namespace

std::span<const Habit> habits() {
  static constexpr Habit all[] = {compound_operator, increment,  foreign_word,   foreign_cast, pointer,        variable,
                                  function,          for_header, misplaced_type, stray_else,   statement_shape};
  return all;
}

Nodes refuse_functions(Nodes statements, const TreeBuilder& tree, Diagnostics& diagnostics) {
  for (const ast::NodeId id : statements) {
    if (!id || (tree[id].kind != ast::Kind::Function && tree[id].kind != ast::Kind::ExternalFunction)) continue;
    diagnostics.error(tree[id].anchor,
                      fmt::format("{} must be declared at the top level, not inside a function", quote(tree[id].text)));
  }
  return statements;
}

}  // namespace ta::parse::tangoflex

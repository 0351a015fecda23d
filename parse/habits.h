// Syntax errors that are another language's syntax: the habits that several of our languages meet, and the means
// of writing more. Each language lists its own in its habits.cc.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "parse/foreign_word.h"
#include "parse/session.h"
#include "parse/syntax_error.h"
#include "parse/tree_builder.h"

namespace ta::parse {

inline bool follows_operand(const SyntaxError& error) { return error.expects("*"); }
inline bool wants_operand(const SyntaxError& error) { return error.expects("a number"); }
inline bool wants_statement(const SyntaxError& error) { return error.expects("return"); }

// The token at `offset`, quoted.
std::string spelling_at(const SyntaxError& error, int offset);
// The symbols at `offset` and before it, spelt as one if they touch.
std::string pair_at(const SyntaxError& error, int offset);
// Says that the language has no such operator as that pair, and what to do `instead`.
Advice no_such_pair(const SyntaxError& error, int offset, std::string_view instead);

std::optional<Advice> compound_operator(const SyntaxError& error);  // x += 1, x === y
std::optional<Advice> increment(const SyntaxError& error);          // x++
std::optional<Advice> stray_else(const SyntaxError& error);
std::optional<Advice> stray_end(const SyntaxError& error);
std::optional<Advice> advise_on_word(const SyntaxError& error, std::span<const ForeignWord> words);

// These warn of a ++ or a -- that parses, but as two signs.
// If the binary operator at `sign` starts one that ends its line, and so takes in the next line.
void warn_of_final_signs(TokenRange sign, const TreeBuilder& tree, Session& in);
// If `expression`, whose value is unused, is ++x or --x. Returns it.
ast::NodeId warn_of_increment(ast::NodeId expression, const TreeBuilder& tree, Diagnostics& diagnostics);

}  // namespace ta::parse

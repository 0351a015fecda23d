// Tamago's syntax: the grammar (grammar.y) and its longer actions (actions.cc), the filter that settles beforehand
// what depends on context (filter.cc), the rules that are checked on the finished tree (rules.cc), and advice on syntax
// errors (habits.cc).
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "parse/blocks.h"
#include "parse/session.h"

namespace ta::parse::tamago {

// Each is closed by an 'end'. A 'for' and a 'repeat with' have a 'begin' for that.
inline constexpr std::string_view block_openers = "begin match if process do handle repeat interface implement default";
inline constexpr std::string_view infix_operators = "+ - * / ** ++ < <= > >= === =/= and or";

inline bool ends_operand(const lex::Token& token) {
  return token.is_fixed() ? is_one_of(token, ") ] } end true false nothing to-do _")
                          : token.kind != lex::TokenKind::Label;
}

Syntax syntax();

// Supplies the tokens that grammar.y lists as the filter's, and joins each sign to its number.
std::vector<lex::Token> settle_context(std::vector<lex::Token> tokens, const Source& source);

std::span<const Habit> habits();

// An application, or the head of a definition, as far as it has been read.
struct Form {
  std::string shape;
  TokenRange anchor;
  Nodes operands;
  std::vector<TokenRange> keywords = {};
};

Form prefix(TokenRange word, ast::NodeId operand, const TreeBuilder& tree);
Form infix(ast::NodeId left, TokenRange symbol, ast::NodeId right, const TreeBuilder& tree);
Form postfix(ast::NodeId operand, TokenRange name, const TreeBuilder& tree);
Form parenthesized(TokenRange name, Nodes parameters, const TreeBuilder& tree);
// A mixfix form is built from its keywords, left to right, and then given any operand that stands before the first.
Form add_keyword(Form form, TokenRange label, ast::NodeId operand, const TreeBuilder& tree);
Form add_receiver(ast::NodeId operand, Form form);

ast::NodeId apply(TokenRange whole, Form form, TreeBuilder& tree);
// A function or a method. Its children are its parameters and then `rest`.
ast::NodeId define(ast::Kind kind, TokenRange whole, Form head, TokenRange head_tokens, Nodes rest, TreeBuilder& tree);
ast::NodeId exposed(TokenRange shape, TreeBuilder& tree);
// An Integer or a Number, as its spelling has it.
ast::NodeId number(TokenRange token, TreeBuilder& tree);

// Reports the first of a chain's operators that differs from the one before it. Returns the chain.
ast::NodeId refuse_mixing(ast::NodeId chain, const TreeBuilder& tree, Session& in);
// Likewise for the 'is' at `word`, if `left` is a chain.
ast::NodeId role_test(ast::NodeId left, TokenRange word, ast::NodeId role, TreeBuilder& tree, Session& in);

// Reports what the grammar lets in for the sake of a better message: a node out of its place, or a label given twice.
void check_rules(ast::NodeId root, const TreeBuilder& tree, Diagnostics& diagnostics);

}  // namespace ta::parse::tamago

// What a grammar's actions call: each function adds one node to the program, given the locations of its symbols.
#pragma once

#include <cstdint>
#include <vector>

#include "lex/stream/diagnostics.h"
#include "parse/ast/ast.h"
#include "parse/token_list.h"

namespace ta::parse {

using Nodes = std::vector<ast::NodeId>;

inline Nodes append(Nodes nodes, ast::NodeId last) {
  nodes.push_back(last);
  return nodes;
}

inline Nodes prepend(ast::NodeId first, Nodes nodes) {
  nodes.insert(nodes.begin(), first);
  return nodes;
}

// Thrown where the tree grows past ast::max_depth.
struct TooDeep {
  Span span;
};

class TreeBuilder {
 public:
  // `tokens` are those of the source whose unit is to be built.
  TreeBuilder(ast::Program& program, const TokenList& tokens, Diagnostics& diagnostics)
      : program_(program), tokens_(tokens), diagnostics_(diagnostics), first_(program.nodes.size()) {}

  // Anchored at its first token.
  ast::NodeId node(ast::Kind kind, TokenRange whole, Nodes children = {});
  // Takes its text, its anchor and any target from the token `name`.
  ast::NodeId named(ast::Kind kind, TokenRange whole, TokenRange name, Nodes children = {});
  // One token with a text: a name or a literal.
  ast::NodeId leaf(ast::Kind kind, TokenRange token) { return named(kind, token, token); }
  // Likewise, for a token whose text a filter has replaced.
  ast::NodeId spelled(ast::Kind kind, TokenRange token);
  // With a text that no one token has. `words` are the tokens that it was made of.
  ast::NodeId worded(ast::Kind kind, TokenRange whole, TokenRange anchor, std::string text, Nodes children = {},
                     const std::vector<TokenRange>& words = {});

  ast::NodeId infix(ast::Kind kind, ast::Operator op, ast::NodeId left, TokenRange symbol, ast::NodeId right);
  ast::NodeId unary(ast::Operator op, TokenRange symbol, ast::NodeId operand);
  ast::NodeId binary(ast::Operator op, ast::NodeId left, TokenRange symbol, ast::NodeId right) {
    return infix(ast::Kind::Binary, op, left, symbol, right);
  }
  // These report an operand that is not one of the language's `places`, which are named as a message would.
  ast::NodeId assign(ast::NodeId target, TokenRange symbol, ast::NodeId value, std::string_view places,
                     ast::Operator op = ast::Operator::None);
  ast::NodeId address_of(TokenRange whole, ast::NodeId operand, std::string_view places);
  ast::NodeId index(TokenRange whole, ast::NodeId base, TokenRange bracket, ast::NodeId index);
  // Anchored at a callee that has a name, or else at the bracket.
  ast::NodeId applied(ast::Kind kind, TokenRange whole, ast::NodeId callee, TokenRange bracket, Nodes arguments,
                      ast::Operator style = ast::Operator::None);
  ast::NodeId call(TokenRange whole, ast::NodeId callee, TokenRange parenthesis, Nodes arguments,
                   ast::Operator style = ast::Operator::None) {
    return applied(ast::Kind::Call, whole, callee, parenthesis, std::move(arguments), style);
  }
  ast::NodeId expression_statement(TokenRange whole, ast::NodeId expression);
  ast::NodeId unit(Nodes items);

  // Takes back any parentheses round `last`, the latest node, and gives what they held.
  ast::NodeId without_parentheses(ast::NodeId last);

  Language language() const { return tokens_.language(); }
  const TokenList& tokens() const { return tokens_; }
  const ast::Node& operator[](ast::NodeId id) const { return program_[id]; }

 private:
  bool can_be_first_child(ast::Kind parent, ast::NodeId child) const;
  ast::NodeId add(ast::Node node);

  ast::Program& program_;
  const TokenList& tokens_;
  Diagnostics& diagnostics_;
  size_t first_;                   // The index of this source's first node.
  std::vector<uint32_t> heights_;  // Of its nodes.
};

}  // namespace ta::parse

#include "parse/tree_builder.h"

#include <algorithm>

#include "lex/stream/fmt.h"
#include "parse/ast/schema.h"

namespace ta::parse {

using ast::Kind;
using ast::NodeId;

NodeId TreeBuilder::node(Kind kind, TokenRange whole, Nodes children) {
  return add({.kind = kind,
              .span = tokens_.span_of(whole),
              .anchor = tokens_[whole.begin].span,
              .children = std::move(children)});
}

NodeId TreeBuilder::named(Kind kind, TokenRange whole, TokenRange name, Nodes children) {
  const lex::Token& token = tokens_[name.begin];
  return add({.kind = kind,
              .target = token.target,
              .span = tokens_.span_of(whole),
              .anchor = token.span,
              .text = token.text,
              .children = std::move(children)});
}

NodeId TreeBuilder::spelled(Kind kind, TokenRange token) {
  const Span span = tokens_.span_of(token);
  return add({.kind = kind, .span = span, .anchor = span, .text = std::string(tokens_.spelling(token.begin))});
}

NodeId TreeBuilder::worded(Kind kind, TokenRange whole, TokenRange anchor, std::string text, Nodes children,
                           const std::vector<TokenRange>& words) {
  ast::Node node{.kind = kind,
                 .span = tokens_.span_of(whole),
                 .anchor = tokens_.span_of(anchor),
                 .text = std::move(text),
                 .children = std::move(children)};
  for (const TokenRange word : words) node.words.push_back(tokens_.span_of(word));
  if (node.words.size() == 1 && node.words[0] == node.anchor) node.words.clear();
  return add(std::move(node));
}

NodeId TreeBuilder::unary(ast::Operator op, TokenRange symbol, NodeId operand) {
  const Span anchor = tokens_.span_of(symbol);
  return add({.kind = Kind::Unary,
              .op = op,
              .span = join(anchor, program_[operand].span),
              .anchor = anchor,
              .children = {operand}});
}

NodeId TreeBuilder::infix(Kind kind, ast::Operator op, NodeId left, TokenRange symbol, NodeId right) {
  return add({.kind = kind,
              .op = op,
              .span = join(program_[left].span, program_[right].span),
              .anchor = tokens_.span_of(symbol),
              .children = {left, right}});
}

NodeId TreeBuilder::assign(NodeId target, TokenRange symbol, NodeId value, std::string_view places, ast::Operator op) {
  const Kind kind = op == ast::Operator::None ? Kind::Assign : Kind::CompoundAssign;
  if (!can_be_first_child(kind, target)) {
    diagnostics_.error(tokens_.span_of(symbol), fmt::format("the left side of this assignment is not {}", places))
        .underline(program_[target].span);
  }
  return infix(kind, op, target, symbol, value);
}

NodeId TreeBuilder::address_of(TokenRange whole, NodeId operand, std::string_view places) {
  if (!can_be_first_child(Kind::AddressOf, operand)) {
    diagnostics_.error(tokens_[whole.begin].span, fmt::format("only {} has an address", places))
        .underline(tokens_.span_of(whole));
  }
  return node(Kind::AddressOf, whole, {operand});
}

NodeId TreeBuilder::index(TokenRange whole, NodeId base, TokenRange bracket, NodeId index) {
  return add({.kind = Kind::Index,
              .span = tokens_.span_of(whole),
              .anchor = tokens_.span_of(bracket),
              .children = {base, index}});
}

NodeId TreeBuilder::applied(Kind kind, TokenRange whole, NodeId callee, TokenRange bracket, Nodes arguments,
                            ast::Operator style) {
  const bool is_named = program_[callee].kind == Kind::Name || program_[callee].kind == Kind::Member;
  arguments.insert(arguments.begin(), callee);
  return add({.kind = kind,
              .op = style,
              .span = tokens_.span_of(whole),
              .anchor = is_named ? program_[callee].anchor : tokens_.span_of(bracket),
              .children = std::move(arguments)});
}

NodeId TreeBuilder::expression_statement(TokenRange whole, NodeId expression) {
  return add({.kind = Kind::ExpressionStatement,
              .span = tokens_.span_of(whole),
              .anchor = program_[expression].anchor,
              .children = {expression}});
}

NodeId TreeBuilder::unit(Nodes items) {
  const NodeId root = node(Kind::Unit, {0, tokens_.size()}, std::move(items));
  program_.units[program_[root].span.source] = root;
  return root;
}

NodeId TreeBuilder::without_parentheses(NodeId last) {
  while (program_[last].kind == Kind::Parenthesized) {
    last = program_[last].children[0];
    program_.nodes.resize(program_.nodes.size() - 1);
    heights_.pop_back();
  }
  return last;
}

bool TreeBuilder::can_be_first_child(Kind parent, NodeId child) const {
  return ast::find_shape(language(), parent)->slot_of(0)->accepts.has(program_[child].kind);
}

NodeId TreeBuilder::add(ast::Node node) {
  uint32_t height = 1;
  for (const NodeId child : node.children) {
    if (child) height = std::max(height, heights_[child.index - first_] + 1);
  }
  if (height > ast::max_depth) throw TooDeep{node.anchor};
  heights_.push_back(height);
  return program_.nodes.add(std::move(node));
}

}  // namespace ta::parse

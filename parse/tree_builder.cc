#include "parse/tree_builder.h"

#include <fmt/core.h>

#include <algorithm>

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

NodeId TreeBuilder::unary(ast::Operator op, TokenRange symbol, NodeId operand) {
  const Span anchor = tokens_.span_of(symbol);
  return add({.kind = Kind::Unary,
              .op = op,
              .span = join(anchor, program_[operand].span),
              .anchor = anchor,
              .children = {operand}});
}

NodeId TreeBuilder::binary(ast::Operator op, NodeId left, TokenRange symbol, NodeId right) {
  return add({.kind = Kind::Binary,
              .op = op,
              .span = join(program_[left].span, program_[right].span),
              .anchor = tokens_.span_of(symbol),
              .children = {left, right}});
}

NodeId TreeBuilder::assign(NodeId target, TokenRange symbol, NodeId value, std::string_view places) {
  const Span anchor = tokens_.span_of(symbol);
  const Span target_span = program_[target].span;
  if (!can_be_first_child(Kind::Assign, target)) {
    diagnostics_.error(anchor, fmt::format("the left side of this assignment is not {}", places))
        .underline(target_span);
  }
  return add({.kind = Kind::Assign,
              .span = join(target_span, program_[value].span),
              .anchor = anchor,
              .children = {target, value}});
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

NodeId TreeBuilder::call(TokenRange whole, NodeId callee, TokenRange parenthesis, Nodes arguments) {
  const bool is_named = program_[callee].kind == Kind::Name || program_[callee].kind == Kind::Member;
  arguments.insert(arguments.begin(), callee);
  return add({.kind = Kind::Call,
              .span = tokens_.span_of(whole),
              .anchor = is_named ? program_[callee].anchor : tokens_.span_of(parenthesis),
              .children = std::move(arguments)});
}

NodeId TreeBuilder::expression_statement(TokenRange whole, NodeId expression) {
  return add({.kind = Kind::ExpressionStatement,
              .span = tokens_.span_of(whole),
              .anchor = program_[expression].anchor,
              .children = {expression}});
}

void TreeBuilder::unit(Nodes items) {
  const NodeId root = node(Kind::Unit, {0, tokens_.size()}, std::move(items));
  program_.units[program_[root].span.source] = root;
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
  return ast::find_shape(program_.language, parent)->slot_of(0)->accepts.contains(program_[child].kind);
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

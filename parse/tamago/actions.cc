// The actions of Tamago's grammar that have more to do than build a node. Most put a function's shape together.

#include "lex/stream/fmt.h"
#include "parse/tamago/syntax.h"

namespace ta::parse::tamago {
namespace {

using ast::Kind;
using ast::NodeId;

const std::string& text_of(TokenRange token, const TreeBuilder& tree) { return tree.tokens()[token.begin].text; }

// Of the applications that can be an operand without parentheses, only an infix one has two operands itself.
bool is_infix(const ast::Node& operand) { return operand.kind == Kind::Apply && operand.children.size() == 2; }

std::string_view operator_of(const ast::Node& node) {
  return node.kind == Kind::Is ? "is" : std::string_view(node.text).substr(2, node.text.size() - 4);
}

void report_mixing(const ast::Node& first, const ast::Node& second, Session& in) {
  in.diagnostics()
      .error(second.anchor,
             fmt::format("'{}' and '{}' cannot be mixed without parentheses", operator_of(first), operator_of(second)))
      .underline(second.span)
      .note(fmt::format("no operator comes before another: write '(a {0} b) {1} c' or 'a {0} (b {1} c)'",
                        operator_of(first), operator_of(second)));
}

}  // namespace

Form prefix(TokenRange word, NodeId operand, const TreeBuilder& tree) {
  return {text_of(word, tree) + " _", word, {operand}};
}

Form infix(NodeId left, TokenRange symbol, NodeId right, const TreeBuilder& tree) {
  return {fmt::format("_ {} _", text_of(symbol, tree)), symbol, {left, right}};
}

Form postfix(NodeId operand, TokenRange name, const TreeBuilder& tree) {
  return {"_ " + text_of(name, tree), name, {operand}};
}

Form parenthesized(TokenRange name, Nodes parameters, const TreeBuilder& tree) {
  return {text_of(name, tree), name, std::move(parameters)};
}

Form add_keyword(Form form, TokenRange label, NodeId operand, const TreeBuilder& tree) {
  if (form.shape.empty()) form.anchor = label;
  form.shape += fmt::format("{}{}: _", form.shape.empty() ? "" : " ", text_of(label, tree));
  form.operands.push_back(operand);
  form.keywords.push_back(label);
  return form;
}

Form add_receiver(NodeId operand, Form form) {
  form.shape.insert(0, "_ ");
  form.operands.insert(form.operands.begin(), operand);
  return form;
}

NodeId apply(TokenRange whole, Form form, TreeBuilder& tree) {
  return tree.worded(Kind::Apply, whole, form.anchor, std::move(form.shape), std::move(form.operands), form.keywords);
}

NodeId define(Kind kind, TokenRange whole, Form head, TokenRange head_tokens, Nodes rest, TreeBuilder& tree) {
  rest.insert(rest.begin(), tree.node(Kind::Parameters, head_tokens, std::move(head.operands)));
  return tree.worded(kind, whole, head.anchor, std::move(head.shape), std::move(rest), head.keywords);
}

NodeId exposed(TokenRange shape, TreeBuilder& tree) {
  std::string text;
  std::vector<TokenRange> words;
  for (uint32_t i = shape.begin; i < shape.end; ++i) {
    const lex::Token& token = tree.tokens()[i];
    text += fmt::format("{}{}{}", text.empty() ? "" : " ", token.text, token.kind == lex::TokenKind::Label ? ":" : "");
    if (!token.is("_")) words.push_back({i, i + 1});
  }
  return tree.worded(Kind::Exposed, shape, shape, std::move(text), {}, words);
}

NodeId number(TokenRange token, TreeBuilder& tree) {
  std::string text = text_of(token, tree);
  std::erase(text, '_');
  const Kind kind = text.find_first_of(".eE") == std::string::npos ? Kind::Integer : Kind::Number;
  return tree.worded(kind, token, token, std::move(text));
}

NodeId refuse_mixing(NodeId chain, const TreeBuilder& tree, Session& in) {
  const ast::Node* leftmost = nullptr;
  for (const ast::Node* node = &tree[chain]; is_infix(tree[node->children[0]]); node = &tree[node->children[0]]) {
    if (tree[node->children[0]].text != node->text) leftmost = node;
  }
  if (leftmost != nullptr) report_mixing(tree[leftmost->children[0]], *leftmost, in);
  return chain;
}

NodeId role_test(NodeId left, TokenRange word, NodeId role, TreeBuilder& tree, Session& in) {
  const NodeId test = tree.infix(Kind::Is, ast::Operator::None, left, word, role);
  if (is_infix(tree[left])) report_mixing(tree[left], tree[test], in);
  return test;
}

}  // namespace ta::parse::tamago

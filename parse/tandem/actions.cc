// The actions of Tandem's grammar that have more to do than build a node.

#include "lex/stream/fmt.h"
#include "lex/stream/text.h"
#include "parse/tandem/syntax.h"

namespace ta::parse::tandem {
namespace {

using ast::Kind;
using ast::NodeId;

// `require "set"` does nothing, and programs list it among their imports.
bool is_requirement(const ast::Node& item, const TreeBuilder& tree) {
  if (item.kind != Kind::Call) return false;
  const ast::Node& callee = tree[item.children[0]];
  return callee.kind == Kind::Name && callee.text == "require";
}

}  // namespace

NodeId number(TokenRange token, TreeBuilder& tree, Session& in) {
  const std::string& spelling = in.tokens()[token.begin].text;
  const bool is_double = ast::split_integer(spelling).base == 10 && spelling.find_first_of(".eE") != std::string::npos;
  return tree.leaf(is_double ? Kind::Number : Kind::Integer, token);
}

NodeId word_operation(ast::Operator op, NodeId left, TokenRange word, NodeId right, TreeBuilder& tree, Session& in) {
  if (tree[left].kind == Kind::Assign || tree[left].kind == Kind::CompoundAssign) {
    const lex::Token& token = in.tokens()[word.begin];
    in.diagnostics()
        .warning(token.span,
                 fmt::format("the assignment is done first, and is the left operand of {}", quote(token.text)))
        .note(join(tree[tree[left].children[1]].span, tree[right].span),
              "to assign all of this, put it in parentheses");
  }
  return tree.binary(op, left, word, right);
}

NodeId pipe(NodeId left, TokenRange bar, NodeId right, TreeBuilder& tree, Session& in) {
  if (const ast::Node& stage = tree[right]; stage.op == ast::Operator::Spaces) {
    const std::string name = quote(tree[stage.children[0]].text);
    in.diagnostics()
        .error(stage.anchor, fmt::format("{} is a stage of a pipeline, so it cannot be given arguments", name))
        .underline(stage.span)
        .note("a stage with several parameters takes them from a list, as in '[a, b] | Stage'");
  }
  return tree.infix(Kind::Pipe, ast::Operator::None, left, bar, right);
}

void report_missing_else(TokenRange keyword, TokenRange end, Session& in) {
  in.diagnostics()
      .error(in.tokens().span_of(keyword), "this 'if' has no 'else'")
      .note(in.tokens().span_of(end), "the 'else' may be empty: write 'else end' here");
}

Nodes refuse_late_imports(Nodes items, const TreeBuilder& tree, Session& in) {
  Span first_code;
  for (const NodeId id : items) {
    const ast::Node& item = tree[id];
    if (item.kind != Kind::Import && item.kind != Kind::SelectiveImport) {
      if (!first_code && !is_requirement(item, tree)) first_code = item.anchor;
    } else if (first_code) {
      in.diagnostics()
          .error(item.span, "an import must come before all other code")
          .note(first_code, "move it above this");
    }
  }
  return items;
}

}  // namespace ta::parse::tandem

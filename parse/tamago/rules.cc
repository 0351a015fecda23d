// The rules of Tamago's syntax that are checked on the finished tree. The grammar takes a '_' for any expression and
// any statement in any block; the schema knows where each can really stand.

#include <unordered_map>

#include "lex/stream/fmt.h"
#include "lex/stream/text.h"
#include "parse/ast/schema.h"
#include "parse/tamago/syntax.h"

namespace ta::parse::tamago {
namespace {

using ast::Kind;

void report_misplaced(const ast::Node& node, Diagnostics& diagnostics) {
  switch (node.kind) {
    case Kind::Hole:
      diagnostics.error(node.span, "a '_' can only be an operand or an argument, as in '_ + 1' or 'f(_, 2)'")
          .note("any other function is written with 'fun', as in 'fun(r) -> r.x'");
      break;
    case Kind::RequiredMethod:
      diagnostics.error(node.anchor, fmt::format("in an 'implement', {} needs '=' and a body", quote(node.text)));
      break;
    case Kind::Requires:
      diagnostics.error(node.anchor, "'requires' belongs in an interface, not an 'implement'");
      break;
    case Kind::DefaultHandler: diagnostics.error(node.anchor, "a default handler can only be at the top level"); break;
    default: diagnostics.error(node.anchor, "a 'use' can only be at the top level; 'open' works in any block");
  }
}

bool has_label(const ast::Node& child, const ast::Node& parent) {
  if (parent.kind == Kind::Union || parent.kind == Kind::Effect) return true;
  return child.kind == Kind::Field || child.kind == Kind::FieldDeclaration || child.kind == Kind::FieldPattern;
}

}  // namespace

void check_rules(ast::NodeId root, const TreeBuilder& tree, Diagnostics& diagnostics) {
  const ast::Node& parent = tree[root];
  const ast::Shape& shape = *find_shape(Language::Tamago, parent.kind);
  std::unordered_map<std::string_view, Span> labels;
  for (size_t i = 0; i < parent.children.size(); ++i) {
    if (!parent.children[i]) continue;
    const ast::Node& child = tree[parent.children[i]];
    if (!shape.slot_of(i)->accepts.has(child.kind)) report_misplaced(child, diagnostics);
    if (has_label(child, parent) && !labels.emplace(child.text, child.anchor).second) {
      const std::string_view what = child.kind == Kind::Data ? "tag" : "label";
      diagnostics.error(child.anchor, fmt::format("the {} {} is given twice", what, quote(child.text)))
          .note(labels[child.text], "it is first given here");
    }
    check_rules(parent.children[i], tree, diagnostics);
  }
}

}  // namespace ta::parse::tamago

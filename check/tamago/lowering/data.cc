#include "check/tamago/lowering/data.h"

#include <algorithm>

#include "check/common/data.h"

namespace ta::check::tamago {

using ast::Kind;
using ast::Node;
using ast::NodeId;

namespace {

// None unless the labels are all static, and are just those of the tag, if there is one, in their declared order.
ir::ShapeId plain_shape(Code& code, const Node& record) {
  const bool has_base = record.kind == Kind::Extend;
  std::vector<std::string_view> labels;
  for (const NodeId field : record.children_from(has_base ? 1 : 0)) {
    if (code.program[field].kind == Kind::DynamicField) return {};
    labels.push_back(code.program[field].text);
  }
  if (!has_base) return code.context.anonymous_shape(labels);
  const Entity* tag = code.names.named_by(record.children[0]);
  if (tag == nullptr || tag->sort != Sort::Tag || !tag->is_top_level) return {};
  const std::vector<NodeId>& fields = code.program[tag->declaration].children;
  const bool is_whole =
      std::equal(fields.begin(), fields.end(), labels.begin(), labels.end(),
                 [&](NodeId field, std::string_view label) { return code.program[field].text == label; });
  return is_whole ? code.context.shape_of(code.names.nodes[record.children[0]].entity) : ir::ShapeId::none();
}

}  // namespace

ir::ValueId large_literal(Code& code, NodeId id) {
  const auto describe = [&](Data& data, const Node& node) {
    if (node.kind == Kind::Tuple) {
      data.vector(node.children);
    } else if (node.kind == Kind::List) {
      data.chain(code.context.shape_of(code.context.built_in("@Pair")), node.children,
                 [&] { return code.call("@empty", {}); });
    } else if (const ir::ShapeId shape = node.kind == Kind::Object || node.kind == Kind::Extend
                                             ? plain_shape(code, node)
                                             : ir::ShapeId::none()) {
      data.record(shape, node.children_from(node.kind == Kind::Extend ? 1 : 0));
    } else {
      return false;
    }
    return true;
  };
  return Data::large_literal(code.builder, code.program, id, describe,
                             [&](NodeId part) { return code.expression(part); });
}

}  // namespace ta::check::tamago

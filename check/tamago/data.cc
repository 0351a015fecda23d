// Which of Tamago's literals can be data: see common/data.h.
#include "check/common/data.h"

#include <algorithm>

#include "check/tamago/body.h"

namespace ta::check::tamago {

using ast::Kind;
using ast::Node;
using ast::NodeId;

// None unless the labels are all static, and are just those of the tag, if there is one, in their declared order.
ir::ShapeId BodyLowering::plain_shape(const Node& record) {
  const bool has_base = record.kind == Kind::Extend;
  std::vector<std::string_view> labels;
  for (const NodeId field : record.children_from(has_base ? 1 : 0)) {
    if (program_[field].kind == Kind::DynamicField) return {};
    labels.push_back(program_[field].text);
  }
  if (!has_base) return context_.anonymous_shape(labels);
  const Entity* tag = names_.named_by(record.children[0]);
  if (tag == nullptr || tag->sort != Sort::Tag || !tag->is_top_level) return {};
  const std::vector<NodeId>& fields = program_[tag->declaration].children;
  const bool is_whole = std::equal(fields.begin(), fields.end(), labels.begin(), labels.end(),
                                   [&](NodeId field, std::string_view label) { return program_[field].text == label; });
  return is_whole ? context_.shape_of(names_.nodes[record.children[0]].entity) : ir::ShapeId::none();
}

ir::ValueId BodyLowering::large_literal(NodeId id) {
  const auto describe = [&](Data& data, const Node& node) {
    if (node.kind == Kind::Tuple) {
      data.vector(node.children);
    } else if (node.kind == Kind::List) {
      data.chain(context_.shape_of(context_.built_in("@Pair")), node.children, [this] { return call("@empty", {}); });
    } else if (const ir::ShapeId shape =
                   node.kind == Kind::Object || node.kind == Kind::Extend ? plain_shape(node) : ir::ShapeId::none()) {
      data.record(shape, node.children_from(node.kind == Kind::Extend ? 1 : 0));
    } else {
      return false;
    }
    return true;
  };
  return Data::large_literal(builder_, program_, id, describe, [&](NodeId part) { return expression(part); });
}

}  // namespace ta::check::tamago

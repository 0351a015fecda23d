#include "check/tamago/lowering/literals.h"

#include <algorithm>

#include "check/common/literals.h"
#include "check/tamago/lowering/data.h"
#include "lex/stream/fmt.h"
#include "lex/stream/text.h"

namespace ta::check::tamago {

using ast::Kind;
using ast::Node;
using ast::NodeId;
using ir::Op;
using ir::Type;
using ir::ValueId;
using ir::Values;

namespace {

ValueId tagged_record(Code& code, NodeId tag, const std::vector<std::string_view>& labels, const Values& values) {
  const EntityId entity = code.names.nodes[tag].entity;
  const std::vector<NodeId>& fields = code.program[code.names[entity].declaration].children;
  for (const std::string_view label : labels) {
    if (std::none_of(fields.begin(), fields.end(), [&](NodeId field) { return code.program[field].text == label; }))
      code.builder.fail(fmt::format("{} has no field {}", quote(code.context.title_of(entity)), quote(label)));
  }
  Values members;
  for (const NodeId field : fields) {
    const auto given = std::find(labels.begin(), labels.end(), code.program[field].text);
    if (given != labels.end()) {
      members.push_back(values[static_cast<size_t>(given - labels.begin())]);
    } else if (const EntityId fallback = code.names.nodes[field].entity) {
      members.push_back(code.apply(fallback, {}));
    } else {
      code.builder.fail(
          fmt::format("{} needs the field {}", quote(code.context.title_of(entity)), quote(code.program[field].text)));
      members.push_back(code.builder.nil());
    }
  }
  if (!code.names[entity].is_top_level) members.push_back(code.value_of(entity));
  return code.make(code.context.shape_of(entity), members);
}

}  // namespace

ValueId integer(Code& code, const Node& node) {
  const bool is_negative = node.text.starts_with('-');
  const ValueId magnitude =
      unbounded_literal(code.builder, std::string_view(node.text).substr(is_negative ? 1 : 0), 10);
  return is_negative ? code.builder.emit(Op::Negate, {magnitude}) : magnitude;
}

// A short list's pairs are each made by an instruction of their own, which inference can tell from the others.
ValueId list(Code& code, NodeId front, NodeId tail) {
  constexpr size_t longest_plain = 4;
  const auto lower_tail = [&] {
    if (!tail) return code.call("@empty", {});
    const ValueId value = code.boxed(tail);
    code.at(code.program[tail]);
    return code.call("@tail", {value});
  };
  if (const ValueId large = large_literal(code, front))
    return tail ? code.call("@appended", {large, lower_tail()}) : large;
  const std::vector<NodeId>& nodes = code.program[front].children;
  if (nodes.size() > longest_plain) {
    const ValueId elements =
        vector_literal(code.builder, nodes.size(), [&](size_t i) { return code.expression(nodes[i]); });
    return code.call("@prepended", {elements, lower_tail()});
  }
  const Values elements = code.all_boxed(nodes);
  ValueId rest = lower_tail();
  for (size_t i = elements.size(); i-- > 0;) rest = code.make("@Pair", {elements[i], rest});
  return rest;
}

ValueId record(Code& code, const Node& node, NodeId base) {
  const bool is_tag = base && code.names.named_by(base) != nullptr && code.names.named_by(base)->sort == Sort::Tag;
  const ValueId original = base && !is_tag ? code.boxed(base) : ValueId::none();
  std::vector<std::string_view> labels;
  Values values;
  std::vector<Values> dynamic_fields;
  for (const NodeId id : node.children_from(base ? 1 : 0)) {
    const Node& field = code.program[id];
    if (field.kind == Kind::DynamicField) {
      dynamic_fields.push_back(code.all_boxed(field.children));
    } else {
      labels.push_back(field.text);
      values.push_back(code.boxed(field.children[0]));
    }
  }

  code.at(node);
  ValueId result;
  if (is_tag) {
    result = tagged_record(code, base, labels, values);
  } else if (!base) {
    result = code.make(code.context.anonymous_shape(labels), values);
  } else {
    ir::Join join(code.builder, Type::Any);
    code.builder.divert_if(code.has_member(original, "@distance"), [&] {
      join.arrive(code.call("@construct", {original, code.make(code.context.anonymous_shape(labels), values)}));
    });
    values.insert(values.begin(), original);
    // A list, a symbol or a process is held as a record. It refuses any label, and must not be copied either.
    join.arrive(labels.empty() ? code.call("@record", {original})
                               : code.builder.box(
                                     code.builder.emit(Op::RecordWith, values, code.context.anonymous_shape(labels))));
    result = join.enter();
  }
  for (const Values& field : dynamic_fields) result = code.call("@with-label", {result, field[0], field[1]});
  return result;
}

}  // namespace ta::check::tamago

// Large literals, as data.
//
// A table of thousands of entries would be as many instructions in one function, which takes the C++ compiler
// minutes. It becomes a text instead, for the runtime to read; rt/tamago/data.cc gives the notation. The price is that
// inference knows nothing of what the table holds.
#include <algorithm>
#include <variant>

#include "check/common/literals.h"
#include "check/common/notation.h"
#include "check/tamago/body.h"

namespace ta::check::tamago {

using ast::Kind;
using ast::Node;
using ast::NodeId;
using ir::ValueId;

namespace {

constexpr size_t fewest_constants = 512;

// A record with these labels, and of this tag if there is one.
struct Model {
  EntityId tag;
  std::vector<std::string_view> labels;
  bool operator==(const Model&) const = default;
};

struct Encoding {
  const ast::Program& program;
  const Names& names;
  Notation notation = {};
  std::vector<Model> models = {};
  std::vector<NodeId> computed = {};  // In the order of evaluation.

  // None unless the labels are all static, and are just those of the tag in their declared order.
  std::optional<Model> model_of(const Node& record) const {
    const bool has_base = record.kind == Kind::Extend;
    Model model;
    for (const NodeId field : record.children_from(has_base ? 1 : 0)) {
      if (program[field].kind == Kind::DynamicField) return std::nullopt;
      model.labels.push_back(program[field].text);
    }
    if (!has_base) return model;
    const Entity* tag = names.named_by(record.children[0]);
    if (tag == nullptr || tag->sort != Sort::Tag || !tag->is_top_level) return std::nullopt;
    model.tag = names.nodes[record.children[0]].entity;
    const std::vector<NodeId>& fields = program[tag->declaration].children;
    const bool is_whole =
        std::equal(fields.begin(), fields.end(), model.labels.begin(), model.labels.end(),
                   [&](NodeId field, std::string_view label) { return program[field].text == label; });
    return is_whole ? std::optional(model) : std::nullopt;
  }

  void add_record(const Node& record, const Model& model) {
    const auto index = static_cast<size_t>(std::find(models.begin(), models.end(), model) - models.begin());
    if (index == models.size()) models.push_back(model);
    notation.item('{', std::to_string(index));
    for (const NodeId field : record.children_from(model.tag ? 1 : 0)) add(program[field].children[0]);
  }

  void add(NodeId id) {
    const Node& node = program[id];
    switch (node.kind) {
      case Kind::Nil: return notation.nil();
      case Kind::True: return notation.boolean(true);
      case Kind::False: return notation.boolean(false);
      case Kind::Integer: return notation.integer(node.text);
      case Kind::Number: return notation.floating(ast::decimal_value(node));
      case Kind::String: return notation.string(node.text);
      case Kind::Tuple:
      case Kind::List:
        notation.item(node.kind == Kind::Tuple ? '(' : '[', std::to_string(node.children.size()));
        for (const NodeId element : node.children) add(element);
        return;
      case Kind::Object:
      case Kind::Extend:
        if (const std::optional<Model> model = model_of(node)) return add_record(node, *model);
        break;
      default: break;
    }
    notation.item('?');
    computed.push_back(id);
  }
};

}  // namespace

// None unless the node is a literal with many constants in it.
ValueId BodyLowering::large_literal(NodeId id) {
  Encoding encoding{program_, names_};
  encoding.add(id);
  if (encoding.notation.items() - encoding.computed.size() < fewest_constants) return {};
  const ValueId computed =
      vector_literal(builder_, encoding.computed.size(), [&](size_t i) { return expression(encoding.computed[i]); });
  at(program_[id]);
  const ValueId models = vector_literal(builder_, encoding.models.size(), [&](size_t i) {
    const Model& model = encoding.models[i];
    return make(model.tag ? context_.shape_of(model.tag) : context_.anonymous_shape(model.labels),
                Values(model.labels.size(), builder_.nil()));
  });
  return call("@literal", {builder_.string(encoding.notation.text()), models, computed});
}

}  // namespace ta::check::tamago

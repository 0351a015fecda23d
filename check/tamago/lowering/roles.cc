#include "check/tamago/lowering/roles.h"

#include <algorithm>

#include "lex/stream/fmt.h"

namespace ta::check::tamago {

using ast::Kind;
using ast::Node;
using ast::NodeId;
using ir::BlockId;
using ir::Op;
using ir::Type;
using ir::ValueId;
using ir::Values;

namespace {

// The prelude defines such a role as `@built-in(name, distance, test)`. Null for anything else.
const Node* built_in_role(const ast::Program& program, const Entity* entity) {
  if (entity == nullptr || entity->sort != Sort::Lazy) return nullptr;
  const Node& value = program[program[entity->declaration].children[0]];
  const bool is_role = value.kind == Kind::Call && value.children.size() == 4 &&
                       program[value.children[0]].kind == Kind::Name && program[value.children[0]].text == "@built-in";
  return is_role ? &value : nullptr;
}

bool is_itself(const Node& role) { return role.kind == Kind::Member && role.text == "itself"; }

ir::FunctionId interface_test(Code& code, EntityId interface) {
  if (code.context.interface_tests[interface]) return code.context.interface_tests[interface];
  ir::Function function{
      .name = fmt::format("is {}", code.names[interface].name), .result = Type::Any, .borrows_site = true};
  return code.context.interface_tests[interface] =
             code.context.add_function(std::move(function), false, 1, [interface](Code& body) {
               choose_implementation(body, interface, {0}, body.parameters(),
                                     [&](NodeId) { body.leave(body.builder.boolean(true)); });
               body.leave(body.builder.boolean(false));
             });
}

}  // namespace

size_t arity_of(const ast::Program& program, const Entity& interface) {
  return program[program[interface.declaration].children[0]].children.size();
}

std::optional<int> fixed_distance(const Code& code, NodeId role) {
  const Node& node = code.program[role];
  const Entity* entity = node.kind == Kind::Name || node.kind == Kind::Member ? code.names.named_by(role) : nullptr;
  if (entity == nullptr)
    return is_itself(node) && fixed_distance(code, node.children[0]) ? std::optional(exact_distance) : std::nullopt;
  if (!entity->is_top_level) return std::nullopt;
  if (const Node* built_in = built_in_role(code.program, entity))
    return static_cast<int>(ast::decimal_value(code.program[built_in->children[2]]));
  switch (entity->sort) {
    case Sort::Tag: return exact_distance;
    case Sort::Union: return union_distance;
    case Sort::Interface: return interface_distance;
    default: return std::nullopt;
  }
}

bool is_settled(const Code& code, EntityId interface) {
  const std::vector<NodeId>& all = code.names[interface].implementations;
  return code.context.increment == nullptr && code.names[interface].is_top_level &&
         std::all_of(all.begin(), all.end(), [&](NodeId id) {
           const std::vector<NodeId>& items = code.program[code.program.units[code.program[id].span.source]].children;
           const std::vector<NodeId>& roles = code.program[code.program[id].children[1]].children;
           return std::find(items.begin(), items.end(), id) != items.end() &&
                  std::all_of(roles.begin(), roles.end(),
                              [&](NodeId role) { return fixed_distance(code, role).has_value(); });
         });
}

void branch_on_role(Code& code, NodeId role, ValueId value, BlockId if_true, BlockId if_false) {
  const Node& node = code.program[role];
  const EntityId id =
      node.kind == Kind::Name || node.kind == Kind::Member ? code.names.nodes[role].entity : EntityId::none();
  const Entity* entity = id ? &code.names[id] : nullptr;
  if (id && (entity->sort == Sort::Tag || entity->sort == Sort::Union)) {
    for (const EntityId tag : entity->sort == Sort::Tag ? std::vector{id} : entity->parts) {
      const BlockId next = code.builder.add_block();
      branch_on_tag(
          code, tag, value, [&] { return code.value_of(tag); }, if_true, next);
      code.builder.enter(next);
    }
    return code.builder.jump(if_false);
  }

  ValueId holds;
  if (const Node* built_in = built_in_role(code.program, entity)) {
    holds = code.apply(code.names.nodes[built_in->children[3]].entity, {value});
  } else if (id && entity->sort == Sort::Interface && arity_of(code.program, *entity) == 1 && is_settled(code, id)) {
    holds = code.builder.emit(Op::Call, {value}, interface_test(code, id));
  } else if (!id && is_itself(node) && fixed_distance(code, role)) {
    holds = code.builder.emit(Op::Identical, {value, code.boxed(node.children[0])});
  } else {
    const ValueId tested = code.boxed(role);
    code.at(node);
    holds = code.call("@has-role", {value, tested});
  }
  code.builder.branch(code.builder.unbox(holds, Type::Bool), if_true, if_false);
}

void branch_on_shape(Code& code, EntityId tag, ValueId value, BlockId if_true, BlockId if_false) {
  code.require(code.builder.emit(Op::Is, {value}, ir::Kinds{ir::Kind::Record}), if_false);
  code.builder.branch(
      code.builder.emit(Op::ShapeIs, {code.builder.unbox(value, Type::Record)}, code.context.shape_of(tag)), if_true,
      if_false);
}

void branch_on_tag(Code& code, EntityId tag, ValueId value, const std::function<ValueId()>& tag_value, BlockId if_true,
                   BlockId if_false) {
  if (code.names[tag].is_top_level) return branch_on_shape(code, tag, value, if_true, if_false);
  const BlockId has_shape = code.builder.add_block();
  branch_on_shape(code, tag, value, has_shape, if_false);
  code.builder.enter(has_shape);
  code.builder.branch(code.builder.emit(Op::Identical, {code.known_member(value, "@tag"), tag_value()}), if_true,
                      if_false);
}

ValueId is_declared_effect(Code& code, ValueId value) {
  return code.builder.truth_of([&](BlockId yes, BlockId no) {
    for (const EntityId id : code.names.entities.ids()) {
      if (!code.context.is_effect(id)) continue;
      const BlockId next = code.builder.add_block();
      branch_on_shape(code, id, value, yes, next);
      code.builder.enter(next);
    }
    code.builder.jump(no);
  });
}

void choose_implementation(Code& code, EntityId interface, const std::vector<size_t>& places, const Values& values,
                           const std::function<void(NodeId)>& chosen) {
  const auto role_at = [&](NodeId id, size_t place) {
    return code.program[code.program[id].children[1]].children[place];
  };
  const auto distances = [&](NodeId id) {
    std::vector<int> all;
    all.reserve(places.size());
    for (const size_t place : places) all.push_back(*fixed_distance(code, role_at(id, place)));
    return all;
  };
  std::vector<NodeId> nearest_first = code.names[interface].implementations;
  std::stable_sort(nearest_first.begin(), nearest_first.end(),
                   [&](NodeId one, NodeId other) { return distances(one) < distances(other); });
  for (const NodeId id : nearest_first) {
    const BlockId next = code.builder.add_block();
    for (size_t i = 0; i < places.size(); ++i) {
      const BlockId fits = code.builder.add_block();
      branch_on_role(code, role_at(id, places[i]), values[i], fits, next);
      code.builder.enter(fits);
    }
    if (const ir::GlobalId has_started = code.context.has_started[code.program[id].span.source])
      code.require(code.builder.emit(Op::GlobalGet, {}, has_started), next);
    chosen(id);
    code.builder.enter(next);
  }
}

}  // namespace ta::check::tamago

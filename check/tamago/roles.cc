// Roles, and the dispatch of methods.
//
// An interface is *settled* if it and all its implementations are at top level, with roles that are known now. Each of
// its methods is then a row of tests, nearest first, which the optimizer folds where it knows the arguments. Any other
// interface is searched at run time, by the prelude, which caches what it finds.

#include <algorithm>

#include "check/tamago/body.h"
#include "lex/stream/fmt.h"
#include "lex/stream/text.h"

namespace ta::check::tamago {

using ast::Kind;
using ast::Node;
using ir::Op;
using ir::Type;
using ir::ValueId;

namespace {

constexpr int exact_distance = 0;
constexpr int union_distance = 1;
constexpr int interface_distance = 4;

// The prelude defines such a role as `@built-in(name, distance, test)`. Null for anything else.
const Node* built_in_role(const ast::Program& program, const Entity* entity) {
  if (entity == nullptr || entity->sort != Sort::Lazy) return nullptr;
  const Node& value = program[program[entity->declaration].children[0]];
  const bool is_role = value.kind == Kind::Call && value.children.size() == 4 &&
                       program[value.children[0]].kind == Kind::Name && program[value.children[0]].text == "@built-in";
  return is_role ? &value : nullptr;
}

bool is_itself(const Node& role) { return role.kind == Kind::Member && role.text == "itself"; }

size_t arity_of(const ast::Program& program, const Entity& interface) {
  return program[program[interface.declaration].children[0]].children.size();
}

}  // namespace

// None unless the role is the same for the whole run.
std::optional<int> BodyLowering::fixed_distance(NodeId role) const {
  const Node& node = program_[role];
  const Entity* entity = node.kind == Kind::Name || node.kind == Kind::Member ? names_.named_by(role) : nullptr;
  if (entity == nullptr)
    return is_itself(node) && fixed_distance(node.children[0]) ? std::optional(exact_distance) : std::nullopt;
  if (!entity->is_top_level) return std::nullopt;
  if (const Node* built_in = built_in_role(program_, entity))
    return static_cast<int>(ast::decimal_value(program_[built_in->children[2]]));
  switch (entity->sort) {
    case Sort::Tag: return exact_distance;
    case Sort::Union: return union_distance;
    case Sort::Interface: return interface_distance;
    default: return std::nullopt;
  }
}

bool BodyLowering::is_settled(EntityId interface) const {
  const std::vector<NodeId>& all = names_[interface].implementations;
  return names_[interface].is_top_level && std::all_of(all.begin(), all.end(), [&](NodeId id) {
           const std::vector<NodeId>& items = program_[program_.units[program_[id].span.source]].children;
           const std::vector<NodeId>& roles = program_[program_[id].children[1]].children;
           return std::find(items.begin(), items.end(), id) != items.end() &&
                  std::all_of(roles.begin(), roles.end(),
                              [&](NodeId role) { return fixed_distance(role).has_value(); });
         });
}

void BodyLowering::branch_on_role(NodeId role, ValueId value, BlockId if_true, BlockId if_false) {
  const Node& node = program_[role];
  const EntityId id =
      node.kind == Kind::Name || node.kind == Kind::Member ? names_.nodes[role].entity : EntityId::none();
  const Entity* entity = id ? &names_[id] : nullptr;
  if (id && (entity->sort == Sort::Tag || entity->sort == Sort::Union)) {
    for (const EntityId tag : entity->sort == Sort::Tag ? std::vector{id} : entity->parts) {
      const BlockId next = builder_.add_block();
      branch_on_tag(
          tag, value, [&] { return value_of(tag); }, if_true, next);
      builder_.enter(next);
    }
    return builder_.jump(if_false);
  }

  ValueId holds;
  if (const Node* built_in = built_in_role(program_, entity)) {
    holds = apply(names_.nodes[built_in->children[3]].entity, {value});
  } else if (id && entity->sort == Sort::Interface && arity_of(program_, *entity) == 1 && is_settled(id)) {
    holds = builder_.emit(Op::Call, {value}, interface_test(id));
  } else if (!id && is_itself(node) && fixed_distance(role)) {
    holds = builder_.emit(Op::Identical, {value, boxed(node.children[0])});
  } else {
    const ValueId tested = boxed(role);
    at(node);
    holds = call("@has-role", {value, tested});
  }
  builder_.branch(builder_.unbox(holds, Type::Bool), if_true, if_false);
}

void BodyLowering::branch_on_shape(EntityId tag, ValueId value, BlockId if_true, BlockId if_false) {
  require(builder_.emit(Op::Is, {value}, ir::Kinds{ir::Kind::Record}), if_false);
  builder_.branch(builder_.emit(Op::ShapeIs, {builder_.unbox(value, Type::Record)}, context_.shape_of(tag)), if_true,
                  if_false);
}

void BodyLowering::branch_on_tag(EntityId tag, ValueId value, const std::function<ValueId()>& tag_value,
                                 BlockId if_true, BlockId if_false) {
  if (names_[tag].is_top_level) return branch_on_shape(tag, value, if_true, if_false);
  const BlockId has_shape = builder_.add_block();
  branch_on_shape(tag, value, has_shape, if_false);
  builder_.enter(has_shape);
  builder_.branch(builder_.emit(Op::Identical, {known_member(value, "@tag"), tag_value()}), if_true, if_false);
}

// A record as rt/tamago/prelude/roles.tamago describes them.
ValueId BodyLowering::role_value(EntityId id) {
  const Entity& entity = names_[id];
  const std::string title = context_.title_of(id);
  std::vector<std::string_view> keys{"@name", "@distance", "@parts"};
  Values parts;
  Values others;
  int distance = exact_distance;
  if (entity.sort == Sort::Tag) {
    keys.insert(keys.end(), {"@make", "@test"});
    others = {value_of(entity.helper), plain_closure({.borrows_site = true}, 2, [id](BodyLowering& body) {
                body.leave(body.builder_.truth_of([&](BlockId yes, BlockId no) {
                  body.branch_on_tag(
                      id, body.parameter(1), [&] { return body.parameter(0); }, yes, no);
                }));
              })};
    if (context_.is_effect(id)) {
      keys.emplace_back("@is-effect");
      others.push_back(builder_.boolean(true));
    }
  } else if (entity.sort == Sort::Union) {
    distance = union_distance;
    for (const EntityId tag : entity.parts) {
      keys.push_back(names_[tag].name);
      parts.push_back(value_of(tag));
    }
    others = parts;
  } else {
    distance = interface_distance;
    keys.insert(keys.end(), {"@arity", "@caches"});
    Values caches;
    for (const EntityId method : is_settled(id) ? std::vector<EntityId>() : entity.parts) {
      Values places;
      for (const size_t place : dispatching_of(method).places)
        places.push_back(builder_.integer(static_cast<int64_t>(place), Type::Int));
      caches.push_back(call("@new-method", {tuple(places)}));
    }
    others = {builder_.integer(static_cast<int64_t>(arity_of(program_, entity)), Type::Int), tuple(caches)};
  }
  const Values leading{builder_.string(title), builder_.integer(distance, Type::Int), tuple(parts)};
  others.insert(others.begin(), leading.begin(), leading.end());
  return make(context_.add_shape(title, keys), others);
}

ir::FunctionId BodyLowering::interface_test(EntityId interface) {
  if (context_.interface_tests[interface]) return context_.interface_tests[interface];
  ir::Function function{
      .name = fmt::format("is {}", names_[interface].name), .result = Type::Any, .borrows_site = true};
  return context_.interface_tests[interface] =
             context_.add_function(std::move(function), false, 1, [interface](BodyLowering& body) {
               body.choose_implementation(interface, {0}, body.parameters(),
                                          [&](NodeId) { body.leave(body.builder_.boolean(true)); });
               body.leave(body.builder_.boolean(false));
             });
}

BodyLowering::Dispatching BodyLowering::dispatching_of(EntityId method) const {
  const auto parameters_of = [&](EntityId entity) -> const std::vector<NodeId>& {
    return program_[program_[names_[entity].declaration].children[0]].children;
  };
  const std::vector<NodeId>& own = parameters_of(method);
  const std::vector<NodeId>& shared = parameters_of(names_[method].group);
  Dispatching dispatching;
  for (size_t place = 0; place < shared.size(); ++place) {
    for (size_t argument = 0; argument < own.size(); ++argument) {
      if (program_[own[argument]].text != program_[shared[place]].text || program_[own[argument]].text == "_") continue;
      dispatching.places.push_back(place);
      dispatching.arguments.push_back(argument);
    }
  }
  return dispatching;
}

EntityId BodyLowering::method_of(NodeId implementation, EntityId method) const {
  for (const NodeId own : program_[implementation].children_from(2)) {
    if (program_[own].text == names_[method].name) return names_.nodes[own].entity;
  }
  return names_[method].helper;
}

// `chosen` must end its block. It goes on where no implementation has those roles at those places.
void BodyLowering::choose_implementation(EntityId interface, const std::vector<size_t>& places, const Values& values,
                                         const std::function<void(NodeId)>& chosen) {
  const auto role_at = [&](NodeId id, size_t place) { return program_[program_[id].children[1]].children[place]; };
  const auto distances = [&](NodeId id) {
    std::vector<int> all;
    all.reserve(places.size());
    for (const size_t place : places) all.push_back(*fixed_distance(role_at(id, place)));
    return all;
  };
  std::vector<NodeId> nearest_first = names_[interface].implementations;
  std::stable_sort(nearest_first.begin(), nearest_first.end(),
                   [&](NodeId one, NodeId other) { return distances(one) < distances(other); });
  for (const NodeId id : nearest_first) {
    const BlockId next = builder_.add_block();
    for (size_t i = 0; i < places.size(); ++i) {
      const BlockId fits = builder_.add_block();
      branch_on_role(role_at(id, places[i]), values[i], fits, next);
      builder_.enter(fits);
    }
    if (const ir::GlobalId has_started = context_.has_started[program_[id].span.source])
      require(builder_.emit(Op::GlobalGet, {}, has_started), next);
    chosen(id);
    builder_.enter(next);
  }
}

void BodyLowering::dispatch(EntityId method) {
  const EntityId interface = names_[method].group;
  const Dispatching dispatching = dispatching_of(method);
  Values values;
  for (const size_t argument : dispatching.arguments) values.push_back(parameter(argument));
  if (is_settled(interface)) {
    choose_implementation(interface, dispatching.places, values,
                          [&](NodeId id) { leave(apply(method_of(id, method), parameters())); });
  } else {
    const std::vector<EntityId>& methods = names_[interface].parts;
    const ValueId index =
        builder_.integer(std::find(methods.begin(), methods.end(), method) - methods.begin(), Type::Int);
    const ValueId found = call("@select", {value_of(interface), index, tuple(values)});
    builder_.divert_if(builder_.emit(Op::Is, {found}, ir::Kinds{ir::Kind::Closure}), [&] {
      Values operands = parameters();
      operands.insert(operands.begin(), found);
      leave(builder_.emit(Op::CallValue, operands));
    });
  }
  fail_about(fmt::format("no implementation of {} has a method {} for {{0}}", quote(names_[interface].name),
                         quote(names_[method].name)),
             values.size() == 1 ? values[0] : tuple(values));
}

// What one implementation requires may come later in its block.
void BodyLowering::implement_all(const Node& block) {
  std::vector<std::pair<NodeId, Values>> made;
  for (const NodeId id : block.children) {
    const Node& node = program_[id];
    if (node.kind != Kind::Implement) continue;
    const EntityId interface = names_.nodes[node.children[0]].entity;
    if (block.kind != Kind::Unit) {
      for (const NodeId method : node.children_from(2)) define(method);
    }
    const Values& roles = made.emplace_back(id, all_boxed(program_[node.children[1]].children)).second;
    Values methods;
    if (!is_settled(interface)) {
      for (const EntityId method : names_[interface].parts) methods.push_back(value_of(method_of(id, method)));
    }
    at(node);
    call("@implement", {value_of(interface), tuple(roles), tuple(methods)});
  }
  for (const auto& [id, roles] : made) {
    at(program_[id]);
    apply(names_.named_by(program_[id].children[0])->helper, roles);
  }
}

void BodyLowering::check_requirements(const Node& interface) {
  for (const NodeId member : interface.children_from(1)) {
    const Node& needed = program_[member];
    if (needed.kind == Kind::Requires)
      call("@require", {boxed(needed.children[0]), tuple(all_boxed(program_[needed.children[1]].children))});
  }
  leave(builder_.nil());
}

}  // namespace ta::check::tamago

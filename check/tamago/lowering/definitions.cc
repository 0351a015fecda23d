#include "check/tamago/lowering/definitions.h"

#include "check/tamago/lowering/dispatch.h"
#include "check/tamago/lowering/intrinsics.h"
#include "check/tamago/lowering/roles.h"
#include "lex/stream/fmt.h"
#include "lex/stream/text.h"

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

// A record as rt/tamago/prelude/roles.tamago describes them.
ValueId role_value(Code& code, EntityId id) {
  const Entity& entity = code.names[id];
  const std::string title = code.context.title_of(id);
  std::vector<std::string_view> keys{"@name", "@distance", "@parts"};
  Values parts;
  Values others;
  int distance = exact_distance;
  if (entity.sort == Sort::Tag) {
    keys.insert(keys.end(), {"@make", "@test"});
    others = {code.value_of(entity.helper), code.plain_closure({.borrows_site = true}, 2, [id](Code& body) {
                body.leave(body.builder.truth_of([&](BlockId yes, BlockId no) {
                  branch_on_tag(
                      body, id, body.parameter(1), [&] { return body.parameter(0); }, yes, no);
                }));
              })};
    if (code.context.is_effect(id)) {
      keys.emplace_back("@is-effect");
      others.push_back(code.builder.boolean(true));
    }
  } else if (entity.sort == Sort::Union) {
    distance = union_distance;
    for (const EntityId tag : entity.parts) {
      keys.push_back(code.names[tag].name);
      parts.push_back(code.value_of(tag));
    }
    others = parts;
  } else {
    distance = interface_distance;
    keys.insert(keys.end(), {"@arity", "@caches"});
    Values caches;
    for (const EntityId method : is_settled(code, id) ? std::vector<EntityId>() : entity.parts) {
      Values places;
      for (const size_t place : dispatching_of(code, method).places)
        places.push_back(code.builder.integer(static_cast<int64_t>(place), Type::Int));
      caches.push_back(code.call("@new-method", {code.tuple(places)}));
    }
    others = {code.builder.integer(static_cast<int64_t>(arity_of(code.program, entity)), Type::Int),
              code.tuple(caches)};
  }
  const Values leading{code.builder.string(title), code.builder.integer(distance, Type::Int), code.tuple(parts)};
  others.insert(others.begin(), leading.begin(), leading.end());
  return code.make(code.context.add_shape(title, keys, {ir::Trait::Opaque, ir::Trait::Role}), others);
}

}  // namespace

ValueId make_value(Code& code, EntityId id) {
  const Entity& entity = code.names[id];
  if (!entity.routine) return role_value(code, id);
  if (entity.sort == Sort::Lazy)
    return code.make(code.context.add_shape(entity.name, {"@body", "@started"}),
                     {code.closure(entity.routine), code.builder.nil()});
  if (!code.context.is_direct(entity.routine)) return code.closure(entity.routine);
  const ir::FunctionId callee = code.context.function_of(entity.routine);
  const ir::Function& direct = code.context.module.functions[callee];
  return code.plain_closure(
      {.name = direct.name, .site = direct.site, .borrows_site = direct.borrows_site}, direct.parameters().size(),
      [callee](Code& relay) { relay.leave(relay.builder.emit(Op::Call, relay.parameters(), callee)); });
}

void define(Code& code, NodeId id) {
  const Node& node = code.program[id];
  const auto give_value = [&](EntityId entity) {
    if (entity) code.initialise(entity, make_value(code, entity));
  };
  switch (node.kind) {
    case Kind::Data:
    case Kind::Union:
    case Kind::Effect:
      for (const NodeId child : node.children) define(code, child);
      give_value(code.names.named_by(id)->helper);
      break;
    case Kind::Interface:
      give_value(code.names.named_by(id)->helper);
      for (const EntityId method : code.names.named_by(id)->parts) {
        give_value(code.names[method].helper);
        give_value(method);
      }
      break;
    case Kind::Function:
    case Kind::Lazy:
    case Kind::Method:
    case Kind::FieldDeclaration: break;
    default: return;
  }
  give_value(code.names.nodes[id].entity);
}

void implement_all(Code& code, const Node& block) {
  std::vector<std::pair<NodeId, Values>> made;
  for (const NodeId id : block.children) {
    const Node& node = code.program[id];
    if (node.kind != Kind::Implement) continue;
    const EntityId interface = code.names.nodes[node.children[0]].entity;
    if (block.kind != Kind::Unit) {
      for (const NodeId method : node.children_from(2)) define(code, method);
    }
    const Values& roles = made.emplace_back(id, code.all_boxed(code.program[node.children[1]].children)).second;
    Values methods;
    if (!is_settled(code, interface)) {
      for (const EntityId method : code.names[interface].parts)
        methods.push_back(code.value_of(method_of(code, id, method)));
    }
    code.at(node);
    code.call(block.kind == Kind::Unit && code.context.is_in_entry(id) ? "@implement-anew" : "@implement",
              {code.value_of(interface), code.tuple(roles), code.tuple(methods)});
  }
  for (const auto& [id, roles] : made) {
    code.at(code.program[id]);
    code.apply(code.names.named_by(code.program[id].children[0])->helper, roles);
  }
}

void make_tagged(Code& code, NodeId declaration) {
  const EntityId tag = code.names.nodes[declaration].entity;
  const ValueId fields = code.parameter(1);
  Values members;
  for (const NodeId field : code.program[declaration].children) {
    const std::string& label = code.program[field].text;
    ir::Join join(code.builder, Type::Any);
    code.builder.divert_if(code.has_member(fields, label), [&] { join.arrive(code.known_member(fields, label)); });
    if (const EntityId fallback = code.names.nodes[field].entity) {
      join.arrive(code.apply(fallback, {}));
    } else {
      code.builder.fail(fmt::format("{} needs the field {}", quote(code.context.title_of(tag)), quote(label)));
    }
    members.push_back(join.enter());
  }
  if (!code.names[tag].is_top_level) members.push_back(code.parameter(0));
  const ValueId made = code.make(code.context.shape_of(tag), members);
  intrinsic(code, "check_fields", {made, fields});
  code.leave(made);
}

}  // namespace ta::check::tamago

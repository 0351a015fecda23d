// Routines, blocks, and the values of what they define.

#include "check/tamago/body.h"
#include "lex/stream/fmt.h"
#include "lex/stream/text.h"

namespace ta::check::tamago {

using ast::Kind;
using ast::Node;
using ir::Op;
using ir::Type;
using ir::ValueId;
using ir::Values;

void BodyLowering::routine(RoutineId routine) {
  const Body& body = names_.bodies[routine];
  node_ = body.node;
  if (!context_.is_direct(routine)) frame_.unpack(routine, id_, builder_.function().parameters().front());
  for (size_t i = 0; i < body.parameters.size(); ++i) {
    if (body.parameters[i]) initialise(body.parameters[i], parameter(i));
  }
  switch (body.form) {
    case Form::File: break;  // Files are lowered within `main`, where the optimizer knows what has run.
    case Form::Expression: return leave(expression(node_));
    case Form::Application: return leave(application(node_));
    case Form::Process: return process_step(node_);
    case Form::Cases: return handler_cases(program_[node_]);
    case Form::Maker: return make_tagged(node_);
    case Form::Requirements: return check_requirements(program_[node_]);
    case Form::Dispatch: return dispatch(body.entity);
  }
}

Values BodyLowering::parameters() const {
  const Values& all = builder_.function().parameters();
  const bool has_closure = !all.empty() && builder_.type_of(all.front()) == Type::Closure;
  return {all.begin() + (has_closure ? 1 : 0), all.end()};
}

ValueId BodyLowering::parameter(size_t index) const { return parameters()[index]; }

void BodyLowering::leave(ValueId result) { builder_.emit(Op::Return, {builder_.box(result)}); }

ValueId BodyLowering::sequence(NodeId id) {
  const Node& block = program_[id];
  if (block.kind == Kind::Unit) {
    if (const ir::GlobalId flag = context_.has_started[block.span.source])
      builder_.emit(Op::GlobalSet, {builder_.boolean(true)}, flag);
  } else if (const auto declared = names_.declared_in.find(id); declared != names_.declared_in.end()) {
    for (const EntityId entity : declared->second) {
      frame_.enter_scope(names_[entity].binding);
      if (names_[entity].has_run) frame_.initialise(names_[entity].has_run, builder_.nil());
    }
    for (const NodeId each : block.children) {
      if (names_.nodes[each].is_early && program_[each].kind != Kind::Implement) define(each);
    }
  }
  implement_all(block);
  ValueId last;
  for (const NodeId each : block.children) last = statement(each, block.kind == Kind::Unit);
  return last ? last : builder_.nil();
}

// Gives none if the statement has no value.
ValueId BodyLowering::statement(NodeId id, bool is_top_level) {
  const Node& node = program_[id];
  const Resolution& resolution = names_.nodes[id];
  at(node);
  switch (node.kind) {
    case Kind::Import:
    case Kind::SelectiveImport:
    case Kind::Implement: break;
    case Kind::Variable:
    case Kind::MutableVariable: initialise(resolution.entity, expression(node.children[0])); break;
    case Kind::Function:
    case Kind::Lazy:
    case Kind::Data:
    case Kind::Union:
    case Kind::Effect:
    case Kind::Interface:
    case Kind::Test:
      if (is_top_level) break;
      if (!resolution.is_early) define(id);
      if (resolution.routine && context_.options.test) run_test(id);
      break;
    case Kind::Open: {
      ValueId opened;
      for (const NodeId name : node.children_from(1)) {
        if (!names_.nodes[name].entity) continue;
        if (!opened) opened = boxed(node.children[0]);
        initialise(names_.nodes[name].entity,
                   at(program_[name]).emit(Op::MemberGet, {opened}, builder_.intern(program_[name].text)));
      }
      break;
    }
    case Kind::DefaultHandler: call("@install-default", {closure(resolution.routine)}); break;
    default: return expression(id);
  }
  return {};
}

// Makes what a statement defines, when that is not at top level. Each thing comes after those that it holds.
void BodyLowering::define(NodeId id) {
  const Node& node = program_[id];
  const auto give_value = [&](EntityId entity) {
    if (entity) initialise(entity, make_value(entity));
  };
  switch (node.kind) {
    case Kind::Data:
    case Kind::Union:
    case Kind::Effect:
      for (const NodeId child : node.children) define(child);
      give_value(names_.named_by(id)->helper);
      break;
    case Kind::Interface:
      give_value(names_.named_by(id)->helper);
      for (const EntityId method : names_.named_by(id)->parts) {
        give_value(names_[method].helper);
        give_value(method);
      }
      break;
    case Kind::Function:
    case Kind::Lazy:
    case Kind::Method:
    case Kind::FieldDeclaration: break;
    default: return;
  }
  give_value(names_.nodes[id].entity);
}

void BodyLowering::make_wanted_values() {
  // Lowering a function may want more values, and making a value may want more functions.
  for (size_t made = 0; context_.lower_due() || made < context_.wanted_values.size();) {
    for (; made < context_.wanted_values.size(); ++made) {
      const EntityId entity = context_.wanted_values[made];
      initialise(entity, make_value(entity));
    }
  }
  builder_.emit(Op::Return);
}

ValueId BodyLowering::make_value(EntityId id) {
  const Entity& entity = names_[id];
  if (!entity.routine) return role_value(id);
  if (entity.sort == Sort::Lazy)
    return make(context_.add_shape(entity.name, {"@body", "@started"}), {closure(entity.routine), builder_.nil()});
  if (!entity.is_top_level) return closure(entity.routine);
  const ir::FunctionId callee = context_.function_of(entity.routine);
  const ir::Function& direct = context_.module.functions[callee];
  return plain_closure(
      {.name = direct.name, .site = direct.site, .borrows_site = direct.borrows_site}, direct.parameters().size(),
      [callee](BodyLowering& relay) { relay.leave(relay.builder_.emit(Op::Call, relay.parameters(), callee)); });
}

void BodyLowering::initialise(EntityId variable, ValueId value) {
  const Entity& entity = names_[variable];
  frame_.initialise(entity.binding, value);
  if (entity.has_run) frame_.assign(entity.has_run, builder_.boolean(true));
}

void BodyLowering::check_has_run(NodeId name) {
  if (!names_.nodes[name].is_early) return;
  const Entity& variable = *names_.named_by(name);
  at(program_[name]).divert_if(builder_.emit(Op::Is, {frame_.read(variable.has_run)}, ir::Kinds{ir::Kind::Nil}), [&] {
    builder_.fail(fmt::format("{} is used before its 'let' has run", quote(variable.name)));
  });
}

ValueId BodyLowering::value_of(EntityId id) {
  const Entity& entity = names_[id];
  if (entity.is_top_level && entity.sort != Sort::Variable && entity.sort != Sort::Mutable) context_.want_value(id);
  const ValueId value = frame_.read(entity.binding);
  return entity.sort == Sort::Lazy ? call("@force", {value}) : value;
}

ValueId BodyLowering::closure(RoutineId routine) { return frame_.close_over(routine, context_.function_of(routine)); }

// One that captures nothing.
ValueId BodyLowering::plain_closure(ir::Function function, size_t arity, Context::Lowering lowering) {
  function.result = Type::Any;
  return builder_.emit(Op::ClosureNew, {},
                       context_.add_function(std::move(function), true, arity, std::move(lowering)));
}

// For when the tag of `tag { fields }` is known only at run time.
void BodyLowering::make_tagged(NodeId declaration) {
  const EntityId tag = names_.nodes[declaration].entity;
  const ValueId fields = parameter(1);
  Values members;
  for (const NodeId field : program_[declaration].children) {
    const std::string& label = program_[field].text;
    ir::Join join(builder_, Type::Any);
    builder_.divert_if(has_member(fields, label), [&] { join.arrive(known_member(fields, label)); });
    if (const EntityId fallback = names_.nodes[field].entity) {
      join.arrive(apply(fallback, {}));
    } else {
      builder_.fail(fmt::format("{} needs the field {}", quote(context_.title_of(tag)), quote(label)));
    }
    members.push_back(join.enter());
  }
  if (!names_[tag].is_top_level) members.push_back(parameter(0));
  const ValueId made = make(context_.shape_of(tag), members);
  intrinsic("check_fields", {made, fields});
  leave(made);
}

}  // namespace ta::check::tamago

#include "check/tamago/lowering/code.h"

#include "check/common/literals.h"
#include "lex/stream/fmt.h"
#include "lex/stream/text.h"

namespace ta::check::tamago {

using ast::Node;
using ast::NodeId;
using ir::BlockId;
using ir::Op;
using ir::Type;
using ir::ValueId;
using ir::Values;

Values Code::all_boxed(std::span<const NodeId> nodes) {
  Values values;
  for (const NodeId node : nodes) values.push_back(boxed(node));
  return values;
}

ir::Builder& Code::at(const Node& node) {
  const bool is_own = !builder.function().borrows_site && !program.in_prelude(node.span);
  builder.site = is_own ? node.anchor : Span{};
  return builder;
}

void Code::require(ValueId condition, BlockId otherwise) {
  const BlockId holds = builder.add_block();
  builder.branch(condition, holds, otherwise);
  builder.enter(holds);
}

Values Code::parameters() const {
  const Values& all = builder.function().parameters();
  const bool has_closure = !all.empty() && builder.type_of(all.front()) == Type::Closure;
  return {all.begin() + (has_closure ? 1 : 0), all.end()};
}

ValueId Code::parameter(size_t index) const { return parameters()[index]; }

void Code::leave(ValueId result) { builder.emit(Op::Return, {builder.box(result)}); }

void Code::initialise(EntityId variable, ValueId value) {
  const Entity& entity = names[variable];
  frame.initialise(entity.binding, value);
  if (entity.has_run) frame.assign(entity.has_run, builder.boolean(true));
}

void Code::check_has_run(NodeId name) {
  if (!names.nodes[name].is_early) return;
  const Entity& variable = *names.named_by(name);
  at(program[name]).divert_if(builder.emit(Op::Is, {frame.read(variable.has_run)}, ir::Kinds{ir::Kind::Nil}), [&] {
    builder.fail(fmt::format("{} is used before its 'let' has run", quote(variable.name)));
  });
}

ValueId Code::value_of(EntityId id) {
  const Entity& entity = names[id];
  if (entity.is_top_level && entity.sort != Sort::Variable && entity.sort != Sort::Mutable) context.want_value(id);
  const ValueId value = frame.read(entity.binding);
  return entity.sort == Sort::Lazy ? call("@force", {value}) : value;
}

ValueId Code::closure(RoutineId routine) { return frame.close_over(routine, context.function_of(routine)); }

// One that captures nothing.
ValueId Code::plain_closure(ir::Function function, size_t arity, Context::Lowering lowering) {
  function.result = Type::Any;
  return builder.emit(Op::ClosureNew, {}, context.add_function(std::move(function), true, arity, std::move(lowering)));
}

ValueId Code::apply(EntityId function, const Values& arguments) {
  const RoutineId routine = names[function].routine;
  const bool is_direct =
      routine && context.is_direct(routine) && names.bodies[routine].parameters.size() == arguments.size();
  Values operands;
  if (!is_direct) operands.push_back(value_of(function));
  for (const ValueId argument : arguments) operands.push_back(builder.box(argument));
  return is_direct ? builder.emit(Op::Call, operands, context.function_of(routine))
                   : builder.emit(Op::CallValue, operands);
}

ValueId Code::tuple(const Values& elements) {
  return vector_literal(builder, elements.size(), [&](size_t i) { return elements[i]; });
}

ValueId Code::make(ir::ShapeId shape, Values members) {
  for (ValueId& member : members) member = builder.box(member);
  return builder.box(builder.emit(Op::RecordNew, std::move(members), shape));
}

ValueId Code::known_member(ValueId object, std::string_view key) {
  return builder.proven(builder.emit(Op::MemberGet, {object}, builder.intern(key)));
}

ValueId Code::has_member(ValueId object, std::string_view key) {
  return builder.emit(Op::MemberHas, {object}, builder.intern(key));
}

void Code::set_member(ValueId object, std::string_view key, ValueId value) {
  builder.emit(Op::MemberSet, {object, builder.box(value)}, builder.intern(key));
}

}  // namespace ta::check::tamago

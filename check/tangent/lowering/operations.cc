#include "check/tangent/lowering/operations.h"

#include <utility>

#include "check/tangent/checking/checking.h"
#include "check/tangent/lowering/intrinsics.h"

namespace ta::check::tangent {
namespace {

using Form = Expression::Form;

ValueId call(Output& output, Builder& builder, const Expression& call, Values arguments) {
  Phrase& method = *call.phrase;
  if (needs_dispatch(output.checker, call))
    return emit_call(builder, output.dispatch.function_for(call), std::move(arguments),
                     representation_of(method.result));
  const std::string& intrinsic = routine_of(output.checker, method).intrinsic;
  return intrinsic.empty() ? output.methods.call(builder, method, std::move(arguments))
                           : emit_intrinsic(builder, call, intrinsic, std::move(arguments));
}

ValueId equal(Builder& builder, const Expression& comparison, const Values& operands) {
  const Type* first = comparison.operands[0]->type;
  const Type* second = comparison.operands[1]->type;
  if (representation_of(first) != ir::Type::Any) return builder.emit(Op::Equal, operands);
  if (first->is(Type::Form::Null)) return has_kind(builder, operands[1], ir::Kind::Nil);
  if (second->is(Type::Form::Null)) return has_kind(builder, operands[0], ir::Kind::Nil);
  if (first->is_top() || second->is_top()) return call_primitive(builder, "equal", operands);
  return builder.emit(first->is(Type::Form::String) ? Op::AnyEqual : Op::Identical, operands);
}

Values as_any(Builder& builder, Values values) {
  for (ValueId& each : values) each = coerce(builder, each, ir::Type::Any);
  return values;
}

}  // namespace

ValueId emit_operation(Output& output, Builder& builder, const Expression& expression, Values operands) {
  const ast::Program& program = output.checker.program;
  Objects& objects = output.objects;
  const Type* type = expression.type;
  switch (expression.form) {
    case Form::Integer: return builder.integer(expression.integer, representation_of(type));
    case Form::Number: return builder.floating(ast::decimal_value(program[expression.literal]));
    case Form::String: return builder.box(builder.string(program[expression.literal].text));
    case Form::Null: return builder.nil();
    case Form::Get: return builder.emit(Op::GlobalGet, {}, objects.ready_global(builder, expression.variable));
    case Form::Set:
      return builder.emit(Op::GlobalSet, std::move(operands), objects.ready_global(builder, expression.variable));
    case Form::Call:
    case Form::DirectCall: return call(output, builder, expression, std::move(operands));
    case Form::Apply: return apply(builder, operands[0], operands[1], type);
    case Form::ApplyLeft: return apply(builder, operands[1], operands[0], type);
    case Form::Recast: return recast(builder, operands[0], expression.operands[0]->type, type);
    case Form::Equal: return equal(builder, expression, operands);
    case Form::Unequal: return builder.emit(Op::Not, {equal(builder, expression, operands)});
    case Form::TypeValue: return objects.make_type_value(builder, type->first, as_any(builder, std::move(operands)));
    case Form::With:
    case Form::Intersect: return output.kinds.mix(builder, expression, std::move(operands));
    case Form::Default:
      if (expression.operands[0]->is(Form::TypeValue))
        return objects.make_default(builder, type, as_any(builder, std::move(operands)));
      return output.kinds.make_default(builder, operands[0], output.checker.type(Type::Form::Kind, type));
    default: return {};  // Expansion makes other code of the rest.
  }
}

}  // namespace ta::check::tangent

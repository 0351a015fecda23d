#include "check/tangent/lowering/intrinsics.h"

#include "check/common/intrinsics.h"

namespace ta::check::tangent {
namespace {

// An op that works on several types takes its operands as they are.
const ir::OpInfo* find_generic_op(std::string_view name) {
  const ir::OpInfo* op = ir::find_op(name);
  return op != nullptr && op->operands[0].types.has(ir::Type::I32) ? op : nullptr;
}

// The text of a value whose class has no `ToString`. An enum's values and types have their names in them.
ValueId describe(Builder& builder, ValueId value) {
  require_object(builder, value);
  ir::Join join(builder, ir::Type::Any);
  const ir::StringId name = builder.intern("$name");
  builder.divert_if(has_kind(builder, value, ir::Kind::String), [&] { join.arrive(value); });
  builder.divert_if(builder.emit(Op::MemberHas, {value}, name),
                    [&] { join.arrive(builder.emit(Op::MemberGet, {value}, name)); });
  join.arrive(builder.box(call_primitive(builder, "describe", {value})));
  return join.enter();
}

// No string may be null. A literal is taken out of its box, as an op may want its text.
void check_strings(Builder& builder, const Expression& call, Values& arguments) {
  auto argument = arguments.begin();
  for (size_t i = 0; i < call.operands.size(); ++i) {
    const Parameter& parameter = call.phrase->parameters[i];
    if (parameter.role == Parameter::Role::Kind) continue;
    ValueId& value = *argument++;
    if (parameter.role != Parameter::Role::Value || !parameter.type->is(Type::Form::String)) continue;
    if (call.operands[i]->is(Expression::Form::String)) {
      value = builder.definition(value)->operands[0];
    } else {
      require_object(builder, value);
    }
  }
}

}  // namespace

ValueId emit_intrinsic(Builder& builder, const Expression& call, std::string_view name, Values arguments) {
  check_strings(builder, call, arguments);
  ValueId result;
  if (name == "cast") {
    result = arguments[0];
  } else if (name == "describe") {
    result = describe(builder, arguments[0]);
  } else if (const ir::OpInfo* op = find_generic_op(name);
             op != nullptr && builder.type_of(arguments[0]) != ir::Type::Any) {
    for (ValueId& each : arguments) each = builder.convert(each, builder.type_of(arguments[0]));
    result = builder.emit(op->op, arguments);
  } else {
    result = call_primitive(builder, name, arguments);
  }
  // A length or a position is an i64 that an `int` can hold.
  return coerce(builder, result, representation_of(call.type));
}

}  // namespace ta::check::tangent

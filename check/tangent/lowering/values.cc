#include "check/tangent/lowering/values.h"

namespace ta::check::tangent {

ir::Type representation_of(const Type* type) {
  switch (type->form) {
    case Type::Form::Void: return ir::Type::Void;
    case Type::Form::Bool: return ir::Type::Bool;
    case Type::Form::Int: return ir::Type::I32;
    case Type::Form::Long: return ir::Type::I64;
    case Type::Form::Double: return ir::Type::F64;
    default: return ir::Type::Any;
  }
}

ValueId zero_of(Builder& builder, const Type* type) {
  return type->is(Type::Form::Void) ? ValueId() : builder.initial_value(representation_of(type));
}

ValueId recast(Builder& builder, ValueId value, const Type* from, const Type* to) {
  if (from->is(Type::Form::Long) && to->is_top())
    return builder.box(builder.emit(Op::CellNew, {coerce(builder, value, ir::Type::Any)}));
  if (from->is_top() && to->is(Type::Form::Long))
    value = builder.emit(Op::CellGet, {builder.unbox(value, ir::Type::Cell)});
  return coerce(builder, value, representation_of(to));
}

void require_object(Builder& builder, ValueId value) {
  builder.divert_if(has_kind(builder, value, ir::Kind::Nil),
                    [&] { builder.fail("NullReferenceException: null was used as an object"); });
}

ValueId apply(Builder& builder, ValueId method, ValueId argument, const Type* result) {
  require_object(builder, method);
  Values operands{method};
  if (argument) operands.push_back(coerce(builder, argument, ir::Type::Any));
  return coerce(builder, builder.emit(Op::CallValue, std::move(operands)), representation_of(result));
}

}  // namespace ta::check::tangent

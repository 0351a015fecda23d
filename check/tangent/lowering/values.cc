#include "check/tangent/lowering/values.h"

#include "check/common/intrinsics.h"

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
                    [&] { builder.fail(ir::FailureKind::Null, "null was used as an object"); });
}

ValueId apply(Builder& builder, ValueId method, ValueId argument, const Type* result) {
  require_object(builder, method);
  Values operands{method};
  if (argument) operands.push_back(coerce(builder, argument, ir::Type::Any));
  return coerce(builder, builder.emit(Op::CallValue, std::move(operands)), representation_of(result));
}

ValueId coerce(ir::Builder& builder, ValueId value, ir::Type type) {
  using ir::Type;
  if (type == Type::Void) return {};
  if (!value) return builder.nil();
  const Type from = builder.type_of(value);
  if (from == type) return value;
  if (from == Type::I64 && type == Type::Any) return builder.box(builder.emit(Op::IntOf, {value}));
  if (type == Type::Any) return builder.box(from == Type::I32 ? builder.convert(value, Type::I64) : value);
  if (from != Type::Any) return builder.convert(value, type);
  if (type == Type::I32) return builder.proven(builder.convert(builder.unbox(value, Type::I64), type));
  if (type != Type::I64) return builder.unbox(value, type);
  const ir::PrimitiveId low_word = declare_primitive(builder.module(), "low_word");
  return builder.emit(Op::CallPrimitive, {builder.unbox(value, Type::Int)}, low_word);
}

ValueId call_primitive(Builder& builder, std::string_view name, const Values& arguments) {
  const Conventions conventions{coerce, [](ir::Builder&, ValueId result) { return result; }};
  const std::optional<ValueId> result = lower_intrinsic(builder, conventions, name, arguments);
  if (!result) throw BrokenPrelude{std::string(name)};
  return *result;
}

}  // namespace ta::check::tangent

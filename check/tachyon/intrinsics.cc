#include "check/tachyon/intrinsics.h"

#include "check/common/intrinsics.h"
#include "lex/stream/fmt.h"

namespace ta::check::tachyon {
namespace {

using ir::Kind;
using ir::Op;
using ir::Type;
using ir::ValueId;

// An intrinsic of one operand that is neither an op nor a primitive.
struct Special {
  std::string_view name;
  Type operand;
  ValueId (*lower)(ir::Builder&, ValueId);
};

ValueId checked(ir::Builder&, ValueId operand) { return operand; }

template <Type type>
ValueId converted(ir::Builder& builder, ValueId operand) {
  return builder.convert(operand, type);
}

template <Kind kind>
ValueId inherited(ir::Builder& builder, ValueId prototype) {
  return builder.emit(Op::PrototypeSet, {prototype}, ir::Kinds{kind});
}

constexpr Special specials[] = {
    {"boolean", Type::Bool, checked},
    {"number", Type::F64, checked},
    {"function", Type::Closure, checked},
    {"char.code", Type::Char, converted<Type::I64>},
    {"char.of", Type::I64, converted<Type::Char>},
    {"inherit.string", Type::Any, inherited<Kind::String>},
    {"inherit.vector", Type::Any, inherited<Kind::Vector>},
    {"inherit.function", Type::Any, inherited<Kind::Closure>},
};

std::string_view noun(Type type) {
  switch (type) {
    case Type::Bool: return "a boolean";
    case Type::Char: return "a character";
    case Type::F64: return "a number";
    case Type::I64: return "a whole number";
    case Type::String: return "a string";
    case Type::Vector: return "a vector";
    case Type::Closure: return "a function";
    default: return "another kind of object";
  }
}

ValueId to_operand(ir::Builder& builder, ValueId value, Type type) {
  const std::string message = fmt::format("'{}' needs {} here, not {{}}", builder.function().name, noun(type));
  if (type != Type::I64) return builder.expect(value, type, message);
  return builder.emit(Op::Whole, {builder.expect(value, Type::F64, message)}, builder.intern(message));
}

ValueId from_result(ir::Builder& builder, ValueId result) {
  if (!result) return builder.nil();
  return ir::integer_types.has(builder.type_of(result)) ? builder.proven(builder.convert(result, Type::F64)) : result;
}

}  // namespace

std::optional<ValueId> lower_intrinsic(ir::Builder& builder, std::string_view name,
                                       std::span<const ValueId> arguments) {
  for (const Special& special : specials) {
    if (special.name != name || arguments.size() != 1) continue;
    return from_result(builder, special.lower(builder, to_operand(builder, arguments[0], special.operand)));
  }
  return check::lower_intrinsic(builder, {to_operand, from_result}, name, arguments);
}

}  // namespace ta::check::tachyon

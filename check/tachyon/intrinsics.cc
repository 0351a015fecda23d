#include "check/tachyon/intrinsics.h"

#include <fmt/core.h>

#include "check/common/primitives.h"

namespace ta::check::tachyon {
namespace {

using ir::Kind;
using ir::Op;
using ir::Type;
using ir::ValueId;

// Those of rt/tachyon/library.h.
std::span<const NamedPrimitive> own_primitives() {
  using enum ir::Type;
  using enum ir::Effect;
  static const std::vector<NamedPrimitive> table = {
      {"print", {"tachyon::print", {Any}, Void, {Writes, Fails}}},
      {"input", {"tachyon::input", {}, Any, {Writes, Fails}, {Kind::Nil, Kind::String}}},
      {"exit", {"tachyon::exit", {I64}, Void, {Writes}}},
      {"time", {"tachyon::time", {}, F64, {Reads}}},
      {"arguments", {"tachyon::arguments", {}, Vector, {Allocates}, {Kind::String}}},
      {"to_string", {"tachyon::to_string", {Any}, String}},
      {"to_number", {"tachyon::to_number", {String}, Any, {}, {Kind::Nil, Kind::Float}}},
      {"split", {"tachyon::split", {String, String}, Vector, {Allocates, Fails}, {Kind::String}}},
      {"read", {"tachyon::read", {String}, String, {Reads, Fails}}},
      {"write", {"tachyon::write", {String, String}, Void, {Writes, Fails}}},
  };
  return table;
}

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

std::optional<std::vector<ValueId>> to_operands(ir::Builder& builder, std::span<const ValueId> values,
                                                std::span<const Type> types) {
  if (values.size() != types.size()) return std::nullopt;
  std::vector<ValueId> operands;
  for (size_t i = 0; i < values.size(); ++i) operands.push_back(to_operand(builder, values[i], types[i]));
  return operands;
}

ValueId from_result(ir::Builder& builder, ValueId result) {
  if (!result) return builder.nil();
  return ir::integer_types.has(builder.type_of(result)) ? builder.proven(builder.convert(result, Type::F64)) : result;
}

// Only an op whose types are fixed can be an intrinsic.
std::optional<ValueId> lower_op(ir::Builder& builder, const ir::OpInfo& info, IntrinsicCall call) {
  const auto is_fixed = [](const ir::TypeRule& rule) {
    return rule.form == ir::TypeRule::Form::OneOf && rule.types.size() == 1;
  };
  if (!is_fixed(info.result) || ir::edge_count(info.op) > 0) return std::nullopt;
  std::vector<Type> types;
  for (const ir::TypeRule& rule : info.operands) {
    if (rule.form == ir::TypeRule::Form::Absent) break;
    if (!is_fixed(rule)) return std::nullopt;
    types.push_back(*rule.types.begin());
  }
  ir::Immediate immediate;
  if (info.immediate == ir::ImmediateKind::String && call.message) {
    immediate = builder.intern(*call.message);
    call.operands = call.operands.first(call.operands.size() - 1);
  } else if (info.immediate != ir::ImmediateKind::None) {
    return std::nullopt;
  }
  const auto operands = to_operands(builder, call.operands, types);
  if (!operands) return std::nullopt;
  return from_result(builder, builder.emit(info.op, *operands, immediate));
}

}  // namespace

std::optional<ValueId> lower_intrinsic(ir::Builder& builder, const IntrinsicCall& call) {
  for (const Special& special : specials) {
    if (special.name != call.name || call.operands.size() != 1) continue;
    return from_result(builder, special.lower(builder, to_operand(builder, call.operands[0], special.operand)));
  }
  if (const ir::Primitive* primitive = find_primitive(call.name, own_primitives())) {
    const auto operands = to_operands(builder, call.operands, primitive->parameters);
    if (!operands) return std::nullopt;
    return from_result(builder, builder.emit(Op::CallPrimitive, *operands, declare_primitive(builder.module(), *primitive)));
  }
  const ir::OpInfo* info = ir::find_op(call.name);
  return info != nullptr ? lower_op(builder, *info, call) : std::nullopt;
}

}  // namespace ta::check::tachyon

#include "check/tangent/lowering/intrinsics.h"

#include "check/common/intrinsics.h"

namespace ta::check::tangent {
namespace {

std::span<const NamedPrimitive> primitives() {
  using enum ir::Type;
  using enum ir::Effect;
  constexpr ir::Kinds strings{ir::Kind::String};
  static const std::vector<NamedPrimitive> table = {
      {"low_word", {"tangent::low_word", {Int}, I64}},
      {"round_to_even", {"tangent::round_to_even", {F64}, F64}},
      {"equal", {"tangent::equal", {Any, Any}, Bool, {Reads, Inspects}}},
      {"sort", {"tangent::sort", {Vector}, Void, {Writes, Inspects, Fails}}},

      {"describe", {"tangent::describe", {Any}, String, {Reads, Inspects}}},
      {"format", {"tangent::format", {String, Vector}, String, {Reads, Inspects, Fails}}},
      {"join", {"tangent::join", {String, Vector}, String, {Reads, Inspects}}},
      {"index_of", {"tangent::index_of", {String, String}, I32}},
      {"starts_with", {"tangent::starts_with", {String, String}, Bool}},
      {"ends_with", {"tangent::ends_with", {String, String}, Bool}},
      {"replace", {"tangent::replace", {String, String, String}, String, {Fails}}},
      {"change_case", {"tangent::change_case", {String, Bool}, String}},
      {"trim", {"tangent::trim", {String}, String}},
      {"parse_long", {"tangent::parse_long", {String}, I64, {Fails}}},
      {"parse_double", {"tangent::parse_double", {String}, F64, {Fails}}},

      {"write", {"tangent::write", {String, Bool}, Void, {Writes, Fails}}},
      {"read_line", {"input_line", {}, Any, {Writes, Fails}, {ir::Kind::Nil, ir::Kind::String}}},
      {"read_text", {"tangent::read_text", {String}, String, {Writes, Fails}}},
      {"read_lines", {"file_lines", {String}, Vector, {Reads, Allocates, Fails}, strings}},
      {"write_text", {"replace_file", {String, String}, Void, {Writes, Fails}}},
      {"command_line", {"tangent::command_line", {}, Vector, {Allocates}, strings}},
  };
  return table;
}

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
  const ir::PrimitiveId low_word = declare_primitive(builder.module(), *find_primitive("low_word", primitives()));
  return builder.emit(Op::CallPrimitive, {builder.unbox(value, Type::Int)}, low_word);
}

ValueId call_primitive(Builder& builder, std::string_view name, const Values& arguments) {
  const Conventions conventions{primitives(), coerce, [](ir::Builder&, ValueId result) { return result; }};
  const std::optional<ValueId> result = lower_intrinsic(builder, conventions, name, arguments);
  if (!result) throw BrokenPrelude{std::string(name)};
  return *result;
}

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

// A method of the prelude whose body is `@intrinsic "name";` is an op of the IR, a primitive of the runtime, or one of
// the few things here. Its arguments and its result are converted as its signature says.
#include <algorithm>

#include "check/common/intrinsics.h"
#include "check/tangent/declarations/declarations.h"
#include "check/tangent/lowering/lowering.h"

namespace ta::check::tangent {
namespace {

using ir::Op;
using ir::ValueId;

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

ValueId Lowering::primitive(std::string_view name, const Values& arguments) {
  const Conventions conventions{primitives(), coerce, [](ir::Builder&, ValueId result) { return result; }};
  const std::optional<ValueId> result = check::lower_intrinsic(builder(), conventions, name, arguments);
  if (!result) throw BrokenPrelude{std::string(name)};
  return *result;
}

// `(condition) (if true) (if false)?`
ValueId Lowering::choose(const Expression& call) {
  const ValueId condition = lower(*call.operands[0]);
  ir::Join join(builder(), representation_of(call.type));
  builder().divert_if(condition, [&] { join.arrive(force(*call.operands[1])); });
  join.arrive(call.operands.size() > 2 ? force(*call.operands[2]) : ValueId());
  return join.enter();
}

// The text of a value whose class has no `ToString`. An enum's values and types have their names in them.
ValueId Lowering::describe(ValueId value) {
  require_object(value);
  ir::Join join(builder(), ir::Type::Any);
  const ir::StringId name = builder().intern("$name");
  builder().divert_if(builder().emit(Op::Is, {value}, ir::Kinds{ir::Kind::String}), [&] { join.arrive(value); });
  builder().divert_if(builder().emit(Op::MemberHas, {value}, name),
                      [&] { join.arrive(builder().emit(Op::MemberGet, {value}, name)); });
  join.arrive(builder().box(primitive("describe", {value})));
  return join.enter();
}

ValueId Lowering::lower_intrinsic(const Expression& call, std::string_view name) {
  const std::vector<Expression*>& operands = call.operands;
  if (name == "choose") return choose(call);
  if (name == "has_exited") return has_exited(*operands[0]);
  if (name == "visit") {
    lower(*operands[1]);
    lower_visit(call);
    return {};
  }
  if (name == "renew") {
    renew(operands[0]->variable, lower(*operands[1]));
    return {};
  }

  Values arguments;
  Values strings;
  for (size_t i = 0; i < operands.size(); ++i) {
    const Expression& operand = *operands[i];
    const Parameter& parameter = call.phrase->parameters[i];
    if (parameter.role == Parameter::Role::Kind) continue;
    const bool is_text = parameter.role == Parameter::Role::Value && parameter.type->is(Type::Form::String);
    const bool is_literal = is_text && operand.is(Expression::Form::String);
    arguments.push_back(is_literal ? builder().string(checker_.program[operand.literal].text) : lower(operand));
    if (is_text && !is_literal) strings.push_back(arguments.back());
  }
  at(call.span);
  for (const ValueId each : strings) require_object(each);

  ValueId result;
  if (name == "cast") {
    result = arguments[0];
  } else if (name == "describe") {
    result = describe(arguments[0]);
  } else if (const ir::OpInfo* op = find_generic_op(name);
             op != nullptr && builder().type_of(arguments[0]) != ir::Type::Any) {
    for (ValueId& each : arguments) each = builder().convert(each, builder().type_of(arguments[0]));
    result = builder().emit(op->op, arguments);
  } else {
    result = primitive(name, arguments);
  }
  // A length or a position is an i64 that an `int` can hold.
  return coerce(builder(), result, representation_of(call.type));
}

}  // namespace ta::check::tangent

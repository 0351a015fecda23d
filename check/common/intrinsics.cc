#include "check/common/intrinsics.h"

namespace ta::check {
namespace {

using ir::Op;
using ir::Type;
using ir::ValueId;
using Form = ir::TypeRule::Form;

struct Callee {
  Op op;
  ir::Immediate immediate = {};
  ir::Signature signature = {};
};

bool remove_prefix(std::string_view& text, std::string_view prefix) {
  const bool found = text.starts_with(prefix);
  if (found) text.remove_prefix(prefix.size());
  return found;
}

std::optional<Callee> find_test(std::string_view name) {
  if (!remove_prefix(name, "is.")) return std::nullopt;
  if (name == "number") return Callee{Op::Is, ir::Kinds{ir::Kind::Integer, ir::Kind::Float}, {{Type::Any}, Type::Bool}};
  for (const ir::KindInfo& row : ir::kind_table) {
    if (row.name == name) return Callee{Op::Is, ir::Kinds{row.kind}, {{Type::Any}, Type::Bool}};
  }
  return std::nullopt;
}

std::optional<Callee> find_failure(std::string_view name) {
  if (name == "fail") name = "fail.other";
  if (!remove_prefix(name, "fail.")) return std::nullopt;
  for (const ir::FailureInfo& row : ir::failure_table) {
    if (row.name == name) return Callee{Op::Fail, ir::Complaint{row.kind, {}}};
  }
  return std::nullopt;
}

std::optional<Callee> find_op(std::string_view name) {
  if (name == "int.of_float") return Callee{Op::IntOf, {}, {{Type::F64}, Type::Int}};
  Type chosen = name.starts_with("float.") ? Type::F64 : name.starts_with("int.") ? Type::Int : Type::Void;
  const ir::OpInfo* info = ir::find_op(name);
  if (info == nullptr && (remove_prefix(name, "int.") || remove_prefix(name, "float."))) info = ir::find_op(name);
  if (info == nullptr || ir::edge_count(info->op) > 0 || ir::is_constant(info->op)) return std::nullopt;

  const auto type_for = [&](const ir::TypeRule& rule) -> std::optional<Type> {
    if (rule.form == Form::OneOf && rule.types.size() == 1) return *rule.types.begin();
    const bool is_chosen =
        chosen != Type::Void && (rule.form == Form::Same || (rule.form == Form::OneOf && rule.types.has(chosen)));
    return is_chosen ? std::optional(chosen) : std::nullopt;
  };
  const std::optional<Type> result = type_for(info->result);
  if (!result) return std::nullopt;
  Callee callee{.op = info->op, .signature = {{}, *result}};
  for (const ir::TypeRule& rule : info->operands) {
    if (rule.form == Form::Absent || rule.form == Form::Repeated) break;
    const std::optional<Type> type = type_for(rule);
    if (!type) return std::nullopt;
    callee.signature.parameters.push_back(*type);
  }
  return callee;
}

// Takes the op's immediate off the end of the arguments. Says whether it could.
bool take_immediate(const ir::Builder& builder, Callee& callee, std::span<const ValueId>& arguments) {
  using enum ir::ImmediateKind;
  const ir::ImmediateKind kind = info_of(callee.op).immediate;
  if (kind != String && kind != Key && kind != Complaint) return kind == None || callee.immediate.index() != 0;
  const ir::Instruction* literal = arguments.empty() ? nullptr : builder.definition(arguments.back());
  if (literal == nullptr || literal->op != Op::String) return false;
  if (auto* complaint = std::get_if<ir::Complaint>(&callee.immediate)) {
    complaint->message = literal->get<ir::StringId>();
  } else {
    callee.immediate = literal->immediate;
  }
  arguments = arguments.first(arguments.size() - 1);
  return true;
}

ValueId trusted_operand(ir::Builder& builder, ValueId value, Type type) {
  return type == Type::I64 ? builder.emit(Op::Saturate, {builder.unbox(value, Type::Int)}) : builder.unbox(value, type);
}

ValueId trusted_result(ir::Builder& builder, ValueId result) {
  if (!result) return builder.nil();
  return ir::integer_types.has(builder.type_of(result)) ? builder.emit(Op::IntOf, {builder.convert(result, Type::I64)})
                                                        : result;
}

}  // namespace

const Conventions trusting_conventions{trusted_operand, trusted_result};

std::optional<ValueId> lower_intrinsic(ir::Builder& builder, const Conventions& conventions, std::string_view name,
                                       std::span<const ValueId> arguments) {
  std::optional<Callee> callee = find_test(name);
  if (!callee) callee = find_failure(name);
  const ir::Primitive* primitive = ir::find_primitive(builder.module().runtime, name);
  if (primitive != nullptr) {
    callee = {
        Op::CallPrimitive, declare_primitive(builder.module(), *primitive), {primitive->parameters, primitive->result}};
  } else if (!callee) {
    callee = find_op(name);
  }
  if (!callee || !take_immediate(builder, *callee, arguments) ||
      arguments.size() != callee->signature.parameters.size())
    return std::nullopt;

  ir::Values operands;
  for (size_t i = 0; i < arguments.size(); ++i)
    operands.push_back(conventions.to_operand(builder, arguments[i], callee->signature.parameters[i]));
  const ValueId result = builder.emit_as(callee->signature.result, callee->op, std::move(operands), callee->immediate);
  if (primitive != nullptr && primitive->effects.has(ir::Effect::Stops)) builder.emit(Op::Unreachable);
  return conventions.from_result(builder, result);
}

}  // namespace ta::check

#include "opt/edit/folding.h"

#include "check/ir/constants.h"
#include "opt/analysis/inference.h"
#include "opt/edit/rewriter.h"

namespace ta::opt {
namespace {

using namespace ir;

class Folder {
 public:
  explicit Folder(Builder& builder) : builder_(builder) {}

  bool branch(Instruction& instruction);
  ValueId simplified(const Instruction& instruction);

 private:
  Type type_of(ValueId value) const { return builder_.type_of(value); }

  const Instruction* made_by(ValueId value, Op op) const {
    const Instruction* definition = value ? builder_.definition(value) : nullptr;
    return definition != nullptr && definition->op == op ? definition : nullptr;
  }

  // The operand of the `op` that gives the value, if one does.
  ValueId under(ValueId value, Op op) const {
    const Instruction* definition = made_by(value, op);
    return definition != nullptr ? definition->operands[0] : ValueId::none();
  }

  const Immediate* constant(ValueId value) const {
    const Instruction* definition = made_by(value, type_of(value) == Type::F64 ? Op::Float : Op::Integer);
    return definition != nullptr ? &definition->immediate : nullptr;
  }

  Kinds kinds_of(ValueId value) const {
    if (const ValueId inner = under(value, Op::Box)) return info_of(type_of(inner)).kinds;
    if (const Instruction* require = made_by(value, Op::Require)) return require->get<Check>().kinds;
    return made_by(value, Op::Nil) != nullptr ? Kinds{Kind::Nil} : all_kinds;
  }

  ValueId proven_under(ValueId value, Op op) const {
    const Instruction* definition = made_by(value, op);
    return definition != nullptr && definition->proven ? definition->operands[0] : ValueId::none();
  }

  // The value of another type that this one is an exact conversion of, if there is one.
  ValueId exact_source(ValueId value) const {
    return proven_under(value, type_of(value) == Type::Int ? Op::IntOf : Op::Convert);
  }

  ValueId identity(const Instruction& instruction) {
    const ValueId left = instruction.operands[0];
    const ValueId right = instruction.operands[1];
    if (!kinds_of(left).meets(kinds_of(right))) return builder_.boolean(false);
    const ValueId truth = under(left, Op::Box);
    const ValueId other = under(right, Op::Box);
    if (!truth || !other || type_of(truth) != Type::Bool || constant(other) == nullptr) return ValueId::none();
    return std::get<int64_t>(*constant(other)) != 0 ? truth : builder_.emit(Op::Not, {truth});
  }

  ValueId on_constants(const Instruction& instruction) {
    const Immediate* left = constant(instruction.operands.front());
    const Immediate* right = constant(instruction.operands.back());
    if (left == nullptr || right == nullptr || !instruction.result || instruction.op == Op::Box) return ValueId::none();
    const Type type = type_of(instruction.result);
    const auto value = evaluate_constant(instruction.op, type_of(instruction.operands[0]), type, *left, *right);
    return value ? builder_.emit_as(type, type == Type::F64 ? Op::Float : Op::Integer, {}, *value) : ValueId::none();
  }

  ValueId test(Kinds possible, Kinds wanted) {
    return possible.within(wanted) || !possible.meets(wanted) ? builder_.boolean(possible.meets(wanted))
                                                              : ValueId::none();
  }

  ValueId conversion(const Instruction& instruction) {
    const ValueId operand = instruction.operands[0];
    const Type type = type_of(instruction.result);
    if (type_of(operand) == type) return operand;
    const ValueId source = exact_source(operand);
    if (!source) return ValueId::none();
    if (type_of(source) == type) return source;
    const bool keeps_value = type_of(operand) == Type::F64 && type == Type::I64 && type_of(source) != Type::U64;
    return keeps_value ? builder_.convert(source, type) : ValueId::none();
  }

  // Two doubles or unbounded integers that are exactly machine integers compare as those do.
  ValueId comparison(const Instruction& instruction) {
    const Values& operands = instruction.operands;
    const Type type = type_of(operands[0]);
    const auto is_integer = [&](ValueId value) {
      if (const ValueId source = exact_source(value)) return type_of(source) != Type::U64;
      const Immediate* number = constant(value);
      return number != nullptr && (type == Type::Int || Range::of_float(std::get<double>(*number)).suits_integers());
    };
    if ((type != Type::F64 && type != Type::Int) || !is_integer(operands[0]) || !is_integer(operands[1]))
      return ValueId::none();
    return builder_.emit(instruction.op, {convert_exactly(builder_, operands[0], Type::I64),
                                          convert_exactly(builder_, operands[1], Type::I64)});
  }

  ValueId call(const Instruction& instruction) {
    const ValueId closure = under(instruction.operands[0], Op::Box);
    const Instruction* maker = made_by(closure, Op::ClosureNew);
    if (maker == nullptr) return ValueId::none();
    const FunctionId callee = maker->get<FunctionId>();
    if (!takes_arguments(builder_.module().functions[callee], instruction.operands.size() - 1)) return ValueId::none();
    return call_directly(builder_, callee, instruction.operands);
  }

  Builder& builder_;
};

bool Folder::branch(Instruction& instruction) {
  bool changed = false;
  while (const ValueId opposite = under(instruction.operands[0], Op::Not)) {
    instruction.operands[0] = opposite;
    std::swap(instruction.edges[0], instruction.edges[1]);
    changed = true;
  }
  const Immediate* truth = constant(instruction.operands[0]);
  if (truth == nullptr && instruction.edges[0] != instruction.edges[1]) return changed;
  const size_t taken = truth != nullptr && std::get<int64_t>(*truth) == 0 ? 1 : 0;
  instruction = {.op = Op::Jump, .site = instruction.site, .edges = {instruction.edges[taken]}};
  return true;
}

ValueId Folder::simplified(const Instruction& instruction) {
  const ValueId operand = instruction.operands[0];
  if (const ValueId value = on_constants(instruction)) return value;
  switch (instruction.op) {
    case Op::Refine: return operand;
    case Op::Not: return under(operand, Op::Not);
    case Op::Box: return under(operand, Op::Unbox);
    case Op::Unbox: {
      const ValueId inner = under(operand, Op::Box);
      const Type type = type_of(instruction.result);
      if (inner && Types{type_of(inner), type} == Types{Type::I64, Type::Int})
        return convert_exactly(builder_, inner, type);
      return inner && type_of(inner) == type ? inner : ValueId::none();
    }
    case Op::Require:
      return instruction.proven || kinds_of(operand).within(instruction.get<Check>().kinds) ? operand : ValueId::none();
    case Op::Is: return test(kinds_of(operand), instruction.get<Kinds>());
    case Op::AnyEqual:
    case Op::Identical: return identity(instruction);
    case Op::IntOf: return instruction.proven ? proven_under(operand, Op::Saturate) : ValueId::none();
    case Op::Saturate: return proven_under(operand, Op::IntOf);
    case Op::IntToFloat: {
      const ValueId source = proven_under(operand, Op::IntOf);
      return source ? builder_.convert(source, Type::F64) : ValueId::none();
    }
    case Op::StringEqual:
      for (const size_t side : {0, 1}) {
        const Instruction* literal = made_by(instruction.operands[side], Op::String);
        if (literal != nullptr)
          return builder_.emit(Op::StringIs, {instruction.operands[1 - side]}, literal->immediate);
      }
      return ValueId::none();
    case Op::Convert:
    case Op::Truncate:
    case Op::Whole:
    case Op::Floor: return conversion(instruction);
    case Op::Equal:
    case Op::Less:
    case Op::LessEqual: return comparison(instruction);
    case Op::ShapeIs:
    case Op::ClosureIs: {
      const Instruction* maker = made_by(operand, instruction.op == Op::ShapeIs ? Op::RecordNew : Op::ClosureNew);
      return maker != nullptr ? builder_.boolean(maker->immediate == instruction.immediate) : ValueId::none();
    }
    case Op::CaptureGet: {
      const Instruction* maker = made_by(operand, Op::ClosureNew);
      const auto [function, index] = instruction.get<Capture>();
      return maker != nullptr && maker->get<FunctionId>() == function ? maker->operands[index] : ValueId::none();
    }
    case Op::CallValue: return call(instruction);
    default: return ValueId::none();
  }
}

}  // namespace

ValueId fold_value(Builder& builder, const Instruction& instruction) {
  return instruction.operands.empty() ? ValueId::none() : Folder(builder).simplified(instruction);
}

bool fold_branch(Builder& builder, Instruction& branch) { return Folder(builder).branch(branch); }

}  // namespace ta::opt

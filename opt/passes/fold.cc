// Simplifies an instruction by looking at those that give its operands: constants, conversions that cancel, and
// closures that are used where they are made. Algebra on machine types is left to the C++ compiler.
#include "check/ir/constants.h"
#include "opt/analysis/inference.h"
#include "opt/edit/rewriter.h"
#include "opt/passes/passes.h"

namespace ta::opt {
namespace {

using namespace ir;
using Verdict = Rewriter::Verdict;

class Folder {
 public:
  Folder(Module& module, Function& function) : module_(module), rewriter_(module, function) {}

  bool run() {
    return rewriter_.run([&](Instruction& instruction) {
      rewriter_.substitution.apply(instruction);
      if (instruction.op == Op::Branch) return branch(instruction);
      if (instruction.operands.empty()) return Verdict::Keep;
      const ValueId simpler = simplified(instruction);
      return simpler ? rewriter_.replace(instruction, simpler) : Verdict::Keep;
    });
  }

 private:
  Type type_of(ValueId value) const { return rewriter_.type_of(value); }

  const Instruction* made_by(ValueId value, Op op) const {
    const Instruction* definition = value ? rewriter_.definition(value) : nullptr;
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
    if (!kinds_of(left).meets(kinds_of(right))) return rewriter_.boolean(false);
    const ValueId truth = under(left, Op::Box);
    const ValueId other = under(right, Op::Box);
    if (!truth || !other || type_of(truth) != Type::Bool || constant(other) == nullptr) return ValueId::none();
    return std::get<int64_t>(*constant(other)) != 0 ? truth : rewriter_.emit(Op::Not, {truth});
  }

  Verdict branch(Instruction& instruction) {
    Verdict verdict = Verdict::Keep;
    while (const ValueId opposite = under(instruction.operands[0], Op::Not)) {
      instruction.operands[0] = opposite;
      std::swap(instruction.edges[0], instruction.edges[1]);
      verdict = Verdict::Changed;
    }
    const Immediate* truth = constant(instruction.operands[0]);
    if (truth == nullptr && instruction.edges[0] != instruction.edges[1]) return verdict;
    const Edge& taken = instruction.edges[truth != nullptr && std::get<int64_t>(*truth) == 0 ? 1 : 0];
    rewriter_.jump(taken.target, taken.arguments);
    return Verdict::Replaced;
  }

  // None if nothing simpler is known.
  ValueId simplified(const Instruction& instruction) {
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
          return convert_exactly(rewriter_, inner, type);
        return inner && type_of(inner) == type ? inner : ValueId::none();
      }
      case Op::Require:
        return instruction.proven || kinds_of(operand).within(instruction.get<Check>().kinds) ? operand
                                                                                              : ValueId::none();
      case Op::Is: return test(kinds_of(operand), instruction.get<Kinds>());
      case Op::AnyEqual:
      case Op::Identical: return identity(instruction);
      case Op::IntOf: return instruction.proven ? proven_under(operand, Op::Saturate) : ValueId::none();
      case Op::Saturate: return proven_under(operand, Op::IntOf);
      case Op::IntToFloat: {
        const ValueId source = proven_under(operand, Op::IntOf);
        return source ? rewriter_.convert(source, Type::F64) : ValueId::none();
      }
      case Op::StringEqual:
        for (const size_t side : {0, 1}) {
          const Instruction* literal = made_by(instruction.operands[side], Op::String);
          if (literal != nullptr)
            return rewriter_.emit(Op::StringIs, {instruction.operands[1 - side]}, literal->immediate);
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
        return maker != nullptr ? rewriter_.boolean(maker->immediate == instruction.immediate) : ValueId::none();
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

  ValueId on_constants(const Instruction& instruction) {
    const Immediate* left = constant(instruction.operands.front());
    const Immediate* right = constant(instruction.operands.back());
    if (left == nullptr || right == nullptr || !instruction.result || instruction.op == Op::Box) return ValueId::none();
    const Type type = type_of(instruction.result);
    const auto value = evaluate_constant(instruction.op, type_of(instruction.operands[0]), type, *left, *right);
    return value ? rewriter_.emit_as(type, type == Type::F64 ? Op::Float : Op::Integer, {}, *value) : ValueId::none();
  }

  ValueId test(Kinds possible, Kinds wanted) {
    return possible.within(wanted) || !possible.meets(wanted) ? rewriter_.boolean(possible.meets(wanted))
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
    return keeps_value ? rewriter_.convert(source, type) : ValueId::none();
  }

  // Two doubles or unbounded integers that are exactly machine integers compare as those do.
  ValueId comparison(const Instruction& instruction) {
    const std::vector<ValueId>& operands = instruction.operands;
    const Type type = type_of(operands[0]);
    const auto is_integer = [&](ValueId value) {
      if (const ValueId source = exact_source(value)) return type_of(source) != Type::U64;
      const Immediate* number = constant(value);
      return number != nullptr && (type == Type::Int || Range::of_float(std::get<double>(*number)).suits_integers());
    };
    if ((type != Type::F64 && type != Type::Int) || !is_integer(operands[0]) || !is_integer(operands[1]))
      return ValueId::none();
    return rewriter_.emit(instruction.op, {convert_exactly(rewriter_, operands[0], Type::I64),
                                           convert_exactly(rewriter_, operands[1], Type::I64)});
  }

  ValueId call(const Instruction& instruction) {
    const ValueId closure = under(instruction.operands[0], Op::Box);
    const Instruction* maker = made_by(closure, Op::ClosureNew);
    if (maker == nullptr) return ValueId::none();
    const FunctionId callee = maker->get<FunctionId>();
    if (!takes_arguments(module_.functions[callee], instruction.operands.size() - 1)) return ValueId::none();
    return call_directly(rewriter_, callee, instruction.operands);
  }

  Module& module_;
  Rewriter rewriter_;
};

}  // namespace

bool fold(Module& module, Function& function) { return Folder(module, function).run(); }

}  // namespace ta::opt

// Computes with 64-bit integers where unbounded ones are provably small, and where doubles are provably whole, never
// -0, and within 2^62. A double's result that may pass 2^53 is rounded as it would have been, so nothing can tell.
//
// In place of doubles, integers pay where they index, mask or take remainders, and converting to them costs. So the
// candidates are grouped by the flow between them, and a group that comes from doubles in memory and has no such use
// stays as it is.
#include <algorithm>

#include "opt/analysis/inference.h"
#include "opt/edit/retype.h"
#include "opt/edit/rewriter.h"
#include "opt/passes/passes.h"

namespace ta::opt {
namespace {

using namespace ir;
using Verdict = Rewriter::Verdict;

std::optional<Op> integer_op_for(Op op) {
  switch (op) {
    case Op::FloatAdd: return Op::Add;
    case Op::FloatSubtract: return Op::Subtract;
    case Op::FloatMultiply: return Op::Multiply;
    case Op::FloatRemainder: return Op::Remainder;
    case Op::FloatNegate: return Op::Negate;
    case Op::FloatMinimum: return Op::Minimum;
    case Op::FloatMaximum: return Op::Maximum;
    default: return std::nullopt;
  }
}

// On machine integers these mean the same, so long as the result fits and a count is below the width.
bool has_machine_form(Op op) {
  constexpr Op ops[] = {Op::Add, Op::Subtract, Op::Multiply, Op::Negate,     Op::Divide,    Op::Remainder, Op::Modulo,
                        Op::And, Op::Or,       Op::Xor,      Op::Complement, Op::ShiftLeft, Op::ShiftRight};
  return std::find(std::begin(ops), std::end(ops), op) != std::end(ops);
}

bool is_small(const Fact& fact) { return !fact.never() && fact.range.is_small(); }

// Unbounded integers need no choosing: a machine integer is always the cheaper.
bool rewrite_unbounded(Module& module, FunctionId id, const Facts& facts) {
  Rewriter rewriter(module, module.functions[id]);
  const auto is_small_int = [&](ValueId value) {
    return value && rewriter.type_of(value) == Type::Int && is_small(facts.of(id, value));
  };
  const auto is_immediate = [&](ValueId value) {
    return is_small_int(value) && facts.of(id, value).range.is_immediate();
  };
  const auto narrowed = [&](Values operands) {
    for (ValueId& operand : operands) operand = convert_exactly(rewriter, operand, Type::I64);
    return operands;
  };
  const auto machine_result = [&](const Instruction& instruction) {
    const Op op = instruction.op;
    const Values& operands = instruction.operands;
    if (op == Op::Unbox && is_immediate(instruction.result)) return rewriter.unbox(operands[0], Type::I64);
    if (op == Op::Box && is_immediate(operands[0])) return rewriter.emit(op, narrowed(operands));
    if (operands.empty() || !std::all_of(operands.begin(), operands.end(), is_small_int)) return ValueId::none();
    if (op == Op::Equal || op == Op::Less || op == Op::LessEqual) return rewriter.emit(op, narrowed(operands));
    if (op == Op::IntToFloat) return rewriter.convert(narrowed(operands)[0], Type::F64);
    if (!has_machine_form(op) || !is_small_int(instruction.result)) return ValueId::none();
    if ((op == Op::ShiftLeft || op == Op::ShiftRight) && !facts.of(id, operands[1]).range.within(0, 63))
      return ValueId::none();
    const ValueId result = rewriter.emit(op, narrowed(operands));
    const bool divides = op == Op::Divide || op == Op::Remainder || op == Op::Modulo;
    const bool may_be_negative =
        facts.of(id, operands.front()).range.low < 0 || facts.of(id, operands.back()).range.low < 0;
    return divides && may_be_negative ? result : rewriter.proven(result);
  };
  return rewriter.run([&](const Instruction& instruction) {
    const ValueId result = machine_result(instruction);
    if (!result) return Verdict::Keep;
    return rewriter.replace(instruction, rewriter.type_of(instruction.result) == Type::Int
                                             ? convert_exactly(rewriter, result, Type::Int)
                                             : result);
  });
}

// The candidates, joined into groups by union-find.
class Groups {
 public:
  using MemberId = Id<struct MemberTag>;

  Groups(const Module& module, const Facts& facts) {
    for (const GlobalId id : module.globals.ids()) globals_.add(add(module.globals[id].type, facts.of(id)));
    for (const FunctionId id : module.functions.ids()) {
      const Function& function = module.functions[id];
      results_.add(add(function.result, facts.result_of(id)));
      values_.add({});
      for (const ValueId value : function.values.ids())
        values_[id].add(add(function.type_of(value), facts.of(id, value)));
    }
    for (const FunctionId id : module.functions.ids()) {
      for_each_instruction(module.functions[id],
                           [&](const Instruction& instruction) { connect(module, id, instruction); });
    }
  }

  // None for what is no candidate.
  MemberId of(FunctionId id, ValueId value) const {
    return values_[id].contains(value) ? values_[id][value] : MemberId::none();
  }
  MemberId of(GlobalId id) const { return globals_[id]; }
  MemberId result_of(FunctionId id) const { return results_[id]; }

  bool uses_integers(MemberId member) {
    return member && (members_[root(member)].has_integer_use || !members_[root(member)].has_float_source);
  }

 private:
  struct Member {
    MemberId parent;
    bool has_integer_use = false;
    bool has_float_source = false;
  };

  MemberId add(Type type, const Fact& fact) {
    return type == Type::F64 && fact.range.suits_integers() ? members_.add({members_.next_id()}) : MemberId::none();
  }

  MemberId root(MemberId member) {
    while (members_[member].parent != member)
      member = members_[member].parent = members_[members_[member].parent].parent;
    return member;
  }

  void join(MemberId left, MemberId right) {
    if (!left || !right) return;
    const MemberId kept = root(left);
    Member& merged = members_[root(right)];
    members_[kept].has_integer_use |= merged.has_integer_use;
    members_[kept].has_float_source |= merged.has_float_source;
    merged.parent = kept;
  }

  void mark(MemberId member, bool Member::*flag) {
    if (member) members_[root(member)].*flag = true;
  }

  void connect(const Module& module, FunctionId id, const Instruction& instruction) {
    const MemberId result = of(id, instruction.result);
    const auto operand = [&](size_t index) { return of(id, instruction.operands[index]); };
    for (const Edge& edge : instruction.edges) {
      const Values& parameters = module.functions[id].blocks[edge.target].parameters;
      for (size_t i = 0; i < parameters.size(); ++i) join(of(id, parameters[i]), of(id, edge.arguments[i]));
    }
    if (integer_op_for(instruction.op)) {
      for (size_t i = 0; i < instruction.operands.size(); ++i) join(result, operand(i));
    }
    switch (instruction.op) {
      // A constant suits either type, and would only tie together all the groups that use it.
      case Op::Float: values_[id][instruction.result] = MemberId::none(); return;
      case Op::Refine: return join(result, operand(0));
      case Op::GlobalGet: return join(result, of(instruction.get<GlobalId>()));
      case Op::GlobalSet: return join(operand(0), of(instruction.get<GlobalId>()));
      case Op::Return: return instruction.operands.empty() ? void() : join(operand(0), result_of(id));
      case Op::Call: {
        const FunctionId callee = instruction.get<FunctionId>();
        const Values& parameters = module.functions[callee].parameters();
        for (size_t i = 0; i < parameters.size(); ++i) join(operand(i), of(callee, parameters[i]));
        return join(result, result_of(callee));
      }
      case Op::Whole:
      case Op::Truncate: return mark(operand(0), &Member::has_integer_use);
      case Op::FloatRemainder: return mark(result, &Member::has_integer_use);
      case Op::Unbox: return mark(result, &Member::has_float_source);
      default: return;
    }
  }

  IdVector<MemberId, Member> members_;
  IdVector<GlobalId, MemberId> globals_;
  IdVector<FunctionId, MemberId> results_;
  IdVector<FunctionId, IdVector<ValueId, MemberId>> values_;
};

bool rewrite_arithmetic(Module& module, FunctionId id, const Facts& facts, Groups& groups) {
  Rewriter rewriter(module, module.functions[id]);
  const auto integer_result = [&](const Instruction& instruction) {
    const Values& operands = instruction.operands;
    if (instruction.op == Op::FloatFloor) return rewriter.emit(Op::Floor, operands);
    if (instruction.op == Op::Convert && !instruction.proven && rewriter.type_of(operands[0]) == Type::I64)
      return operands[0];
    const std::optional<Op> op = integer_op_for(instruction.op);
    const auto suits = [&](ValueId operand) { return facts.of(id, operand).range.suits_integers(); };
    if (!op || !suits(operands.front()) || !suits(operands.back())) return ValueId::none();
    Values integers = operands;
    for (ValueId& operand : integers) operand = convert_exactly(rewriter, operand, Type::I64);
    const ValueId result = rewriter.emit(*op, std::move(integers));
    // Nothing this small wraps; and a remainder that cannot be -0 has no negative dividend.
    return *op != Op::Remainder || facts.of(id, operands[1]).range.low > 0 ? rewriter.proven(result) : result;
  };
  return rewriter.run([&](const Instruction& instruction) {
    if (!groups.uses_integers(groups.of(id, instruction.result))) return Verdict::Keep;
    ValueId result = integer_result(instruction);
    if (!result) return Verdict::Keep;
    if (!facts.of(id, instruction.result).range.within(1 - 0x1p53, 0x1p53 - 1))
      result = rewriter.emit(Op::RoundAsFloat, {result});
    return rewriter.replace(instruction, convert_exactly(rewriter, result, Type::F64));
  });
}

}  // namespace

bool use_integers(Module& module) {
  const Facts facts(module);
  Groups groups(module, facts);
  bool changed = false;
  for (const FunctionId id : module.functions.ids()) {
    changed |= rewrite_arithmetic(module, id, facts, groups);
    changed |= rewrite_unbounded(module, id, facts);
  }

  const auto chosen = [&](Groups::MemberId member, const Fact& fact, Type old) {
    return groups.uses_integers(member) || (old == Type::Int && is_small(fact)) ? Type::I64 : old;
  };
  changed |= retype(
      module, {
                  .parameter =
                      [&](FunctionId id, ValueId value) {
                        return chosen(groups.of(id, value), facts.of(id, value), module.functions[id].type_of(value));
                      },
                  .result =
                      [&](FunctionId id) {
                        return chosen(groups.result_of(id), facts.result_of(id), module.functions[id].result);
                      },
                  .global = [&](GlobalId id) { return chosen(groups.of(id), facts.of(id), module.globals[id].type); },
                  .convert = convert_exactly,
              });
  return changed;
}

}  // namespace ta::opt

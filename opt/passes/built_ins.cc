// Gives each call that may be of a built-in method a direct call of it, behind a guard. It needs no inference, and
// comes before any: in a method that all callers shared, all the program's vectors and their elements would meet.
//
// The guard is the receiver's kind, and whether what was looked up is still the setup's closure. Inference nearly
// always proves the second, and most often the first.
#include <map>
#include <set>

#include "opt/analysis/inference.h"
#include "opt/edit/rewriter.h"
#include "opt/passes/passes.h"

namespace ta::opt {
namespace {

using namespace ir;
using Verdict = Rewriter::Verdict;

struct Method {
  Kinds receiver;
  FunctionId function;
};
using Methods = std::multimap<StringId, Method>;

// The closures in the records that the setup makes the prototypes of kinds. A wrong guess would do no harm.
Methods find_methods(const Module& module) {
  const Function& setup = module.functions[module.setup];
  const auto definitions = find_definitions(setup);
  const auto roots = find_roots(setup);
  IdVector<GlobalId, const Instruction*> stored(module.globals.size());
  const auto maker_of = [&](ValueId value) {
    const Instruction* maker = definitions[roots[value]];
    return maker != nullptr && maker->op == Op::GlobalGet ? stored[maker->get<GlobalId>()] : maker;
  };

  Methods methods;
  for_each_instruction(setup, [&](const Instruction& each) {
    if (each.op == Op::GlobalSet) stored[each.get<GlobalId>()] = maker_of(each.operands[0]);
    const Instruction* record = each.op == Op::PrototypeSet ? maker_of(each.operands[0]) : nullptr;
    for (size_t i = 0; record != nullptr && record->op == Op::RecordNew && i < record->operands.size(); ++i) {
      const Instruction* closure = maker_of(record->operands[i]);
      if (closure == nullptr || closure->op != Op::ClosureNew) continue;
      methods.emplace(module.shapes[record->get<ShapeId>()].keys[i],
                      Method{each.get<Kinds>(), closure->get<FunctionId>()});
    }
  });
  return methods;
}

class Guesser {
 public:
  Guesser(Module& module, Function& function, const Methods& methods) : rewriter_(module, function) {
    const auto definitions = find_definitions(function);
    const auto roots = find_roots(function);
    for_each_instruction(function, [&](const Instruction& call) {
      const Instruction* read =
          call.op == Op::CallValue && call.operands.size() > 1 ? definitions[call.operands[0]] : nullptr;
      if (read == nullptr || read->op != Op::MemberGet || roots[read->operands[0]] != roots[call.operands[1]]) return;
      const auto [first, last] = methods.equal_range(read->get<StringId>());
      std::vector<Guess> fitting;
      for (auto each = first; each != last; ++each) {
        if (takes_arguments(module.functions[each->second.function], call.operands.size() - 1))
          fitting.push_back({each->second});
      }
      if (!fitting.empty() && guesses_.try_emplace(read->result, std::move(fitting)).second) calls_.insert(call.result);
    });
  }

  bool run() {
    return !guesses_.empty() && rewriter_.run([&](const Instruction& instruction) {
      if (calls_.contains(instruction.result)) return rewriter_.replace(instruction, call(instruction));
      const auto found = guesses_.find(instruction.result);
      if (found == guesses_.end()) return Verdict::Keep;
      for (Guess& guess : found->second) guess.holds = test(instruction, guess.method);
      return Verdict::Changed;
    });
  }

 private:
  struct Guess {
    Method method;
    ValueId holds = {};  // Or else the receiver is of another kind.
  };

  // It looks the member up once more, where the receiver is known to be of the kind. That is before the arguments are
  // worked out, which may change the member.
  ValueId test(const Instruction& read, const Method& method) {
    const ValueId receiver = read.operands[0];
    return rewriter_.truth_of([&](BlockId yes, BlockId no) {
      rewriter_.divert_if(rewriter_.emit(Op::Is, {receiver}, method.receiver), [&] {
        const ValueId found = rewriter_.emit(Op::MemberGet, {receiver}, read.immediate);
        rewriter_.divert_if(rewriter_.emit(Op::Is, {found}, Kinds{Kind::Closure}), [&] {
          rewriter_.branch(rewriter_.emit(Op::ClosureIs, {rewriter_.unbox(found, Type::Closure)}, method.function), yes,
                           no);
        });
        rewriter_.jump(no);
      });
      rewriter_.jump(yes);
    });
  }

  ValueId call(const Instruction& call) {
    Join join(rewriter_, Type::Any);
    const auto call_anyway = [&] { join.arrive(rewriter_.emit(Op::CallValue, call.operands)); };
    for (const Guess& guess : guesses_[call.operands[0]]) {
      rewriter_.divert_if(rewriter_.emit(Op::Is, {call.operands[1]}, guess.method.receiver), [&] {
        rewriter_.divert_if(guess.holds,
                            [&] { join.arrive(call_directly(rewriter_, guess.method.function, call.operands)); });
        call_anyway();
      });
    }
    call_anyway();
    return join.enter();
  }

  Rewriter rewriter_;
  std::map<ValueId, std::vector<Guess>> guesses_;  // By the callee.
  std::set<ValueId> calls_;
};

}  // namespace

bool guess_built_ins(Module& module) {
  // Foreign code may replace any of them, so no guard would be proven, and each costs a lookup.
  if (!module.setup || has_foreign_code(module)) return false;
  const Methods methods = find_methods(module);
  bool changed = false;
  for (Function& function : module.functions) changed |= !methods.empty() && Guesser(module, function, methods).run();
  return changed;
}

}  // namespace ta::opt

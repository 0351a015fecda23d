// Turns a call of a value into direct calls of the few functions that it can reach. A method is chosen by its
// receiver's shape where that decides it, which saves looking it up; any other closure is asked for its function.
#include <algorithm>

#include "opt/analysis/inference.h"
#include "opt/edit/dispatch.h"
#include "opt/edit/rewriter.h"
#include "opt/passes/passes.h"

namespace ta::opt {
namespace {

using namespace ir;
using Verdict = Rewriter::Verdict;

// Beyond these a chain of tests costs more than the lookup and the indirect call that it saves.
constexpr size_t most_receiver_tests = 24;
constexpr size_t most_closure_tests = 4;

class Devirtualizer {
 public:
  Devirtualizer(Module& module, Facts& facts, FunctionId id)
      : module_(module), facts_(facts), heap_(facts.heap), id_(id), rewriter_(module, module.functions[id]) {}

  bool run() {
    return rewriter_.run([&](const Instruction& instruction) {
      const ValueId result = instruction.op == Op::CallValue ? resolve(instruction) : ValueId::none();
      return result ? rewriter_.replace(instruction, result) : Verdict::Keep;
    });
  }

 private:
  struct Targets {
    std::vector<FunctionId> functions = {};
    bool has_others = false;  // The call may fail, or reach what inference has lost sight of.

    bool is_single() const { return functions.size() == 1 && !has_others; }
  };

  Targets targets_of(const Fact& callee, const Instruction& call) const {
    Targets targets{.has_others = callee.untracked || !callee.is(Kind::Closure)};
    for (const ObjectId id : heap_.objects(callee)) {
      const FunctionId function = heap_[id].function;
      if (!function || !takes_arguments(module_.functions[function], call.operands.size() - 1)) {
        targets.has_others = true;
      } else if (std::find(targets.functions.begin(), targets.functions.end(), function) == targets.functions.end()) {
        targets.functions.push_back(function);
      }
    }
    return targets;
  }

  // None if the call stays as it is.
  ValueId resolve(const Instruction& call) {
    const Fact callee = facts_.of(id_, call.operands[0]);
    const Targets targets = targets_of(callee, call);
    if (targets.is_single()) return call_directly(rewriter_, targets.functions[0], call.operands);
    if (targets.functions.empty()) return ValueId::none();
    if (const ValueId result = choose_by_receiver(call)) return result;
    return targets.functions.size() <= most_closure_tests ? choose_by_closure(call, callee, targets) : ValueId::none();
  }

  ValueId choose_by_receiver(const Instruction& call) {
    const StringId key = facts_.method_key(id_, call);
    if (!key || facts_.of(id_, call.operands[1]).untracked) return ValueId::none();
    Partition<FunctionId> partition;
    for (const Alternative& receiver : heap_.alternatives(facts_.of(id_, call.operands[1]))) {
      const Fact method = heap_.look_up(heap_.fact_of(receiver), key).member;
      if (method.never()) continue;  // The lookup has failed before the call.
      const Targets targets = targets_of(method, call);
      partition.add(heap_, receiver, targets.is_single() ? targets.functions[0] : FunctionId::none());
    }
    const std::optional<size_t> tests = count_tests(partition.cases);
    if (!tests || *tests > most_receiver_tests || partition.cases.size() < 2) return ValueId::none();

    Join join(rewriter_, Type::Any);
    dispatch(rewriter_, call.operands[1], partition.cases, [&](size_t index) {
      const FunctionId function = partition.plans[index];
      join.arrive(function ? call_directly(rewriter_, function, call.operands)
                           : rewriter_.emit(Op::CallValue, call.operands));
    });
    return join.enter();
  }

  ValueId choose_by_closure(const Instruction& call, const Fact& callee, const Targets& targets) {
    Join join(rewriter_, Type::Any);
    const auto call_anyway = [&] { join.arrive(rewriter_.emit(Op::CallValue, call.operands)); };
    const ValueId value = call.operands[0];
    if (!callee.is(Kind::Closure)) {
      rewriter_.divert_if(rewriter_.emit(Op::Is, {value}, callee.kinds - Kinds{Kind::Closure}), call_anyway);
    }
    const bool is_exhaustive = !targets_of(heap_.only(callee, {Kind::Closure}), call).has_others;
    for (const FunctionId function : targets.functions) {
      const auto call_it = [&] { join.arrive(call_directly(rewriter_, function, call.operands)); };
      if (is_exhaustive && function == targets.functions.back()) {
        call_it();
      } else {
        rewriter_.divert_if(rewriter_.emit(Op::ClosureIs, {rewriter_.unbox(value, Type::Closure)}, function), call_it);
      }
    }
    if (!is_exhaustive) call_anyway();
    return join.enter();
  }

  Module& module_;
  Facts& facts_;
  Heap& heap_;
  FunctionId id_;
  Rewriter rewriter_;
};

}  // namespace

bool devirtualize(Module& module) {
  if (!has_op(module, Op::CallValue)) return false;
  Facts facts(module);
  bool changed = false;
  for (const FunctionId id : module.functions.ids()) changed |= Devirtualizer(module, facts, id).run();
  return changed;
}

}  // namespace ta::opt

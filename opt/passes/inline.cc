// Inlines calls where that lets us do what the C++ compiler cannot: tell one caller's values from another's, resolve
// a closure, or get rid of an allocation. Inlining merely to save a call is left to it.
#include <algorithm>

#include "check/ir/dominators.h"
#include "opt/analysis/call_graph.h"
#include "opt/edit/expansion.h"
#include "opt/edit/rewriter.h"
#include "opt/passes/passes.h"

namespace ta::opt {
namespace {

using namespace ir;
using Verdict = Rewriter::Verdict;

// The largest callee that is inlined for each reason.
constexpr size_t size_anywhere = 12;
constexpr size_t size_where_repeated = 40;
constexpr size_t size_for_an_allocation = 160;
// A prelude's function with no loop chooses by the kinds of its arguments, and nearly all of it will fold away.
constexpr size_t size_of_a_dispatcher = 200;
// A caller this large takes only the smallest.
constexpr size_t largest_caller = 1500;
// Each inlining copies the record of those before it, so a long chain of small functions is taken in stretches.
constexpr size_t deepest_inlining = 24;
// Inlining a call can reveal others; this bounds how often that is followed in one run.
constexpr int most_rounds = 8;

bool is_allocation(const Instruction* instruction) {
  return instruction != nullptr && (instruction->op == Op::ClosureNew || instruction->op == Op::RecordNew ||
                                    instruction->op == Op::CellNew || instruction->op == Op::VectorNew);
}

bool returns_allocation(const Function& function) {
  const auto definitions = find_definitions(function);
  const auto roots = find_roots(function);
  return std::any_of(function.blocks.begin(), function.blocks.end(), [&](const Block& block) {
    const Instruction& last = block.terminator();
    return last.op == Op::Return && !last.operands.empty() && is_allocation(definitions[roots[last.operands[0]]]);
  });
}

size_t inlining_depth(const Module& module, const Function& function) {
  size_t deepest = 0;
  for_each_instruction(function, [&](const Instruction& instruction) {
    size_t depth = 0;
    for (InliningId id = instruction.inlining; id; id = module.inlinings[id].outer) ++depth;
    deepest = std::max(deepest, depth);
  });
  return deepest;
}

bool has_loop(const Function& function) {
  const auto depths = loop_depths(function, Dominators(function));
  return std::any_of(depths.begin(), depths.end(), [](uint32_t depth) { return depth > 0; });
}

bool starts_by_testing_kind(const Function& function) {
  const std::vector<Instruction>& first = function.blocks[Function::entry].instructions;
  return std::any_of(first.begin(), first.end(), [](const Instruction& each) { return each.op == Op::Is; }) &&
         std::none_of(first.begin(), first.end(), [](const Instruction& each) { return each.op == Op::MemberGet; });
}

class Inliner {
 public:
  explicit Inliner(Module& module)
      : module_(module), calls_(module, CallGraph::Calls::Direct), summaries_(module.functions.size()) {
    for (const FunctionId id : module.functions.ids()) summarise(id);
  }

  bool run() {
    bool changed = false;
    for (const FunctionId id : calls_.callees_first()) {
      for (int round = 0; round < most_rounds && inline_into(id); ++round) {
        simplify(module_, module_.functions[id]);
        summarise(id);
        changed = true;
      }
    }
    return changed;
  }

 private:
  struct Summary {
    size_t size = 0;
    bool returns_allocation = false;
    bool has_loop = false;
    bool is_dispatcher = false;
    bool is_too_deep = false;
  };

  void summarise(FunctionId id) {
    const Function& function = module_.functions[id];
    const bool loops = has_loop(function);
    summaries_[id] = {size_of(function), returns_allocation(function), loops, function.borrows_site && !loops,
                      inlining_depth(module_, function) >= deepest_inlining};
  }

  bool inline_into(FunctionId id) {
    Function& caller = module_.functions[id];
    remove_unreachable_blocks(caller);
    const auto depths = loop_depths(caller, Dominators(caller));
    const bool runs_once = id == module_.setup || id == module_.main;
    size_t size = summaries_[id].size;
    const bool is_operator = summaries_[id].is_dispatcher && starts_by_testing_kind(caller);
    bool is_repeated = false;

    Rewriter rewriter(module_, caller);
    const auto takes_allocation = [&](const Instruction& call) {
      return std::any_of(call.operands.begin(), call.operands.end(), [&](ValueId operand) {
        const Instruction* definition = rewriter.definition(operand);
        if (definition != nullptr && definition->op == Op::Box)
          definition = rewriter.definition(definition->operands[0]);
        return is_allocation(definition) && definition->op != Op::VectorNew;
      });
    };
    const auto largest_callee = [&](const Instruction& call, const Summary& callee) {
      if (callee.is_dispatcher) return size_of_a_dispatcher;
      // With a loop in it an operator would be a dispatcher no more, and all its operands would meet in it.
      if (is_operator && callee.has_loop) return size_t{0};
      if (size > largest_caller || !is_repeated) return size_anywhere;
      return callee.returns_allocation || takes_allocation(call) ? size_for_an_allocation : size_where_repeated;
    };
    const auto visit = [&](Instruction& instruction) {
      rewriter.substitution.apply(instruction);
      if (instruction.op != Op::Call) return Verdict::Keep;
      const FunctionId callee = instruction.get<FunctionId>();
      const Summary& summary = summaries_[callee];
      if (callee == id || calls_.is_recursive(callee) || summary.is_too_deep ||
          summary.size > largest_callee(instruction, summary))
        return Verdict::Keep;
      size += summary.size;
      return rewriter.replace(instruction, expand_call(rewriter, module_.functions[callee], instruction));
    };
    return rewriter.run(visit, [&](BlockId block) { is_repeated = !runs_once || depths[block] > 0; });
  }

  Module& module_;
  CallGraph calls_;
  IdVector<FunctionId, Summary> summaries_;
};

}  // namespace

bool inline_calls(Module& module) { return Inliner(module).run(); }

}  // namespace ta::opt

#include "opt/analysis/changes.h"

#include <utility>

namespace ta::opt {

using namespace ir;

Changes::Changes(const Module& module, const Facts& facts, const CallGraph& calls)
    : module_(module), facts_(facts), by_function_(module.functions.size()) {
  for (const FunctionId id : module.functions.ids())
    for_each_instruction(module.functions[id], [&](const Instruction& each) { by_function_[id].add(by(id, each)); });
  for (bool grew = true; std::exchange(grew, false);) {
    for (const FunctionId id : calls.callees_first()) {
      for_each_instruction(module.functions[id], [&](const Instruction& call) {
        if (call.op == Op::Call && call.get<FunctionId>() != id)
          grew |= by_function_[id].add(by(call.get<FunctionId>()));
      });
    }
  }
}

Reach Changes::by(FunctionId id, const Instruction& instruction) const {
  const Effects effects = effects_of(module_, instruction);
  if (instruction.op == Op::CallValue || effects.has(Effect::Calls)) return {.objects = {}, .untracked = true};
  const bool may_change = instruction.op == Op::CallPrimitive
                              ? effects.has(Effect::Inspects)
                              : instruction.op != Op::Call && !is_terminator(instruction.op);
  if (!may_change || !effects.has(Effect::Writes) || instruction.operands.empty()) return {};
  const Fact& target = facts_.of(id, instruction.operands[0]);
  const auto objects = facts_.heap.objects(target);
  return {{objects.begin(), objects.end()}, target.untracked};
}

}  // namespace ta::opt

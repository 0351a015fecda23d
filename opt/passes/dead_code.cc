// Removes the instructions and block parameters that nothing with a side effect depends on.
#include "opt/edit/rewriter.h"
#include "opt/passes/passes.h"

namespace ta::opt {
namespace {

using namespace ir;

IdVector<ValueId, bool> find_live_values(const Module& module, const Function& function) {
  IdVector<ValueId, Values> arguments(function.values.size());
  std::vector<ValueId> pending;
  for (const Block& block : function.blocks) {
    for_each_edge(block, [&](const Edge& edge) {
      const Values& parameters = function.blocks[edge.target].parameters;
      for (size_t i = 0; i < parameters.size(); ++i) arguments[parameters[i]].push_back(edge.arguments[i]);
    });
    for (const Instruction& instruction : block.instructions) {
      if (has_side_effects(module, instruction))
        pending.insert(pending.end(), instruction.operands.begin(), instruction.operands.end());
    }
  }

  const auto definitions = find_definitions(function);
  IdVector<ValueId, bool> live(function.values.size());
  while (!pending.empty()) {
    const ValueId value = pending.back();
    pending.pop_back();
    if (live[value]) continue;
    live[value] = true;
    const Values& inputs = definitions[value] != nullptr ? definitions[value]->operands : arguments[value];
    pending.insert(pending.end(), inputs.begin(), inputs.end());
  }
  return live;
}

}  // namespace

bool remove_dead_code(Module& module, Function& function) {
  const IdVector<ValueId, bool> live = find_live_values(module, function);
  size_t removed = 0;
  for (Block& block : function.blocks) {
    removed += std::erase_if(block.instructions, [&](const Instruction& instruction) {
      return !has_side_effects(module, instruction) && !(instruction.result && live[instruction.result]);
    });
  }
  return remove_parameters(function, [&](ValueId parameter) { return !live[parameter]; }) || removed > 0;
}

}  // namespace ta::opt

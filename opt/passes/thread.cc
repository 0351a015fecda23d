// Sends a jump straight to where a branch would send it. `a and b`, or an inlined predicate, meets in a block that only
// branches on the truth that it is given; copying that block into its predecessors lets folding take each one on, and
// lets inference see which tests have passed.
#include <algorithm>
#include <unordered_map>

#include "check/ir/dominators.h"
#include "opt/edit/rewriter.h"
#include "opt/passes/passes.h"

namespace ta::opt {
namespace {

using namespace ir;

constexpr size_t largest_copy = 5;

bool only_decides(const Block& block) {
  const auto is_cheap = [](const Instruction& each) {
    return each.op == Op::Require || each.op == Op::Unbox || each.op == Op::Box || each.op == Op::Is ||
           each.op == Op::Not;
  };
  return !block.parameters.empty() && block.instructions.size() <= largest_copy &&
         block.terminator().op == Op::Branch &&
         std::all_of(block.instructions.begin(), block.instructions.end() - 1, is_cheap);
}

// A block's values must not be used beyond it, since the copies will go round it. Nor may it head a loop, which would
// then have several ways in.
IdVector<BlockId, bool> find_copyable(const Function& function, const std::vector<BlockId>& order) {
  IdVector<BlockId, bool> copyable(function.blocks.size());
  IdVector<ValueId, BlockId> homes(function.values.size());
  for (const BlockId id : order) {
    const Block& block = function.blocks[id];
    copyable[id] = only_decides(block);
    for (const ValueId parameter : block.parameters) homes[parameter] = id;
    for (const Instruction& instruction : block.instructions) {
      if (instruction.result) homes[instruction.result] = id;
    }
    for_each_use(block, [&](ValueId value) {
      if (homes[value] != id) copyable[homes[value]] = false;
    });
    for_each_edge(block, [&](const Edge& edge) { copyable[edge.target] = false; });
  }
  return copyable;
}

IdVector<ValueId, bool> find_truths(const Function& function) {
  IdVector<ValueId, bool> truths(function.values.size());
  for (const ValueId id : function.values.ids()) truths[id] = function.type_of(id) == Type::Bool;
  for_each_instruction(function, [&](const Instruction& instruction) {
    if (instruction.op == Op::Box) truths[instruction.result] = truths[instruction.operands[0]];
  });
  return truths;
}

void replace_jump(Function& function, Block& from, const Block& target) {
  std::unordered_map<ValueId, ValueId> renamed;
  for (size_t i = 0; i < target.parameters.size(); ++i)
    renamed[target.parameters[i]] = from.terminator().edges[0].arguments[i];
  from.instructions.pop_back();
  for (Instruction copy : target.instructions) {
    for_each_input(copy, [&](ValueId& value) {
      if (const auto found = renamed.find(value); found != renamed.end()) value = found->second;
    });
    if (const ValueId original = copy.result)
      copy.result = renamed[original] = function.values.add(Variable(function.values[original]));
    from.instructions.push_back(std::move(copy));
  }
}

}  // namespace

bool thread_jumps(Module&, Function& function) {
  if (std::none_of(function.blocks.begin(), function.blocks.end(), only_decides)) return false;
  const std::vector<BlockId> order = reverse_postorder(function);
  const IdVector<BlockId, bool> copyable = find_copyable(function, order);
  const IdVector<ValueId, bool> truths = find_truths(function);
  bool changed = false;
  for (const BlockId id : order) {
    Block& block = function.blocks[id];
    if (block.terminator().op != Op::Jump) continue;
    const Edge& edge = block.terminator().edges[0];
    const Block& target = function.blocks[edge.target];
    if (!copyable[edge.target] || block.handler || target.handler ||
        std::none_of(edge.arguments.begin(), edge.arguments.end(), [&](ValueId value) { return truths[value]; }))
      continue;
    replace_jump(function, block, target);
    changed = true;
  }
  if (changed) remove_unreachable_blocks(function);
  return changed;
}

}  // namespace ta::opt

// Tidies the graph of blocks: drops handlers that nothing can reach and parameters that have one value, skips blocks
// that only jump, and joins a block to its only predecessor.
#include <algorithm>
#include <iterator>

#include "opt/edit/rewriter.h"
#include "opt/passes/passes.h"

namespace ta::opt {
namespace {

using namespace ir;

bool can_throw(const Module& module, const Block& block) {
  return std::any_of(block.instructions.begin(), block.instructions.end(),
                     [&](const Instruction& instruction) { return can_fail(module, instruction); });
}

bool remove_idle_handlers(const Module& module, Function& function) {
  bool changed = false;
  for (Block& block : function.blocks) {
    if (!block.handler || can_throw(module, block)) continue;
    block.handler.reset();
    changed = true;
  }
  return changed;
}

bool remove_trivial_parameters(Function& function) {
  IdVector<BlockId, ShortList<const Edge*>> incoming(function.blocks.size());
  for (const Block& block : function.blocks)
    for_each_edge(block, [&](const Edge& edge) { incoming[edge.target].push_back(&edge); });

  Substitution substitution;
  const auto is_replaced = [&](ValueId value) { return substitution.resolve(value) != value; };
  const auto try_to_replace = [&](BlockId block, size_t index) {
    const ValueId parameter = function.blocks[block].parameters[index];
    ValueId only;
    for (const Edge* edge : incoming[block]) {
      const ValueId argument = substitution.resolve(edge->arguments[index]);
      if (argument == parameter || argument == only) continue;
      if (only) return false;
      only = argument;
    }
    if (only) substitution.replace(parameter, only);
    return static_cast<bool>(only);
  };
  for (bool progressed = true; std::exchange(progressed, false);) {
    for (const BlockId block : function.blocks.ids()) {
      const Values& parameters = function.blocks[block].parameters;
      for (size_t i = 0; i < parameters.size(); ++i)
        progressed |= !is_replaced(parameters[i]) && try_to_replace(block, i);
    }
  }
  if (substitution.empty()) return false;
  remove_parameters(function, is_replaced);
  substitution.apply(function);
  return true;
}

// Only a block that brings no arguments is skipped: a branch's arguments could not be refined by its condition.
bool skip_empty_blocks(Function& function) {
  bool changed = false;
  for (size_t index = function.blocks.size(); index-- > 0;) {
    for (Edge& edge : function.blocks[BlockId(index)].terminator().edges) {
      const Block& target = function.blocks[edge.target];
      const Instruction& only = target.instructions.front();
      if (only.op != Op::Jump || !target.parameters.empty() || !only.edges[0].arguments.empty()) continue;
      // Empty blocks that make a loop must stay.
      if (only.edges[0].target <= edge.target) continue;
      edge.target = only.edges[0].target;
      changed = true;
    }
  }
  return changed;
}

// What cannot happen need not be tested for.
bool skip_impossible_edges(Function& function) {
  bool changed = false;
  for (Block& block : function.blocks) {
    Instruction& branch = block.terminator();
    for (size_t i = 0; branch.op == Op::Branch && i < 2; ++i) {
      if (function.blocks[branch.edges[i].target].instructions.front().op != Op::Unreachable) continue;
      branch = {.op = Op::Jump, .site = branch.site, .edges = {branch.edges[1 - i]}};
      changed = true;
    }
  }
  return changed;
}

bool join_blocks(const Module& module, Function& function) {
  IdVector<BlockId, uint32_t> sources(function.blocks.size());
  for (const Block& block : function.blocks) for_each_edge(block, [&](const Edge& edge) { ++sources[edge.target]; });

  bool changed = false;
  for (const BlockId id : function.blocks.ids()) {
    Block& block = function.blocks[id];
    while (block.terminator().op == Op::Jump) {
      const BlockId target = block.terminator().edges[0].target;
      Block& next = function.blocks[target];
      if (target == id || sources[target] != 1 || !next.parameters.empty()) break;
      // The joined block has one handler, so the second must agree on it or have no use for one.
      if (block.handler != next.handler && (next.handler || can_throw(module, next))) break;
      block.instructions.pop_back();
      std::move(next.instructions.begin(), next.instructions.end(), std::back_inserter(block.instructions));
      next = {.instructions = {{.op = Op::Unreachable}}};
      changed = true;
    }
  }
  return changed;
}

}  // namespace

bool simplify_control_flow(Module& module, Function& function) {
  bool changed = remove_idle_handlers(module, function);
  changed |= skip_impossible_edges(function);
  changed |= remove_unreachable_blocks(function);
  changed |= remove_trivial_parameters(function);
  bool lost_blocks = join_blocks(module, function);
  lost_blocks |= skip_empty_blocks(function);
  if (lost_blocks) remove_unreachable_blocks(function);
  return changed || lost_blocks;
}

}  // namespace ta::opt

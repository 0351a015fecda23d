// Gives a block's parameter a type of its own where every edge brings it a box of that type. The box is then made
// after the join, where folding can see it. Inference would find as much, but this is soon enough to shrink a
// function before it is inlined.
#include <algorithm>

#include "opt/edit/rewriter.h"
#include "opt/passes/passes.h"

namespace ta::opt {
namespace {

using namespace ir;

// What each box holds.
IdVector<ValueId, ValueId> find_contents(const Function& function) {
  IdVector<ValueId, ValueId> contents(function.values.size());
  for_each_instruction(function, [&](const Instruction& instruction) {
    if (instruction.op == Op::Box) contents[instruction.result] = instruction.operands[0];
  });
  return contents;
}

// The edges that bring arguments. A handler's block is given none, as it must start by catching.
IdVector<BlockId, ShortList<Edge*>> find_incoming(Function& function) {
  IdVector<BlockId, ShortList<Edge*>> incoming(function.blocks.size());
  for (Block& block : function.blocks) {
    for (Edge& edge : block.terminator().edges) {
      if (!edge.arguments.empty()) incoming[edge.target].push_back(&edge);
    }
  }
  for (const Block& block : function.blocks) {
    if (block.handler) incoming[block.handler->target] = {};
  }
  return incoming;
}

}  // namespace

bool unbox_joins(Module&, Function& function) {
  IdVector<ValueId, ValueId> contents = find_contents(function);
  const auto incoming = find_incoming(function);
  bool changed = false;
  for (const BlockId id : function.blocks.ids()) {
    Block& block = function.blocks[id];
    // A guarded block's handler may take the parameter, and cannot use what the block defines.
    if (incoming[id].empty() || block.handler) continue;
    for (size_t i = 0; i < block.parameters.size(); ++i) {
      const auto type_brought = [&](const Edge* edge) {
        const ValueId inner = contents[edge->arguments[i]];
        return inner ? function.type_of(inner) : Type::Void;
      };
      const Type type = type_brought(incoming[id].front());
      if (type == Type::Void || !std::all_of(incoming[id].begin(), incoming[id].end(),
                                             [&](Edge* edge) { return type_brought(edge) == type; }))
        continue;
      for (Edge* edge : incoming[id]) edge->arguments[i] = contents[edge->arguments[i]];
      const ValueId boxed = block.parameters[i];
      contents[boxed] = block.parameters[i] = function.values.add({type, function.values[boxed].name});
      contents.add({});
      block.instructions.insert(
          block.instructions.begin(),
          {.op = Op::Box, .result = boxed, .site = block.instructions.front().site, .operands = {block.parameters[i]}});
      changed = true;
    }
  }
  return changed;
}

}  // namespace ta::opt

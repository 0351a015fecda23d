#include "opt/analysis/holdings.h"

#include <utility>

#include "opt/analysis/liveness.h"

namespace ta::opt {

using namespace ir;

Holdings::Holdings(const Module& module, Reaches& reaches, const Changes& changes, const CallGraph& calls)
    : held_above_(module.functions.size()) {
  Reach looped_over;
  for (const FunctionId id : module.functions.ids()) {
    for_each_instruction(module.functions[id], [&](const Instruction& each) {
      if (each.op == Op::TableHold) looped_over.add(changes.by(id, each));
    });
  }
  for (const FunctionId id : module.functions.ids()) {
    note_live_values(id, module.functions[id], reaches);
    note_unfinished_loops(module.functions[id], looped_over);
  }
  spread_to_callees(module, calls);
}

bool Holdings::outlast(FunctionId id, const Instruction& copy_or_call, const Reach& containers) const {
  const auto across = held_across_.find(&copy_or_call);
  return (across != held_across_.end() && containers.meets(across->second)) || containers.meets(held_above_[id]);
}

void Holdings::note_live_values(FunctionId id, const Function& function, Reaches& reaches) {
  const Liveness liveness(function, [&](ValueId value) { return !reaches.of(id, value).is_empty(); });
  for (const BlockId block : function.blocks.ids()) {
    liveness.walk_back(block, [&](const Instruction& each, const Liveness::Set& live) {
      if (each.op != Op::Copy && each.op != Op::Call) return;
      for (const ValueId value : live) held_across_[&each].add(reaches.of(id, value));
    });
  }
}

// A loop holds its table until it ends. Where the function cannot return any more, no later use shows that.
void Holdings::note_unfinished_loops(const Function& function, const Reach& looped_over) {
  IdVector<BlockId, bool> can_return(function.blocks.size());
  for (bool grew = true; std::exchange(grew, false);) {
    for (BlockId id = function.blocks.next_id(); id.index-- > 0;) {
      bool returns = function.blocks[id].terminator().op == Op::Return;
      for_each_edge(function.blocks[id], [&](const Edge& edge) { returns = returns || can_return[edge.target]; });
      if (returns && !can_return[id]) can_return[id] = grew = true;
    }
  }
  for (const BlockId id : function.blocks.ids()) {
    if (can_return[id]) continue;
    for (const Instruction& each : function.blocks[id].instructions) {
      if (each.op == Op::Copy || each.op == Op::Call) held_across_[&each].add(looped_over);
    }
  }
}

void Holdings::spread_to_callees(const Module& module, const CallGraph& calls) {
  for (const FunctionId id : module.functions.ids()) {
    // What a local or an unknown caller holds is not known.
    if (calls.has_closures(id) || !module.functions[id].locals.empty()) held_above_[id].untracked = true;
  }
  for (bool grew = true; std::exchange(grew, false);) {
    for (const FunctionId id : calls.callees_first()) {
      for_each_instruction(module.functions[id], [&](const Instruction& call) {
        if (call.op != Op::Call) return;
        const FunctionId callee = call.get<FunctionId>();
        grew |= held_above_[callee].add(held_across_[&call]);
        if (callee != id) grew |= held_above_[callee].add(held_above_[id]);
      });
    }
  }
}

}  // namespace ta::opt

#include "opt/analysis/timeline.h"

#include <algorithm>

#include "check/ir/dominators.h"

namespace ta::opt {

using namespace ir;

Timeline::Timeline(const Module& module)
    : blocks_(module.functions.size()), first_set_(module.globals.size(), no_moment) {
  if (module.setup) add(module, module.setup);
  after_setup_ = now_;
  if (module.main) add(module, module.main);
}

void Timeline::add(const Module& module, FunctionId id) {
  const Function& function = module.functions[id];
  const Dominators dominators(function);
  IdVector<BlockId, BlockTime>& times = blocks_[id];
  times.resize(function.blocks.size());

  std::vector<BlockId> ends;
  std::copy_if(dominators.order().begin(), dominators.order().end(), std::back_inserter(ends),
               [&](BlockId block) { return function.blocks[block].terminator().op == Op::Return; });
  if (ends.empty()) ends.push_back(dominators.order().back());
  for (PointId point = body_of(ends.back()); point; point = dominators.parent(point)) {
    const bool precedes_all =
        std::all_of(ends.begin(), ends.end(), [&](BlockId end) { return dominators.dominates(point, body_of(end)); });
    if (is_body(point) && precedes_all) times[block_of(point)].on_spine = true;
  }

  for (const BlockId block : dominators.order()) {
    const std::vector<Instruction>& instructions = function.blocks[block].instructions;
    if (!times[block].on_spine) {
      const PointId parent = dominators.parent(head_of(block));
      const size_t passed = parent && is_body(parent) ? function.blocks[block_of(parent)].instructions.size() : 0;
      times[block].start = parent ? moment_of(id, block_of(parent), passed) : now_;
      continue;
    }
    times[block].start = now_;
    for (const Instruction& instruction : instructions) {
      if (instruction.op == Op::GlobalSet) {
        Moment& first = first_set_[instruction.get<GlobalId>()];
        first = std::min(first, now_);
      }
      ++now_;
    }
  }
}

Moment Timeline::moment_of(FunctionId function, BlockId block, size_t index) const {
  if (blocks_[function].empty()) return no_moment;
  const BlockTime& time = blocks_[function][block];
  return time.start + (time.on_spine ? static_cast<Moment>(index) : 0);
}

}  // namespace ta::opt

// Linear scan. Instructions have positions from 1, and a value's life is all from its first write to its last use.
#include "emit/run/slots.h"

#include <algorithm>

#include "opt/analysis/liveness.h"

namespace ta::run {

using namespace ir;

Slots::Slots(const Function& function, const std::vector<BlockId>& order)
    : possible_objects_(opt::find_possible_objects(function)), of_value_(function.values.size()) {
  find_lives(function, order);
  for (const ValueId parameter : function.parameters()) give(std::exchange(lives_[parameter.index], {}), add());
  first_local_ = count();
  for (size_t i = 0; i < function.locals.size(); ++i) add();
  std::erase_if(lives_, [](const Life& life) { return life.start == SIZE_MAX; });
  std::stable_sort(lives_.begin(), lives_.end(),
                   [](const Life& one, const Life& other) { return one.start < other.start; });
}

void Slots::find_lives(const Function& function, const std::vector<BlockId>& order) {
  const opt::Liveness liveness(function, [](ValueId) { return true; });
  for (const ValueId value : function.values.ids()) lives_.push_back({value});
  size_t position = 0;
  const auto use = [&](ValueId value) { lives_[value.index].end = position; };
  const auto write = [&](ValueId value, size_t at) {
    lives_[value.index].start = std::min(lives_[value.index].start, at);
    use(value);
  };
  for (const BlockId id : order) {
    const Block& block = function.blocks[id];
    const size_t first = position + 1;
    for (const Instruction& instruction : block.instructions) {
      ++position;
      std::for_each(instruction.operands.begin(), instruction.operands.end(), use);
      if (instruction.result) write(instruction.result, position);
    }
    for_each_edge(block, [&](const Edge& edge) {
      for (const ValueId value : liveness.at_start(edge.target)) use(value);
      for (const ValueId argument : edge.arguments) use(argument);
      const bool is_handler = block.handler && &edge == &*block.handler;
      for (const ValueId parameter : function.blocks[edge.target].parameters)
        write(parameter, is_handler ? first : position);
    });
  }
}

void Slots::advance() {
  ++position_;
  for (; !leases_.empty() && leases_.top().first <= position_; leases_.pop()) free_.push_back(leases_.top().second);
  for (; next_life_ < lives_.size() && lives_[next_life_].start == position_; ++next_life_) {
    if (free_.empty()) free_.push_back(add());
    give(lives_[next_life_], free_.back());
    free_.pop_back();
  }
}

Slot Slots::add() {
  may_hold_object_.push_back(false);
  return count() - 1;
}

void Slots::give(const Life& life, Slot slot) {
  of_value_[life.value] = slot;
  if (possible_objects_[life.value]) may_hold_object_[slot] = true;
  leases_.emplace(life.end, slot);
}

std::vector<Slot> Slots::take_stale() {
  std::vector<Slot> stale;
  for (const Slot slot : free_) {
    if (may_hold_object_[slot]) stale.push_back(slot);
    may_hold_object_[slot] = false;
  }
  return stale;
}

}  // namespace ta::run

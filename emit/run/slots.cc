// Linear scan. Instructions have positions from 1, and a value's life is all from its first write to its last use, or
// to the end of a loop that may use it again. No set of live values is kept, as those grow with a function's square.
#include "emit/run/slots.h"

#include <algorithm>

#include "opt/analysis/liveness.h"

namespace ta::run {

using namespace ir;

Slots::Slots(const Function& function, const std::vector<BlockId>& order)
    : possible_objects_(opt::find_possible_objects(function)), of_value_(function.values.size()) {
  stretch_lives(find_lives(function, order));
  for (; next_life_ < function.parameters().size(); ++next_life_) give(lives_[next_life_], add());
  first_local_ = count();
  for (size_t i = 0; i < function.locals.size(); ++i) add();
}

std::vector<Slots::Loop> Slots::find_lives(const Function& function, const std::vector<BlockId>& order) {
  IdVector<ValueId, Life> lives;
  for (const ValueId value : function.values.ids()) lives.add({value});
  size_t position = 0;
  const auto use = [&](ValueId value) { lives[value].end = position; };
  const auto write = [&](ValueId value, size_t at) {
    if (lives[value].start == SIZE_MAX) lives_.push_back({value});
    lives[value].start = std::min(lives[value].start, at);
    use(value);
  };
  for (const ValueId parameter : function.parameters()) write(parameter, 0);

  std::vector<Loop> loops;
  IdVector<BlockId, size_t> starts(function.blocks.size());
  for (const BlockId id : order) {
    const Block& block = function.blocks[id];
    starts[id] = position + 1;
    for (const Instruction& instruction : block.instructions) {
      ++position;
      std::for_each(instruction.operands.begin(), instruction.operands.end(), use);
      if (instruction.result) write(instruction.result, position);
    }
    for_each_edge(block, [&](const Edge& edge) {
      if (starts[edge.target] != 0) loops.push_back({starts[edge.target], position});
      for (const ValueId argument : edge.arguments) use(argument);
      const bool is_handler = block.handler && &edge == &*block.handler;
      for (const ValueId parameter : function.blocks[edge.target].parameters)
        write(parameter, is_handler ? starts[id] : position);
    });
  }
  for (Life& life : lives_) life = lives[life.value];
  std::stable_sort(lives_.begin(), lives_.end(),
                   [](const Life& one, const Life& other) { return one.start < other.start; });
  return loops;
}

// A life that starts before a loop and reaches into it lasts to its end, and may thereby reach into another.
void Slots::stretch_lives(std::vector<Loop> loops) {
  std::sort(loops.begin(), loops.end(), [](const Loop& one, const Loop& other) { return one.start < other.start; });
  std::vector<Loop> later;  // Those that start after the life does, joined where they overlap, from the last.
  for (auto life = lives_.rbegin(); life != lives_.rend(); ++life) {
    for (; !loops.empty() && loops.back().start > life->start; loops.pop_back()) {
      Loop joined = loops.back();
      for (; !later.empty() && later.back().start <= joined.end; later.pop_back())
        joined.end = std::max(joined.end, later.back().end);
      later.push_back(joined);
    }
    const auto reached =
        std::partition_point(later.begin(), later.end(), [&](const Loop& loop) { return loop.start > life->end; });
    if (reached != later.end()) life->end = std::max(life->end, reached->end);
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

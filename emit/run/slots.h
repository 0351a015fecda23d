// Gives a function's values and locals their slots in its frame, as its instructions are met in the order of its
// blocks. Values that are never live together share one.
#pragma once

#include <queue>
#include <vector>

#include "check/ir/module.h"
#include "emit/run/step.h"

namespace ta::run {

class Slots {
 public:
  // The order is a reverse postorder. The function's parameters get the first slots.
  Slots(const ir::Function& function, const std::vector<ir::BlockId>& order);

  // Goes on to the next instruction. What it defines or passes on gets a slot, which may be that of an operand.
  void advance();

  Slot operator[](ir::ValueId value) const { return of_value_[value]; }
  Slot operator[](ir::LocalId local) const { return first_local_ + local.index; }

  // One that nothing else uses.
  Slot add();
  [[nodiscard]] Slot count() const { return static_cast<Slot>(may_hold_object_.size()); }

  // The free slots in which an object may have been left since this was last asked.
  std::vector<Slot> take_stale();

 private:
  struct Life {
    ir::ValueId value;
    size_t start = SIZE_MAX;
    size_t end = 0;
  };

  // From a block to an edge that leads back to it.
  struct Loop {
    size_t start;
    size_t end;
  };

  std::vector<Loop> find_lives(const ir::Function& function, const std::vector<ir::BlockId>& order);
  void stretch_lives(std::vector<Loop> loops);
  void give(const Life& life, Slot slot);

  std::vector<Life> lives_;  // By their starts.
  size_t next_life_ = 0;
  size_t position_ = 0;
  IdVector<ir::ValueId, bool> possible_objects_;
  IdVector<ir::ValueId, Slot> of_value_;
  Slot first_local_ = 0;
  std::vector<bool> may_hold_object_;
  std::vector<Slot> free_;
  using Lease = std::pair<size_t, Slot>;  // It ends at that position.
  std::priority_queue<Lease, std::vector<Lease>, std::greater<>> leases_;
};

}  // namespace ta::run

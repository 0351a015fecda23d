// Which of a function's values may still be used, at each place in it.
#pragma once

#include <functional>
#include <set>
#include <vector>

#include "check/ir/dominators.h"

namespace ta::opt {

class Liveness {
 public:
  using Set = std::set<ir::ValueId>;

  // It follows only the values that are of interest.
  Liveness(const ir::Function& function, const std::function<bool(ir::ValueId)>& is_of_interest);

  // Visits a block's instructions from the last, each with what is live after it, its own result apart.
  void walk_back(ir::BlockId block, const std::function<void(const ir::Instruction&, const Set&)>& visit) const;

  // Where values stop being live. One that is never used is not listed, nor one that only an exception leaves behind.
  struct Deaths {
    std::vector<ir::Values> after;  // By instruction, up to the terminator.
    std::vector<ir::Values> along;  // By the terminator's edge, once its arguments have been passed.
  };
  Deaths deaths_in(ir::BlockId block) const;

 private:
  const ir::Function& function_;
  IdVector<ir::ValueId, bool> is_followed_;
  IdVector<ir::BlockId, std::vector<ir::ValueId>> live_in_;  // In order, and without the block's parameters.
};

// What can keep an object from being collected, if it is left in a frame after its last use.
IdVector<ir::ValueId, bool> find_possible_objects(const ir::Function& function);

// Whether it has a loop, or calls anything but a prelude's functions.
bool may_run_long(const ir::Module& module, const ir::Function& function, const ir::Dominators& dominators);

}  // namespace ta::opt

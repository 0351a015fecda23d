// When things first happen, so that a global's initial nil need not be counted where it can never be seen.
//
// The setup and main functions run once, in that order. Each has a spine: the instructions that dominate its end.
// A moment counts the instructions on the spines that have surely run.
#pragma once

#include <cstdint>

#include "check/ir/module.h"

namespace ta::opt {

using Moment = uint32_t;
constexpr Moment no_moment = UINT32_MAX;

class Timeline {
 public:
  explicit Timeline(const ir::Module& module);

  // The earliest at which an instruction can run; `no_moment` unless it is in one of the two functions.
  Moment moment_of(ir::FunctionId function, ir::BlockId block, size_t index) const;
  Moment after_setup() const { return after_setup_; }

  bool is_set_by(ir::GlobalId global, Moment moment) const { return first_set_[global] < moment; }

 private:
  struct BlockTime {
    Moment start = 0;
    bool on_spine = false;
  };

  void add(const ir::Module& module, ir::FunctionId id);

  IdVector<ir::FunctionId, IdVector<ir::BlockId, BlockTime>> blocks_;
  IdVector<ir::GlobalId, Moment> first_set_;
  Moment now_ = 0;
  Moment after_setup_ = 0;
};

}  // namespace ta::opt

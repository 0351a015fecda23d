// Makes a function that stops and goes on into a stackless state machine, for any language.
//
// The function is called once for each step, with a record in which it keeps its state and its variables. It is built
// as if it ran in one go: values and locals may be used across a `suspend`, and `finish` saves those that are.
#pragma once

#include <string_view>
#include <vector>

#include "check/ir/builder.h"

namespace ta::check {

class Coroutine {
 public:
  // The record's member of this key is an `int`: one of these, or else positive, after a `suspend`.
  static constexpr std::string_view state_key = "@state";
  static constexpr int64_t fresh = 0;
  static constexpr int64_t running = -1;
  static constexpr int64_t done = -2;

  // What the entry block holds so far runs at each step, and the locals that it sets are not saved. The function may
  // be called only when the state is not negative.
  Coroutine(ir::Builder& builder, ir::ValueId record);

  // Returns the result, and goes on where the next step starts. A machine integer that is in use across this must
  // be within 2^62 of zero.
  void suspend(ir::ValueId result);

  // Returns the result, for the last time.
  void end(ir::ValueId result);

  // Comes last, when all blocks have ended.
  void finish();

 private:
  struct Pause {
    ir::BlockId saving;
    ir::BlockId restoring;
    ir::BlockId onward;
  };

  void set_state(int64_t state);
  void dispatch(ir::ValueId state, size_t low, size_t high);
  void save(ir::LocalId local);
  void restore(ir::LocalId local);
  ir::StringId key_of(ir::LocalId local);

  ir::Builder& builder_;
  ir::ValueId record_;
  ir::BlockId start_;
  std::vector<Pause> pauses_;
};

}  // namespace ta::check

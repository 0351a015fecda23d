// The runners that move values and control about: constants, jumps, calls and returns.
#pragma once

#include <span>
#include <vector>

#include "emit/run/step.h"
#include "rt/core/closure.h"

namespace ta::run {

// A function that is ready to run. It is the signature of its closures, through which they find it.
struct Routine : rt::Signature {
  std::vector<Step> steps = {};
  std::vector<Slot> lists = {};  // Which the steps point into.
  Slot slot_count = 0;           // The parameters' come first.
  bool borrows_site = false;
  rt::Shape closure_shape = {};
};

// Calls it from C++, to which an exception is thrown as the runtime throws one.
Word call_routine(const Routine& routine, std::span<const Word> arguments, const rt::Site* site);

// The code of every closure.
rt::Value enter_closure(rt::Closure* closure, const rt::Value* arguments, uint32_t count, const rt::Site* site);

// Each call of a routine puts this many frames on the native stack.
constexpr uint32_t native_frames_per_call = 2;

const Step* run_constant(const Step* step, Frame& frame);
const Step* run_move(const Step* step, Frame& frame);
const Step* run_swap(const Step* step, Frame& frame);
// Zeroes the slots of its list.
const Step* run_clear(const Step* step, Frame& frame);
const Step* run_jump(const Step* step, Frame& frame);
// These go to the target, which is a later step, or else on.
const Step* run_branch_if(const Step* step, Frame& frame);
const Step* run_branch_unless(const Step* step, Frame& frame);
const Step* run_return(const Step* step, Frame& frame);
const Step* run_check_stack(const Step* step, Frame& frame);
// The step's number says whether the call is in the source, and so belongs in a trace.
const Step* run_call(const Step* step, Frame& frame);
// Does what the step after it does, which is the spelling of `call.value`, but skips it if the callee takes the call.
const Step* run_call_closure(const Step* step, Frame& frame);

}  // namespace ta::run

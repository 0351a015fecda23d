// An exception is thrown in C++ only as far as the nearest frame. From there it is returned from call to call, which
// is quicker, and lets each note itself in the trace.
#include "emit/run/control.h"

#include <alloca.h>

#include "rt/core/stack.h"
#include "rt/core/trace.h"

namespace ta::run {
namespace {

struct Outcome {
  Word value;
  bool has_thrown;
};

// Where the exception that is being returned was thrown.
thread_local const rt::Site* thrown_at;

const Step* unwind(const Step* step, Frame& frame, rt::Value exception) {
  frame.caught = exception;
  frame.caught_at = thrown_at;
  frame.result = to_word(exception);
  frame.has_thrown = step->handler == nullptr;
  return step->handler;
}

// `pass` sets the parameters.
template <typename Pass>
[[gnu::noinline]] Outcome execute(const Routine& routine, const rt::Site* site, Pass pass) {
  Frame& frame = *static_cast<Frame*>(alloca(sizeof(Frame) + routine.slot_count * sizeof(Word)));
  frame.borrowed_site = routine.borrows_site ? site : nullptr;
  frame.has_thrown = false;
  pass(frame);
  for (const Step* step = routine.steps.data(); step != nullptr;) {
    try {
      step = go_on(step, frame);
    } catch (const rt::Thrown& thrown) {
      thrown_at = thrown.site;
      step = unwind(frame.current, frame, thrown.root.value());
    }
  }
  return {frame.result, frame.has_thrown};
}

[[gnu::always_inline]] inline const Step* call(const Routine& routine, const Step* step, Frame& frame) {
  const Outcome outcome = execute(routine, site_of(step, frame), [step, &frame](Frame& callee) {
    for (uint32_t i = 0; i < step->count; ++i) callee[i] = frame[step->list[i]];
  });
  if (TA_UNLIKELY(outcome.has_thrown)) {
    if (step->number != 0) rt::note_call(step->site);
    return unwind(step, frame, from_word<rt::Value>(outcome.value));
  }
  frame[step->result] = outcome.value;
  return go_on(step + 1, frame);
}

Word value_of(Outcome outcome) {
  if (outcome.has_thrown) rt::raise_further();
  return outcome.value;
}

const Routine& routine_of(const rt::Shape& shape) { return static_cast<const Routine&>(*shape.signature); }

}  // namespace

Word call_routine(const Routine& routine, std::span<const Word> arguments, const rt::Site* site) {
  return value_of(execute(routine, site, [&](Frame& frame) {
    for (Slot i = 0; i < arguments.size(); ++i) frame[i] = arguments[i];
  }));
}

rt::Value enter_closure(rt::Closure* closure, const rt::Value* arguments, uint32_t count, const rt::Site* site) {
  const Routine& routine = routine_of(*rt::load(closure->shape));
  return from_word<rt::Value>(value_of(execute(routine, site, [&](Frame& frame) {
    frame[0] = to_word(closure);
    for (Slot i = 0; i < routine.parameters; ++i) frame[i + 1] = to_word(i < count ? arguments[i] : rt::nil);
  })));
}

const Step* run_constant(const Step* step, Frame& frame) {
  frame[step->result] = step->immediate.constant;
  return go_on(step + 1, frame);
}

const Step* run_move(const Step* step, Frame& frame) {
  frame[step->result] = frame[step->operands[0]];
  return go_on(step + 1, frame);
}

const Step* run_swap(const Step* step, Frame& frame) {
  std::swap(frame[step->result], frame[step->operands[0]]);
  return go_on(step + 1, frame);
}

const Step* run_clear(const Step* step, Frame& frame) {
  for (uint32_t i = 0; i < step->count; ++i) frame[step->list[i]] = {};
  return go_on(step + 1, frame);
}

const Step* run_jump(const Step* step, Frame&) { return step->immediate.target; }

const Step* run_branch_if(const Step* step, Frame& frame) {
  if (from_word<bool>(frame[step->operands[0]])) return go_on(step->immediate.target, frame);
  return go_on(step + 1, frame);
}

const Step* run_branch_unless(const Step* step, Frame& frame) {
  if (!from_word<bool>(frame[step->operands[0]])) return go_on(step->immediate.target, frame);
  return go_on(step + 1, frame);
}

const Step* run_return(const Step* step, Frame& frame) {
  frame.result = frame[step->operands[0]];
  return nullptr;
}

const Step* run_check_stack(const Step* step, Frame& frame) {
  frame.current = step;
  rt::check_stack(site_of(step, frame));
  return go_on(step + 1, frame);
}

const Step* run_call(const Step* step, Frame& frame) { return call(*step->immediate.routine, step, frame); }

const Step* run_call_closure(const Step* step, Frame& frame) {
  const Step* spelled = step + 1;
  const auto callee = from_word<rt::Value>(frame[spelled->list[0]]);
  if (rt::is<rt::Kind::Closure>(callee)) {
    const Routine& routine = routine_of(*rt::shape_of(callee));
    if (TA_LIKELY(routine.parameters + 1 == spelled->count)) return call(routine, spelled, frame);
  }
  return go_on(spelled, frame);
}

}  // namespace ta::run

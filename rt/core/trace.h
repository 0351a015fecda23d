// The calls that a failure came through, found at no cost to code that does not fail.
//
// Where a function has been inlined, or has one caller, its sites name that call themselves. Any other call stands in
// a `try` whose handler is for a type that is never thrown, Call<index of its site>. The C++ runtime looks at each
// such handler as it searches for a real one, in order and whatever the C++ compiler has inlined, and we note them.
#pragma once

#include <array>
#include <string>

#include "rt/core/failure.h"

namespace ta::rt {

struct Trace {
  // The same call, time after time.
  struct Run {
    const Site* call;
    uint32_t count;
  };

  const Site* site = nullptr;
  Value exception = absent;
  std::array<Run, 16> runs = {};
  size_t run_count = 0;
  size_t calls_left_out = 0;
  bool takes_more = true;
};

// It has no calls unless the exception is the last that this thread threw.
Trace trace_of(const Thrown& thrown);

// Throws the trace's exception, and adds the calls that it comes through if the trace takes more.
[[noreturn]] void raise(const Trace& trace);

// For code that catches an exception at each call and passes it on by other means: adds a call to the trace of the last
// that this thread threw, and throws that one again.
void note_call(const Site* call);
[[noreturn]] void raise_further();

// A note for each call, the innermost first, with a line end before it.
std::string list_calls(const Trace& trace);

}  // namespace ta::rt

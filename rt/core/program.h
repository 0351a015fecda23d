// How emitted code hands its program to the runtime.
#pragma once

#include "rt/core/value.h"

namespace ta::rt {

struct Dialect;

struct Program {
  const Dialect* dialect = nullptr;
  // Runs the prelude. It comes before the globals of any foreign source are constructed, and `main` after.
  void (*setup)() = nullptr;
  void (*main)() = nullptr;
  // From the message of a failure to the language's exception, and from an exception to its message. If the dialect
  // names a class for the failure, the second is given that; without the second, the message starts with it.
  Value (*make_exception)(Value message, const Site* site) = nullptr;
  Value (*make_classed_exception)(Value class_name, Value message, const Site* site) = nullptr;
  Value (*explain_exception)(Value exception, const Site* site) = nullptr;
  const Site* sites = nullptr;
  // The program's strings, ending with null. Foreign code finds the keys of members among them.
  const Key* keys = nullptr;
  // How many frames of the native stack one of its calls takes.
  uint32_t frames_per_call = 1;
};

// Starts the runtime and runs `setup`, unless that has been done. Gives true, so that it can initialise a global.
bool start_program(const Program& program);

// Runs the program, waits for its threads and ends the process.
[[noreturn]] void run_program(const Program& program, int argc, char** argv);

const Program& running_program();

// The value as the program would print it. The text lasts until the next call.
const char* show_for_debugger(Value value);

}  // namespace ta::rt

#ifdef TA_DEBUG
// For a debugger to call. It is in the header so that the program's own debugging information has its type.
extern "C" [[gnu::used]] inline const char* ta_show(ta::rt::Value value) { return ta::rt::show_for_debugger(value); }
#endif

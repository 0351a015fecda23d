// Operating-system threads and mutexes.
#pragma once

#include "rt/core/primitives.h"

namespace ta::rt {

// Waits for every started thread, and reports the first exception that no join has seen.
void await_threads();

bool threads_running();

// Until this is called the library takes short cuts that hold for one thread only.
void expect_threads();

extern bool threads_expected;

}  // namespace ta::rt

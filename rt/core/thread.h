// Operating-system threads and mutexes.
#pragma once

#include "rt/core/value.h"

namespace ta::rt {

// The thread will call `body` with no arguments.
Handle* make_thread(Value body);
void start_thread(Handle* thread, const Site* site);

// Waits for the thread, and throws what it threw.
void join_thread(Handle* thread, const Site* site);

Handle* make_mutex();
// Fails if the thread that holds it has ended, or ends meanwhile.
void lock_mutex(Handle* mutex, const Site* site);
void unlock_mutex(Handle* mutex, const Site* site);

// Waits for every started thread, and reports the first exception that no join has seen.
void await_threads();

bool threads_running();

// Until this is called the library takes short cuts that hold for one thread only.
void expect_threads();

extern bool threads_expected;

}  // namespace ta::rt

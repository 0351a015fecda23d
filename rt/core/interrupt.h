// Ctrl-C, for a process that outlives it. It stops one thread, at a point where that asks or waits.
#pragma once

#include <atomic>

namespace ta::rt {

// It is no Thrown, so no program can catch it.
struct Interrupt {};

// From now on SIGINT interrupts the calling thread.
void allow_interrupts();
bool is_interruptible();

extern std::atomic<bool> interrupt_is_pending;

// Throws if an interrupt is pending for this thread.
inline void check_interrupt() {
  if (interrupt_is_pending.load(std::memory_order_relaxed) && is_interruptible()) [[unlikely]] {
    interrupt_is_pending = false;
    throw Interrupt{};
  }
}

}  // namespace ta::rt

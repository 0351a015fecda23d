// The guard against endless recursion. Emitted code checks before each call that may lead back to its caller.
#pragma once

#include "rt/core/base.h"

namespace ta::rt {

// The stack is inspected when it grows below this address.
extern TA_THREAD_LOCAL uintptr_t stack_limit;

// Lowers the limit, or fails with a stack overflow.
[[gnu::cold]] void stack_limit_reached(const Site* site);

TA_INLINE uintptr_t stack_pointer() {
#ifdef __x86_64__
  // Asking for the frame's address would make every recursive function keep a frame pointer.
  uintptr_t pointer;
  asm("mov %%rsp, %0" : "=r"(pointer));
  return pointer;
#else
  return reinterpret_cast<uintptr_t>(__builtin_frame_address(0));
#endif
}

TA_INLINE void check_stack(const Site* site) {
  if (TA_UNLIKELY(stack_pointer() < stack_limit)) stack_limit_reached(site);
}

// Follows a checked call, so that the C++ compiler cannot turn endless recursion into an endless loop.
TA_INLINE void keep_frame() { asm volatile(""); }

// Suspends the guard while the runtime calls the program to word a failure, which may itself be an overflow.
class StackReserve {
 public:
  StackReserve() : limit_(stack_limit) { stack_limit = 0; }
  StackReserve(const StackReserve&) = delete;
  StackReserve& operator=(const StackReserve&) = delete;
  ~StackReserve() { stack_limit = limit_; }

 private:
  uintptr_t limit_;
};

// The least of the process's limits that a stack counts against, or SIZE_MAX.
size_t memory_limit();

// How much address space a new thread's stack should have.
size_t wanted_stack_size(size_t other_threads);
constexpr size_t smallest_stack = size_t{1} << 20;

// Guards the stack that the calling thread was created with.
void guard_thread_stack();

// Runs `body` on a new stack of the wanted size, guarded.
void run_on_large_stack(void (*body)());

}  // namespace ta::rt

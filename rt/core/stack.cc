// A stack must hold 100,000 calls of any size, yet endless recursion of tiny frames should not fill it: unwinding
// takes time for each frame. So a stack is large, and each time its use doubles its frames are counted.
#include "rt/core/stack.h"

#include <pthread.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <ucontext.h>
#include <unwind.h>

#include <algorithm>
#include <cstddef>

#include "rt/core/collector.h"
#include "rt/core/failure.h"
#include "rt/core/program.h"

namespace ta::rt {

TA_THREAD_LOCAL uintptr_t stack_limit;

namespace {

constexpr size_t largest_stack = size_t{1} << 30;
constexpr size_t first_inspection = size_t{16} << 20;
constexpr size_t most_calls = 500'000;

thread_local uintptr_t stack_base;
thread_local size_t usable_size;

// An eighth stays free for calls that are not checked: those that cannot recurse, the runtime's and foreign ones.
void guard(uintptr_t lowest, size_t size) {
  stack_base = lowest + size;
  usable_size = size - size / 8;
  stack_limit = stack_base - std::min(first_inspection, usable_size);
}

bool has_too_many_frames() {
  size_t allowed = most_calls * running_program().frames_per_call;
  _Unwind_Backtrace([](_Unwind_Context*,
                       void* left) { return --*static_cast<size_t*>(left) > 0 ? _URC_NO_REASON : _URC_END_OF_STACK; },
                    &allowed);
  return allowed == 0;
}

}  // namespace

void stack_limit_reached(const Site* site) {
  const size_t allowed = stack_base - stack_limit;
  const char* overflow = "stack overflow: the recursion is too deep, or endless";
  // The limit stays, or each handler on the way up that makes a call would count the frames again, and fail.
  if (has_too_many_frames()) fail(site, FailureKind::Stack, overflow);
  if (allowed >= usable_size) {
    stack_limit = stack_base - std::min(first_inspection, usable_size);
    fail(site, FailureKind::Stack, overflow);
  }
  stack_limit = stack_base - std::min(2 * allowed, usable_size);
}

size_t memory_limit() {
  rlimit address_space{};
  rlimit data{};
  getrlimit(RLIMIT_AS, &address_space);
  getrlimit(RLIMIT_DATA, &data);
  return std::min(address_space.rlim_cur, data.rlim_cur);
}

// Under a limit the shares dwindle, so that a thousand threads take no more than half of it.
size_t wanted_stack_size(size_t other_threads) {
  const size_t share = memory_limit() / 16 / std::max<size_t>(other_threads, 1);
  return std::clamp(share / smallest_stack * smallest_stack, smallest_stack, largest_stack);
}

void guard_thread_stack() {
  pthread_attr_t attributes;
  if (pthread_getattr_np(pthread_self(), &attributes) != 0) return;
  void* lowest = nullptr;
  size_t size = 0;
  pthread_attr_getstack(&attributes, &lowest, &size);
  pthread_attr_destroy(&attributes);
  guard(reinterpret_cast<uintptr_t>(lowest), size);
}

void run_on_large_stack(void (*body)()) {
  size_t size = wanted_stack_size(0);
  const auto map = [&] {
    constexpr int flags = MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE | MAP_STACK;
    return static_cast<std::byte*>(mmap(nullptr, size, PROT_READ | PROT_WRITE, flags, -1, 0));
  };
  std::byte* lowest = map();
  // The system may promise less than the limits allow.
  while (lowest == MAP_FAILED) {
    size = size / 4 / smallest_stack * smallest_stack;
    if (size == 0) fail_fatally("out of memory for the stack");
    lowest = map();
  }
  // A huge page would make the first call clear two megabytes.
  madvise(lowest, size, MADV_NOHUGEPAGE);
  // Code that makes no checks must not run on into whatever lies below.
  mprotect(lowest, smallest_stack / 16, PROT_NONE);

  ucontext_t caller;
  ucontext_t callee;
  getcontext(&callee);
  callee.uc_stack.ss_sp = lowest;
  callee.uc_stack.ss_size = size;
  callee.uc_link = &caller;
  makecontext(&callee, body, 0);
  guard(reinterpret_cast<uintptr_t>(lowest), size);
  move_stack(lowest + size);
  swapcontext(&caller, &callee);
}

}  // namespace ta::rt

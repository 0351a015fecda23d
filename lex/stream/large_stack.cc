#include "lex/stream/large_stack.h"

#include <malloc.h>
#include <pthread.h>

#include <csignal>
#include <exception>
#include <new>

namespace ta {
namespace {

// Under a tight `ulimit -v` a smaller stack still serves all but the deepest programs.
constexpr size_t smallest_stack_size = size_t{16} << 20;

struct Job {
  const std::function<void()>& work;
  sigset_t blocked_signals;
  std::exception_ptr thrown;
};

void* run_job(void* argument) {
  Job& job = *static_cast<Job*>(argument);
  pthread_sigmask(SIG_SETMASK, &job.blocked_signals, nullptr);
  try {
    job.work();
  } catch (...) {
    job.thrown = std::current_exception();
  }
  return nullptr;
}

bool run_on_thread(Job& job, size_t stack_size) {
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, stack_size);
  pthread_t thread{};
  const bool started = pthread_create(&thread, &attributes, run_job, &job) == 0;
  pthread_attr_destroy(&attributes);
  if (started) pthread_join(thread, nullptr);
  return started;
}

}  // namespace

void run_on_large_stack(const std::function<void()>& work) {
#ifdef M_ARENA_MAX
  mallopt(M_ARENA_MAX, 1);  // A thread's own arena grows by a system call for every few pages.
#endif
  Job job{work, {}, nullptr};
  sigset_t all_signals;
  sigfillset(&all_signals);
  pthread_sigmask(SIG_SETMASK, &all_signals, &job.blocked_signals);
  size_t size = large_stack_size;
  while (size >= smallest_stack_size && !run_on_thread(job, size)) size /= 2;
  pthread_sigmask(SIG_SETMASK, &job.blocked_signals, nullptr);

  if (size < smallest_stack_size) throw std::bad_alloc();
  if (job.thrown) std::rethrow_exception(job.thrown);
}

}  // namespace ta

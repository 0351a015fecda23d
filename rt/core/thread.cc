// Threads are detached, and one lock and one condition serve to wait for any of them: that lets several threads
// join the same one, and the program's end wait for those that nobody joins.
#include "rt/core/thread.h"

#include <malloc.h>
#include <pthread.h>

#include <cstring>
#include <ctime>
#include <mutex>
#include <new>
#include <utility>

#include "rt/core/closure.h"
#include "rt/core/collector.h"
#include "rt/core/dialect.h"
#include "rt/core/interrupt.h"
#include "rt/core/process.h"
#include "rt/core/stack.h"
#include "rt/core/trace.h"

namespace ta::rt {

bool threads_expected = false;

namespace {

enum class Stage : uint8_t { New, Running, Ended };

struct Mutex;

struct Thread : Handle {
  Value body = absent;
  Stage stage = Stage::New;
  const Site* site = nullptr;  // where it was started
  Trace failure = {};          // its exception is absent unless it failed
  Mutex* held = nullptr;       // a chain of them, from the one that it locked last
  Thread* earlier = this;
  Thread* later = this;
};

// A thread that ends unlocks the native mutex of each that it holds, and stays its holder.
struct Mutex : Handle {
  pthread_mutex_t native = PTHREAD_MUTEX_INITIALIZER;
  const Thread* holder = nullptr;
  Mutex* next_held = nullptr;
  Mutex** link = nullptr;  // to this one, in its holder's chain
};

std::mutex registry_lock;
pthread_cond_t thread_ended = PTHREAD_COND_INITIALIZER;
size_t running_count = 0;
constinit Thread first_thread{};
constinit thread_local Thread* this_thread = &first_thread;

// A ring of the threads that are running, or that failed unseen, in the order of their starts. It keeps them alive.
constinit Thread watched{};

void watch(Thread& thread) {
  thread.earlier = watched.earlier;
  thread.later = &watched;
  watched.earlier = watched.earlier->later = &thread;
}

void unwatch(Thread& thread) {
  thread.earlier->later = thread.later;
  thread.later->earlier = thread.earlier;
  thread.earlier = thread.later = &thread;
}

// A signal does not end these waits, so a thread that can be interrupted waits a little at a time.
timespec next_check() {
  check_interrupt();
  constexpr long second = 1'000'000'000;
  timespec now{};
  clock_gettime(CLOCK_REALTIME, &now);
  const long later = now.tv_nsec + second / 20;
  return {now.tv_sec + later / second, later % second};
}

template <typename Condition>
void wait_until(Condition holds) {
  while (!holds() && is_interruptible()) {
    const timespec deadline = next_check();
    pthread_cond_timedwait(&thread_ended, registry_lock.native_handle(), &deadline);
  }
  while (!holds()) pthread_cond_wait(&thread_ended, registry_lock.native_handle());
}

void acquire(pthread_mutex_t& native) {
  if (!is_interruptible()) return void(pthread_mutex_lock(&native));
  for (timespec deadline = next_check(); pthread_mutex_timedlock(&native, &deadline) != 0;) deadline = next_check();
}

void abandon_mutexes(const Thread& thread) {
  for (Mutex* mutex = thread.held; mutex != nullptr; mutex = mutex->next_held) pthread_mutex_unlock(&mutex->native);
}

[[noreturn]] void fail_abandoned(const Trace& failure, const Site* site) {
  const std::string message = "this mutex will never be unlocked: the thread that holds it has ";
  if (failure.exception == absent) fail(site, message + "ended");
  const std::string place = failure.site != nullptr ? " at " + location_of(*failure.site) : "";
  fail(site, message + "failed" + place + ": " + message_of(failure.exception, site));
}

void run_body(Thread& thread) {
  const CollectedThread known;
  this_thread = &thread;
  guard_thread_stack();
  try {
    call(thread.site, thread.body);
  } catch (const Thrown& thrown) {
    thread.failure = trace_of(thrown);
    thread.failure.takes_more = false;
  }
  abandon_mutexes(thread);
}

void* thread_main(void* argument) {
  Thread& thread = *static_cast<Thread*>(argument);
  run_body(thread);
  const std::lock_guard lock(registry_lock);
  thread.stage = Stage::Ended;
  --running_count;
  if (thread.failure.exception == absent) unwatch(thread);
  pthread_cond_broadcast(&thread_ended);
  return nullptr;
}

int spawn(Thread& thread) {
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setdetachstate(&attributes, PTHREAD_CREATE_DETACHED);
  int error = EAGAIN;
  for (size_t size = wanted_stack_size(running_count + 1); error == EAGAIN && size >= smallest_stack; size /= 4) {
    pthread_attr_setstacksize(&attributes, size);
    pthread_t native{};
    error = pthread_create(&native, &attributes, thread_main, &thread);
  }
  pthread_attr_destroy(&attributes);
  return error;
}

}  // namespace

void expect_threads() {
  if (threads_expected) return;
  threads_expected = true;
  allow_threads();
  // Each of malloc's arenas, which it makes for threads, takes 64 MB of address space.
  if (memory_limit() != SIZE_MAX) mallopt(M_ARENA_MAX, 1);
}

Handle* make_thread(Value body) { return new (allocate<Thread>()) Thread{{{&handle_shape}}, body}; }

void start_thread(Handle* handle, const Site* site) {
  auto& thread = static_cast<Thread&>(*handle);
  expect_threads();
  const std::lock_guard lock(registry_lock);
  if (thread.stage != Stage::New) fail(site, "this thread has been started already");
  thread.site = site;
  if (const int error = spawn(thread)) fail(site, std::string("cannot start a thread: ") + std::strerror(error));
  thread.stage = Stage::Running;
  ++running_count;
  watch(thread);
}

void join_thread(Handle* handle, const Site* site) {
  auto& thread = static_cast<Thread&>(*handle);
  if (&thread == this_thread) fail(site, "a thread cannot join itself");
  const std::lock_guard lock(registry_lock);
  if (thread.stage == Stage::New) fail(site, "this thread cannot be joined, since it has not been started");
  wait_until([&] { return thread.stage == Stage::Ended; });
  unwatch(thread);
  if (thread.failure.exception != absent) raise(thread.failure);
}

void await_threads() {
  abandon_mutexes(first_thread);
  std::unique_lock lock(registry_lock);
  wait_until([] { return running_count == 0; });
  const Thread* failed = watched.later;
  lock.unlock();
  if (failed != &watched) report_uncaught(failed->failure);
}

bool threads_running() { return load(running_count) != 0; }

Handle* make_mutex() { return new (allocate<Mutex>()) Mutex{{{&handle_shape}}}; }

void lock_mutex(Handle* handle, const Site* site) {
  auto& mutex = static_cast<Mutex&>(*handle);
  Thread& thread = *this_thread;
  if (load(mutex.holder) == &thread)
    fail(site, "this thread holds the mutex already, and would wait for itself forever");
  acquire(mutex.native);
  if (const Thread* ended = mutex.holder) {
    pthread_mutex_unlock(&mutex.native);
    fail_abandoned(ended->failure, site);
  }
  store<const Thread*>(mutex.holder, &thread);
  mutex.link = &thread.held;
  mutex.next_held = std::exchange(thread.held, &mutex);
  if (mutex.next_held != nullptr) mutex.next_held->link = &mutex.next_held;
}

void unlock_mutex(Handle* handle, const Site* site) {
  auto& mutex = static_cast<Mutex&>(*handle);
  if (load(mutex.holder) != this_thread) fail(site, "this thread cannot unlock a mutex that it does not hold");
  if (mutex.next_held != nullptr) mutex.next_held->link = mutex.link;
  *mutex.link = std::exchange(mutex.next_held, nullptr);
  store<const Thread*>(mutex.holder, nullptr);
  pthread_mutex_unlock(&mutex.native);
}

}  // namespace ta::rt

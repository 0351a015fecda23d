// Threads are detached, and one lock and one condition serve to wait for any of them: that lets several threads
// join the same one, and the program's end wait for those that nobody joins.
#include "rt/core/thread.h"

#include <pthread.h>

#include <cstring>
#include <mutex>

#include "rt/core/closure.h"
#include "rt/core/collector.h"
#include "rt/core/dialect.h"
#include "rt/core/stack.h"
#include "rt/core/trace.h"

namespace ta::rt {

bool threads_expected = false;

namespace {

enum class Stage : uint8_t { New, Running, Ended };

struct Thread : Handle {
  Value body;
  Stage stage;
  const Site* site;  // where it was started
  Trace failure;     // its exception is absent unless it failed
  Thread* earlier;
  Thread* later;
};

struct Mutex : Handle {
  pthread_mutex_t native;
};

std::mutex registry_lock;
pthread_cond_t thread_ended = PTHREAD_COND_INITIALIZER;
size_t running_count = 0;
thread_local const Thread* this_thread = nullptr;

// A ring of the threads that are running, or that failed unseen, in the order of their starts. It keeps them alive.
constinit Thread watched{{}, absent, Stage::New, nullptr, {}, &watched, &watched};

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

template <typename Condition>
void wait_until(Condition holds) {
  while (!holds()) pthread_cond_wait(&thread_ended, registry_lock.native_handle());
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
  for (size_t size = wanted_stack_size(); error == EAGAIN && size >= (size_t{1} << 20); size /= 4) {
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
}

Handle* make_thread(Value body) {
  auto* thread = allocate<Thread>();
  *thread = {{{&handle_shape}}, body, Stage::New, nullptr, {}, thread, thread};
  return thread;
}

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
  std::unique_lock lock(registry_lock);
  wait_until([] { return running_count == 0; });
  const Thread* failed = watched.later;
  lock.unlock();
  if (failed != &watched) report_uncaught(failed->failure);
}

bool threads_running() { return load(running_count) != 0; }

Handle* make_mutex() {
  auto* mutex = allocate<Mutex, Contents::Bytes>();
  *mutex = {{{&handle_shape}}, PTHREAD_ERRORCHECK_MUTEX_INITIALIZER_NP};
  return mutex;
}

void lock_mutex(Handle* mutex, const Site* site) {
  if (pthread_mutex_lock(&static_cast<Mutex*>(mutex)->native) != 0) {
    fail(site, "this thread holds the mutex already, and would wait for itself forever");
  }
}

void unlock_mutex(Handle* mutex, const Site* site) {
  if (pthread_mutex_unlock(&static_cast<Mutex*>(mutex)->native) != 0) {
    fail(site, "this thread cannot unlock a mutex that it does not hold");
  }
}

}  // namespace ta::rt

// TangoFlex's whole runtime. It is only headers, so that an object file needs nothing but the C library, and with
// TA_FREESTANDING not even that.
#pragma once

#include "rt/core/kind.h"
#include "rt/core/machine.h"

#ifndef TA_FREESTANDING
#include "rt/tangoflex/output.h"
#endif

namespace ta::rt {

#ifdef TA_FREESTANDING

[[noreturn]] TA_INLINE void fail(const Site*, const char*) { __builtin_trap(); }

#else

// A failure lists the calls that its site knows of. Code that is not optimized keeps a chain of the others.
struct ActiveCall {
  const Site* site;
  const ActiveCall* outer;
};
#ifdef __OPTIMIZE__
constexpr const ActiveCall* active_call = nullptr;
#define TA_MARK_CALL(index, ...) __VA_ARGS__
#else
#ifdef TA_SEVERAL_UNITS
inline __thread const ActiveCall* active_call;
#else
static __thread const ActiveCall* active_call;
#endif
#define TA_MARK_CALL(index, ...)                               \
  {                                                            \
    const rt::ActiveCall call{&sites[index], rt::active_call}; \
    rt::active_call = &call;                                   \
    __VA_ARGS__ rt::active_call = call.outer;                  \
  }
#endif

namespace tangoflex {

[[gnu::cold, maybe_unused]] static void write_place(const Site& site) {
  write_error(site.file, ":", digits_of(site.line), ":", digits_of(site.column), ": ");
}

[[gnu::cold, maybe_unused]] static void list_calls(const Site* site) {
  constexpr int most_notes = 40;
  const ActiveCall* active = active_call;
  int notes = 0;
  int left_out = 0;
  while (site->caller != nullptr || active != nullptr) {
    const Site* call = site->caller != nullptr ? site->caller : active->site;
    int count = 1;
    if (site->caller == nullptr) {
      for (active = active->outer; site == call && active != nullptr && active->site == call; active = active->outer)
        ++count;
    }
    if (++notes > most_notes) {
      left_out += count;
    } else {
      write_place(*call);
      write_error("note: in '", site->function, "', called from here");
      count > 1 ? write_error(" ", digits_of(count), " times\n") : write_error("\n");
    }
    site = call;
  }
  if (left_out > 0) write_error("... and ", digits_of(left_out), " more calls\n");
}

[[noreturn, gnu::cold, gnu::noinline, maybe_unused]] static void fail(const Site* site, const char* message) {
  drain_output();
  libc::flush(nullptr);
  if (site != nullptr) write_place(*site);
  write_error("error: ", message, "\n");
  if (site != nullptr) list_calls(site);
  libc::quit(1);
}

[[gnu::noinline, maybe_unused]] static void print_text(Pointer text) {
  print_line(bytes_of(reinterpret_cast<const char*>(text)));
}

[[gnu::noinline, maybe_unused]] static void print_digits(uint64_t magnitude, bool negative) {
  print_line(bytes_of(digits_of(magnitude, negative)));
}

TA_INLINE void print_unsigned(uint64_t number) { print_digits(number, false); }
TA_INLINE void print_signed(int64_t number) {
  print_digits(as_unsigned(number < 0 ? negate(number) : number), number < 0);
}

// The usual 8 MB would not hold 100,000 calls. Linux lets the main thread's limit rise while it runs.
TA_INLINE void grow_stack() {
  constexpr uint64_t wanted = uint64_t{256} << 20;
  libc::Limit limit{};
  if (libc::get_limit(libc::stack_resource, &limit) != 0 || limit.soft >= wanted) return;
  limit.soft = minimum(wanted, limit.hard);
  libc::set_limit(libc::stack_resource, &limit);
}

// Comes first in a program whose `main` is TangoFlex's, and never in another's process.
[[gnu::cold, maybe_unused]] static void start() {
  grow_stack();
  // No file may take the place of a closed stream. What holds it can be neither read nor written.
  for (int descriptor = 0; descriptor <= 2; ++descriptor) {
    if (libc::control(descriptor, libc::get_flags) < 0) libc::open(0, "/", libc::path_only | libc::close_on_exec);
  }
}

// Comes when `main` returns, so that output which was lost is not taken for success.
TA_INLINE void finish_output() {
  drain_output();
  if (libc::flush(libc::output) != 0 || libc::has_failed(libc::output) != 0)
    fail(nullptr, "cannot write to standard output");
}

}  // namespace tangoflex

using tangoflex::fail;

#endif

// Nothing can catch a failure, so its kind does not matter.
[[noreturn]] TA_INLINE void fail(const Site* site, FailureKind, const char* message) { fail(site, message); }

}  // namespace ta::rt

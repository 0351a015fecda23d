// TangoFlex's whole runtime. It is only a header, so that an object file needs nothing but the C library, and with
// TA_FREESTANDING not even that.
//
// libc's functions are declared here by the assembler's names, and the ones chosen are those that an object file is
// least likely to define for itself.
#pragma once

#include "rt/core/machine.h"

namespace ta::rt {

#ifdef TA_FREESTANDING

[[noreturn]] TA_INLINE void fail(const Site*, const char*) { __builtin_trap(); }

#else

namespace libc {

struct File;
struct Limit {
  uint64_t soft;
  uint64_t hard;
};
constexpr int stack_resource = 3;

extern File* output asm("stdout");
void lock(File* file) noexcept asm("flockfile");
void unlock(File* file) noexcept asm("funlockfile");
int put(const char* text, File* file) noexcept asm("fputs_unlocked");
int put(int byte, File* file) noexcept asm("fputc_unlocked");
int flush(File* file) noexcept asm("fflush_unlocked");
int has_failed(File* file) noexcept asm("ferror_unlocked");
int format_to(int descriptor, const char* format, ...) noexcept asm("dprintf");
[[noreturn]] void quit(int status) noexcept asm("_Exit");
int get_limit(int resource, Limit* limit) noexcept asm("getrlimit");
int set_limit(int resource, const Limit* limit) noexcept asm("setrlimit");

}  // namespace libc

// A failure lists the calls that its site knows of. Code that is not optimized keeps a chain of the others.
struct ActiveCall {
  const Site* site;
  const ActiveCall* outer;
};
#ifdef __OPTIMIZE__
constexpr const ActiveCall* active_call = nullptr;
#define TA_MARK_CALL(index, ...) __VA_ARGS__
#else
static __thread const ActiveCall* active_call;
#define TA_MARK_CALL(index, ...)                               \
  {                                                            \
    const rt::ActiveCall call{&sites[index], rt::active_call}; \
    rt::active_call = &call;                                   \
    __VA_ARGS__ rt::active_call = call.outer;                  \
  }
#endif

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
      libc::format_to(2, "%s:%u:%u: note: in '%s', called from here", call->file, call->line, call->column,
                      site->function);
      libc::format_to(2, count > 1 ? " %d times\n" : "\n", count);
    }
    site = call;
  }
  if (left_out > 0) libc::format_to(2, "... and %d more calls\n", left_out);
}

[[noreturn, gnu::cold, gnu::noinline, maybe_unused]] static void fail(const Site* site, const char* message) {
  libc::flush(nullptr);
  if (site != nullptr) libc::format_to(2, "%s:%u:%u: ", site->file, site->line, site->column);
  libc::format_to(2, "error: %s\n", message);
  if (site != nullptr) list_calls(site);
  libc::quit(1);
}

namespace tangoflex {

[[gnu::noinline, maybe_unused]] static void print_text(Pointer text) {
  libc::lock(libc::output);
  libc::put(reinterpret_cast<const char*>(text), libc::output);
  libc::put('\n', libc::output);
  libc::unlock(libc::output);
}

[[gnu::noinline, maybe_unused]] static void print_digits(uint64_t magnitude, bool negative) {
  unsigned char digits[sizeof "-18446744073709551615"];
  Pointer first = digits + sizeof digits;
  *--first = 0;
  do {
    *--first = static_cast<unsigned char>('0' + magnitude % 10);
    magnitude /= 10;
  } while (magnitude != 0);
  if (negative) *--first = '-';
  print_text(first);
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

// Comes when `main` returns, so that output which was lost is not taken for success.
TA_INLINE void finish_output() {
  if (libc::flush(libc::output) != 0 || libc::has_failed(libc::output) != 0)
    fail(nullptr, "cannot write to standard output");
}

}  // namespace tangoflex

#endif

}  // namespace ta::rt

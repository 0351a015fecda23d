// Run-time failures: the exception that carries one, and the checks that raise one.
#pragma once

#include "rt/core/heap.h"
#include "rt/core/primitives.h"

namespace ta::rt {

// A program's exception in flight. It is no std::exception, so C++ code that catches those lets it through.
struct Thrown {
  Root root;
  const Site* site;
};

[[noreturn, gnu::cold]] void raise(const Site* site, Value exception);
// The same for one that has been caught, so that it keeps the calls that it has come through.
[[noreturn, gnu::cold]] void raise_again(const Site* site, Value exception);

// Lets a failure find that it came through this statement's call, whose site has that index: see trace.h.
template <uint32_t index>
struct Call {};
#define TA_MARK_CALL(index, ...)     \
  try {                              \
    __VA_ARGS__                      \
  } catch (const rt::Call<index>&) { \
    __builtin_unreachable();         \
  }

// Raises the language's exception for a failure with this message.
[[noreturn, gnu::cold]] void fail(const Site* site, FailureKind kind, const char* message);
[[noreturn, gnu::cold]] void fail(const Site* site, const char* message);

// The same, with a description of `culprit` in place of the message's `{}`.
[[noreturn, gnu::cold]] void fail(const Site* site, FailureKind kind, const char* message, Value culprit);
[[noreturn, gnu::cold]] void fail(const Site* site, const char* message, Value culprit);

// A site as the IR holds one.
TA_INLINE Pointer pointer_to(const Site* site) { return reinterpret_cast<Pointer>(const_cast<Site*>(site)); }
TA_INLINE const Site* site_at(Pointer pointer) { return reinterpret_cast<const Site*>(pointer); }

// Fails because `index` is no position in a string or vector of this length.
[[noreturn, gnu::cold]] void fail_index(const Site* site, int64_t index, Kind container, uint32_t length);

// Ends the program, for what no handler could recover from.
[[noreturn, gnu::cold]] void fail_fatally(const char* message);

[[noreturn]] TA_INLINE void fail_out_of_memory() { fail_fatally("out of memory"); }

template <typename Block>
TA_INLINE Block* or_out_of_memory(Block* block) {
  if (block == nullptr) fail_out_of_memory();
  return block;
}

template <Kind... kinds>
TA_INLINE Value require(Value value, const char* message, const Site* site) {
  if (TA_UNLIKELY(!is<kinds...>(value))) fail(site, message, value);
  return value;
}

// The integer part of a double.
TA_INLINE int64_t truncate(double value, const char* message, const Site* site) {
  if (TA_UNLIKELY(!fits_i64(value))) fail(site, FailureKind::Range, message, box(value));
  return static_cast<int64_t>(value);
}

// The integer that equals a double.
TA_INLINE int64_t whole(double value, const char* message, const Site* site) {
  if (TA_UNLIKELY(!(__builtin_fabs(value) < 0x1p63))) fail(site, FailureKind::Range, message, box(value));
  const auto integer = static_cast<int64_t>(value);
  if (TA_UNLIKELY(static_cast<double>(integer) != value)) fail(site, FailureKind::Range, message, box(value));
  return integer;
}

}  // namespace ta::rt

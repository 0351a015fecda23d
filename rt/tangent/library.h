// What emitted code includes for Tangent.
//
// A `long` whose type is not known is a cell that holds an integer.
#pragma once

#include "rt/core/integer.h"
#include "rt/core/managed.h"
#include "rt/core/table.h"
#include "rt/core/unicode.h"

namespace ta::rt::tangent {

extern const Dialect dialect;

// The integer came from an int64_t.
TA_INLINE int64_t low_word(Integer number) {
  if (TA_LIKELY(is_small(number))) return small_value(number);
  const auto* big = __builtin_bit_cast(const BigInteger*, number);
  const uint64_t magnitude = *reinterpret_cast<const uint64_t*>(big + 1);
  return static_cast<int64_t>(big->size < 0 ? 0 - magnitude : magnitude);
}

TA_INLINE double round_to_even(double number) { return __builtin_nearbyint(number); }

}  // namespace ta::rt::tangent

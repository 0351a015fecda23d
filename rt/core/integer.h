// Unbounded integers.
//
// In a register an Integer is 2n + 1 for any n of 63 bits, so that a sum needs only the overflow flag, and otherwise a
// plain pointer to a BigInteger. In a Value only 50 bits are immediate. Each form is canonical: a BigInteger never
// stands where the number would fit. GMP is reached only beyond 64 bits.
#pragma once

#include "rt/core/failure.h"

namespace ta::rt {

enum class Integer : int64_t {};

extern const Shape integer_shape;

// Its limbs follow, the least first.
struct BigInteger : Object {
  int64_t size;  // negative if the number is
};

TA_INLINE int64_t word(Integer number) { return static_cast<int64_t>(number); }
TA_INLINE bool is_small(Integer number) { return (word(number) & 1) != 0; }
TA_INLINE bool are_small(Integer left, Integer right) { return (word(left) & word(right) & 1) != 0; }

// The number has at most 63 bits.
TA_INLINE Integer small(int64_t number) { return Integer{static_cast<int64_t>(as_unsigned(number) * 2 + 1)}; }
TA_INLINE int64_t small_value(Integer number) { return word(number) >> 1; }

// What the inline paths leave to the library.
namespace big {

[[gnu::cold]] Integer from(int64_t number);
[[gnu::cold]] Integer from(double whole);
[[gnu::cold]] Value box(Integer number);
[[gnu::cold, gnu::pure]] Integer unbox(Value number);
[[gnu::cold, gnu::pure]] double to_double(Integer number);
[[gnu::cold, gnu::pure]] int compare(Integer left, Integer right);
[[gnu::cold]] Integer add(Integer left, Integer right);
[[gnu::cold]] Integer subtract(Integer left, Integer right);
[[gnu::cold]] Integer multiply(Integer left, Integer right);
[[gnu::cold]] Integer divide(Integer left, Integer right);
[[gnu::cold]] Integer remainder(Integer left, Integer right);
[[gnu::cold]] Integer modulo(Integer left, Integer right);
[[gnu::cold]] Integer bit_and(Integer left, Integer right);
[[gnu::cold]] Integer bit_or(Integer left, Integer right);
[[gnu::cold]] Integer bit_xor(Integer left, Integer right);
[[gnu::cold]] Integer shift_left(Integer value, Integer count);
[[gnu::cold]] Integer shift_right(Integer value, Integer count);

}  // namespace big

// Conversions

TA_INLINE Integer to_integer(int64_t number) {
  int64_t doubled = 0;
  return TA_LIKELY(!__builtin_add_overflow(number, number, &doubled)) ? Integer{doubled + 1} : big::from(number);
}

// The double is whole and finite.
TA_INLINE Integer to_integer(double whole) {
  return TA_LIKELY(__builtin_fabs(whole) < 0x1p62) ? small(static_cast<int64_t>(whole)) : big::from(whole);
}

TA_INLINE double to_double(Integer number) {
  return TA_LIKELY(is_small(number)) ? static_cast<double>(small_value(number)) : big::to_double(number);
}

// The number itself if it is small, and otherwise 2^62 with its sign: far enough out for any index.
TA_INLINE int64_t saturate(Integer number) {
  if (TA_LIKELY(is_small(number))) return small_value(number);
  return (__builtin_bit_cast(BigInteger*, number)->size < 0 ? -1 : 1) * (int64_t{1} << 62);
}

TA_INLINE Value box(Integer number) {
  // Rotating puts the tag of a pointer in the top bit, so that one comparison tests for both that and size.
  const uint64_t shifted = as_unsigned(word(number)) - 1 + 2 * (integer_zero - first_integer);
  const uint64_t offset = shifted >> 1 | shifted << 63;
  return TA_LIKELY(offset < integer_limit - first_integer) ? Value{offset + first_integer} : big::box(number);
}

template <>
[[gnu::always_inline]] inline Integer unbox<Integer>(Value value) {
  return TA_LIKELY(bits(value) >= first_integer) ? small(unbox<int64_t>(value)) : big::unbox(value);
}

// Arithmetic

TA_INLINE Integer add(Integer left, Integer right) {
  int64_t sum = 0;
  if (TA_LIKELY(are_small(left, right) && !__builtin_add_overflow(word(left), word(right) - 1, &sum)))
    return Integer{sum};
  return big::add(left, right);
}

TA_INLINE Integer subtract(Integer left, Integer right) {
  int64_t difference = 0;
  if (TA_LIKELY(are_small(left, right) && !__builtin_sub_overflow(word(left), word(right) - 1, &difference)))
    return Integer{difference};
  return big::subtract(left, right);
}

TA_INLINE Integer multiply(Integer left, Integer right) {
  int64_t doubled = 0;
  if (TA_LIKELY(are_small(left, right) && !__builtin_mul_overflow(word(left) - 1, small_value(right), &doubled)))
    return Integer{doubled + 1};
  return big::multiply(left, right);
}

TA_INLINE Integer negate(Integer value) { return subtract(small(0), value); }

// No divisor is zero. The first two truncate, and `modulo` has the divisor's sign.
TA_INLINE Integer divide(Integer left, Integer right) {
  return TA_LIKELY(are_small(left, right)) ? to_integer(small_value(left) / small_value(right))
                                           : big::divide(left, right);
}

TA_INLINE Integer remainder(Integer left, Integer right) {
  return TA_LIKELY(are_small(left, right)) ? small(small_value(left) % small_value(right))
                                           : big::remainder(left, right);
}

TA_INLINE Integer modulo(Integer left, Integer right) {
  return TA_LIKELY(are_small(left, right)) ? small(modulo(small_value(left), small_value(right)))
                                           : big::modulo(left, right);
}

// These act on two's complement with no end.
TA_INLINE Integer operator&(Integer left, Integer right) {
  return TA_LIKELY(are_small(left, right)) ? Integer{word(left) & word(right)} : big::bit_and(left, right);
}

TA_INLINE Integer operator|(Integer left, Integer right) {
  return TA_LIKELY(are_small(left, right)) ? Integer{word(left) | word(right)} : big::bit_or(left, right);
}

TA_INLINE Integer operator^(Integer left, Integer right) {
  return TA_LIKELY(are_small(left, right)) ? Integer{(word(left) ^ word(right)) | 1} : big::bit_xor(left, right);
}

TA_INLINE Integer operator~(Integer value) { return subtract(small(-1), value); }

// No count is negative.
TA_INLINE Integer shift_left(Integer value, Integer count) {
  const bool is_short = is_small(count) && small_value(count) < 62;
  return TA_LIKELY(is_short) ? multiply(value, small(int64_t{1} << small_value(count))) : big::shift_left(value, count);
}

TA_INLINE Integer shift_right(Integer value, Integer count) {
  if (TA_UNLIKELY(!are_small(value, count))) return big::shift_right(value, count);
  return Integer{word(value) >> minimum(small_value(count), int64_t{63}) | 1};
}

TA_INLINE bool operator==(Integer left, Integer right) {
  return TA_LIKELY(is_small(right) || is_small(left)) ? word(left) == word(right) : big::compare(left, right) == 0;
}

TA_INLINE bool operator<(Integer left, Integer right) {
  return TA_LIKELY(are_small(left, right)) ? word(left) < word(right) : big::compare(left, right) < 0;
}

TA_INLINE bool operator<=(Integer left, Integer right) { return !(right < left); }

// The double nearest to the exact quotient. The divisor is not zero.
[[gnu::pure]] double big_ratio(Integer left, Integer right);

TA_INLINE double ratio(Integer left, Integer right) {
  constexpr int64_t exact = int64_t{1} << 54;
  const bool are_exact =
      are_small(left, right) && ((as_unsigned(word(left)) + exact) | (as_unsigned(word(right)) + exact)) < 2 * exact;
  if (TA_LIKELY(are_exact)) return static_cast<double>(small_value(left)) / static_cast<double>(small_value(right));
  return big_ratio(left, right);
}

// The sign of the exact difference, as a double; NaN if `right` is.
[[gnu::pure]] double big_difference_sign(Integer left, double right);

// A double that compares with zero as `left` does with `right`.
TA_INLINE double compare_exactly(Integer left, double right) {
  constexpr int64_t exact = int64_t{1} << 54;
  if (TA_LIKELY(is_small(left) && as_unsigned(word(left)) + exact < 2 * exact))
    return static_cast<double>(small_value(left)) - right;
  return big_difference_sign(left, right);
}

}  // namespace ta::rt

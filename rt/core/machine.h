// The IR's arithmetic on machine types, free of undefined behaviour. It needs nothing from the library, and the
// optimizer folds constants with these same functions, so compile time and run time cannot disagree.
#pragma once

#include "rt/core/base.h"

namespace ta::rt {

// Integers wrap. Working in an unsigned type at least as wide as int keeps C++'s promotions from overflowing.
TA_INLINE uint32_t as_unsigned(int32_t value) { return static_cast<uint32_t>(value); }
TA_INLINE uint32_t as_unsigned(uint32_t value) { return value; }
TA_INLINE uint64_t as_unsigned(int64_t value) { return static_cast<uint64_t>(value); }
TA_INLINE uint64_t as_unsigned(uint64_t value) { return value; }

template <typename T>
TA_INLINE T add(T left, T right) {
  return static_cast<T>(as_unsigned(left) + as_unsigned(right));
}

template <typename T>
TA_INLINE T subtract(T left, T right) {
  return static_cast<T>(as_unsigned(left) - as_unsigned(right));
}

template <typename T>
TA_INLINE T multiply(T left, T right) {
  return static_cast<T>(as_unsigned(left) * as_unsigned(right));
}

template <typename T>
TA_INLINE T negate(T value) {
  return static_cast<T>(0 - as_unsigned(value));
}

template <typename T>
TA_INLINE bool is_minus_one(T value) {
  return static_cast<T>(-1) < static_cast<T>(1) && value == static_cast<T>(-1);
}

// The divisor is not zero. The smallest value divided by -1 wraps.
template <typename T>
TA_INLINE T divide(T left, T right) {
  return TA_UNLIKELY(is_minus_one(right)) ? negate(left) : static_cast<T>(left / right);
}

template <typename T>
TA_INLINE T remainder(T left, T right) {
  return TA_UNLIKELY(is_minus_one(right)) ? T{0} : static_cast<T>(left % right);
}

// Has the divisor's sign.
template <typename T>
TA_INLINE T modulo(T left, T right) {
  const T rest = remainder(left, right);
  return rest != 0 && (rest < T{1}) != (right < T{1}) ? add(rest, right) : rest;
}

// A count is taken modulo the width.
template <typename T>
TA_INLINE T shift_left(T value, T count) {
  return static_cast<T>(as_unsigned(value) << (as_unsigned(count) % (8 * sizeof(T))));
}

template <typename T>
TA_INLINE T shift_right(T value, T count) {
  return static_cast<T>(value >> (as_unsigned(count) % (8 * sizeof(T))));
}

using Pointer = unsigned char*;

template <typename To, typename From>
TA_INLINE To convert(From value) {
  if constexpr (__is_same(To, From)) {
    return value;
  } else if constexpr (__is_same(To, Pointer)) {
    return reinterpret_cast<Pointer>(static_cast<uint64_t>(value));
  } else if constexpr (__is_same(From, Pointer)) {
    return static_cast<To>(reinterpret_cast<uint64_t>(value));
  } else {
    return static_cast<To>(value);
  }
}

template <typename T>
TA_INLINE Pointer address_of(T& variable) {
  return reinterpret_cast<Pointer>(&variable);
}

// Memory may hold any type at any address.
template <typename T>
struct __attribute__((packed, may_alias)) Unaligned {
  T value;
};

template <typename T>
TA_INLINE T peek(Pointer address) {
  return reinterpret_cast<Unaligned<T>*>(address)->value;
}

template <typename T>
TA_INLINE void poke(Pointer address, T value) {
  reinterpret_cast<Unaligned<T>*>(address)->value = value;
}

// Whether truncating `value` gives an int64_t.
TA_INLINE bool fits_i64(double value) { return value >= -0x1p63 && value < 0x1p63; }

// What an integer below 2^62 becomes when a double holds it: itself, up to 2^53.
TA_INLINE int64_t round_as_float(int64_t value) {
  constexpr uint64_t exact = uint64_t{1} << 53;
  if (TA_LIKELY(as_unsigned(value) + exact <= 2 * exact)) return value;
  return static_cast<int64_t>(static_cast<double>(value));
}

// C's fmod, which takes a step for each bit of the quotient, with a short cut for whole numbers.
TA_INLINE double float_remainder(double left, double right) {
  const double dividend = __builtin_fabs(left);
  if (TA_LIKELY(dividend < 0x1p63 && right >= 1 && right < 0x1p63)) {
    const auto whole_dividend = static_cast<int64_t>(dividend);
    const auto whole_divisor = static_cast<int64_t>(right);
    if (TA_LIKELY(static_cast<double>(whole_dividend) == dividend && static_cast<double>(whole_divisor) == right)) {
      const auto rest = static_cast<int64_t>(as_unsigned(whole_dividend) % as_unsigned(whole_divisor));
      return __builtin_copysign(static_cast<double>(rest), left);
    }
  }
  return __builtin_fmod(left, right);
}

// The floor of a value that fits.
TA_INLINE int64_t floor_to_i64(double value) {
  const auto truncated = static_cast<int64_t>(value);
  return truncated - static_cast<int64_t>(static_cast<double>(truncated) > value);
}

// Baseline x86-64 has no rounding instruction, and a call into libm would spill every floating-point register.
TA_INLINE double floor(double value) {
  if (TA_UNLIKELY(!(__builtin_fabs(value) < 0x1p52))) return value;
  return __builtin_copysign(static_cast<double>(floor_to_i64(value)), value);
}

TA_INLINE double ceil(double value) { return -floor(-value); }

// Halves go away from zero.
TA_INLINE double round(double value) {
  if (TA_UNLIKELY(!(__builtin_fabs(value) < 0x1p52))) return value;
  constexpr double almost_half = 0.49999999999999994;
  return __builtin_copysign(static_cast<double>(static_cast<int64_t>(__builtin_fabs(value) + almost_half)), value);
}

// NaN if either is, and -0 is below 0.
TA_INLINE double minimum(double left, double right) {
  if (TA_LIKELY(__builtin_islessgreater(left, right))) return left < right ? left : right;
  if (left != right) return left + right;
  return __builtin_bit_cast(double, __builtin_bit_cast(uint64_t, left) | __builtin_bit_cast(uint64_t, right));
}

TA_INLINE double maximum(double left, double right) {
  if (TA_LIKELY(__builtin_islessgreater(left, right))) return left > right ? left : right;
  if (left != right) return left + right;
  return __builtin_bit_cast(double, __builtin_bit_cast(uint64_t, left) & __builtin_bit_cast(uint64_t, right));
}

template <typename T>
TA_INLINE T minimum(T left, T right) {
  return left < right ? left : right;
}

template <typename T>
TA_INLINE T maximum(T left, T right) {
  return left > right ? left : right;
}

}  // namespace ta::rt

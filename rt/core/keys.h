// When two values are the same key, and their hashes. Strings and small integers are settled here, and anything else
// is the language's to judge.
#pragma once

#include "rt/core/dialect.h"
#include "rt/core/integer.h"
#include "rt/core/program.h"
#include "rt/core/string.h"

namespace ta::rt {

inline uint64_t mix(uint64_t left, uint64_t right) {
  const __uint128_t product = static_cast<__uint128_t>(left ^ 0x2D358DCCAA6C78A5) * (right ^ 0x8BB84B93962EACC9);
  return static_cast<uint64_t>(product) ^ static_cast<uint64_t>(product >> 64);
}

uint32_t compute_hash(String* string);

// A language's hash of an integer is `hash_of` it.
inline uint64_t key_hash(Value key) {
  if (is_immediate_integer(key)) return as_unsigned(unbox<int64_t>(key));
  if (!is<Kind::String>(key)) return running_program().dialect->hash(key);
  auto* string = unbox<String*>(key);
  return string->hash != 0 ? string->hash : compute_hash(string);
}

inline bool same_key(Value left, Value right) {
  if (left == right) return true;
  if (is_immediate_integer(left) && is_immediate_integer(right)) return false;
  if (is<Kind::String>(right))
    return is<Kind::String>(left) && string_equal(unbox<String*>(left), unbox<String*>(right));
  return running_program().dialect->equal(left, right);
}

}  // namespace ta::rt

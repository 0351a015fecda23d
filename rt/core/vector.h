// Growable vectors of values.
//
// The length lives with the elements, and every operation reads the vector's buffer once. That alone makes races
// safe without a lock: a thread may work on a buffer that has just been outgrown, and so lose its update, but it
// stays within that buffer, where every element below any length ever stored was written by somebody.
#pragma once

#include "rt/core/failure.h"

namespace ta::rt {

extern const Shape vector_shape;

struct Elements {
  uint32_t length;
  uint32_t capacity;
};

// A vector's first buffer follows it in the same block.
struct Vector : Object {
  Elements* elements;
};

TA_INLINE Value* items(Elements* elements) { return reinterpret_cast<Value*>(elements + 1); }

// An empty vector with room for at least `capacity` elements.
TA_INLINE Vector* allocate_vector(uint32_t capacity) {
  capacity |= 1;  // an even one would leave the end of the last granule unused
  auto* vector = allocate<Vector>(sizeof(Vector) + sizeof(Elements) + capacity * sizeof(Value));
  vector->shape = &vector_shape;
  vector->elements = reinterpret_cast<Elements*>(vector + 1);
  *vector->elements = {0, capacity};
  return vector;
}

// The caller sets its elements.
TA_INLINE Vector* allocate_filled_vector(uint32_t length) {
  Vector* vector = allocate_vector(length == 0 ? 3 : length);
  vector->elements->length = length;
  return vector;
}

template <typename... Values>
TA_INLINE Vector* make_vector(Values... values) {
  Vector* vector = allocate_filled_vector(sizeof...(values));
  [[maybe_unused]] Value* item = items(vector->elements);
  ((*item++ = values), ...);
  return vector;
}

TA_INLINE int64_t vector_length(const Vector* vector) { return load(load(vector->elements)->length); }

TA_INLINE Value& element(Vector* vector, int64_t index, const Site* site) {
  Elements* elements = load(vector->elements);
  const uint32_t length = load(elements->length);
  if (TA_UNLIKELY(as_unsigned(index) >= length)) fail_index(site, index, Kind::Vector, length);
  return items(elements)[index];
}

// Moves the vector to a buffer with room after its first `length` elements.
[[gnu::returns_nonnull]] Elements* grow(Vector* vector, Elements* elements, uint32_t length, Contents contents);

// With Contents::Bytes the caller vouches that the vector never holds an object, so the collector can skip it.
template <Contents contents = Contents::Pointers>
TA_INLINE void push(Vector* vector, Value value) {
  Elements* elements = load(vector->elements);
  const uint32_t length = load(elements->length);
  if (TA_UNLIKELY(length == elements->capacity)) elements = grow(vector, elements, length, contents);
  store(items(elements)[length], value);
  store(elements->length, length + 1);
}

TA_INLINE Value pop(Vector* vector, const char* message, const Site* site) {
  Elements* elements = load(vector->elements);
  const uint32_t length = load(elements->length);
  if (TA_UNLIKELY(length == 0)) fail(site, message);
  Value& last = items(elements)[length - 1];
  const Value value = load(last);
  store(elements->length, length - 1);
  // A racing thread may still read the place, so only a lone one can let go of what it held.
  if constexpr (!concurrent) last = absent;
  return value;
}

void pad(Vector* vector, int64_t length);

Value remove(Vector* vector, int64_t index, const Site* site);

// A new vector of up to `length` elements from `start`, which may be the end.
Vector* slice(Vector* vector, int64_t start, int64_t length, const Site* site);

}  // namespace ta::rt

#include "rt/core/vector.h"

#include <algorithm>
#include <cstring>

#include "rt/core/thread.h"

namespace ta::rt {
namespace {

constexpr uint32_t longest_vector = INT32_MAX;

// memmove may copy a word in pieces, which another thread must never see. `to` does not lie after `from` in one buffer.
void copy_values(Value* to, const Value* from, size_t count) {
  if (!threads_expected) {
    std::memmove(to, from, count * sizeof(Value));
    return;
  }
  for (size_t i = 0; i < count; ++i) store(to[i], load(from[i]));
}

}  // namespace

constinit const Shape vector_shape{.kind = Kind::Vector, .origin = &vector_shape};

Elements* grow(Vector* vector, Elements* elements, uint32_t length, Contents contents) {
  if (length == longest_vector) fail_fatally("a vector cannot have more than 2,147,483,647 elements");
  // One less than a power of two, so that the buffer with its head fills a block.
  const uint32_t capacity = std::clamp<uint32_t>(2 * length + 1, 7, longest_vector);
  const size_t size = sizeof(Elements) + capacity * sizeof(Value);
  Elements* grown =
      contents == Contents::Pointers ? allocate<Elements>(size) : allocate<Elements, Contents::Bytes>(size);
  *grown = {length, capacity};
  copy_values(items(grown), items(elements), length);
  store(vector->elements, grown);
  return grown;
}

void pad(Vector* vector, int64_t length) {
  while (vector_length(vector) < length) push(vector, nil);
}

Value remove(Vector* vector, int64_t index, const Site* site) {
  Elements* elements = load(vector->elements);
  const uint32_t length = load(elements->length);
  if (as_unsigned(index) >= length) fail_index(site, index, Kind::Vector, length);
  Value* place = items(elements) + index;
  const Value removed = load(*place);
  copy_values(place, place + 1, length - 1 - static_cast<size_t>(index));
  store(elements->length, length - 1);
  return removed;
}

Vector* slice(Vector* vector, int64_t start, int64_t length, const Site* site) {
  Elements* elements = load(vector->elements);
  const uint32_t available = load(elements->length);
  if (as_unsigned(start) > available) fail_index(site, start, Kind::Vector, available);
  const auto count = static_cast<uint32_t>(std::min(as_unsigned(length), available - as_unsigned(start)));
  Vector* part = allocate_vector(count);
  copy_values(items(part->elements), items(elements) + start, count);
  part->elements->length = count;
  return part;
}

}  // namespace ta::rt

// Allocation. Only heap.cc and pacing.cc know which collector stands behind this header.
//
// The collector scans stacks, registers, static data and the blocks that `allocate` gives. It does not scan
// thread-local variables, malloc's memory or an exception in flight: a value kept there needs a Root. Only a
// pointer on a stack may point inside a block; one stored in the heap points at its start.
#pragma once

#include "rt/core/value.h"

namespace ta::rt {

enum class Contents : uint8_t { Pointers, Bytes };

struct __attribute__((may_alias)) FreeBlock {
  FreeBlock* next;
};

constexpr size_t granule = 16;
constexpr size_t small_granules = 16;
constexpr size_t size_classes = 2 * small_granules;

// Each thread pops blocks off lists of its own, by contents and by class. A small block's class is its granules.
extern TA_THREAD_LOCAL FreeBlock* free_lists[2][size_classes];

[[gnu::cold, gnu::returns_nonnull]] FreeBlock* refill(Contents contents, size_t size_class);
[[gnu::returns_nonnull]] FreeBlock* allocate_large(Contents contents, size_t size);

TA_INLINE FreeBlock* pop_block(Contents contents, size_t size_class) {
  FreeBlock*& list = free_lists[static_cast<size_t>(contents)][size_class];
  FreeBlock* block = list;
  if (TA_UNLIKELY(block == nullptr)) block = refill(contents, size_class);
  list = block->next;
  // Another thread's collection may stop this one anywhere, and must not find a half-built object on the list.
  if constexpr (concurrent) __atomic_signal_fence(__ATOMIC_SEQ_CST);
  return block;
}

// A block for pointers is zero after its first word; a block for bytes holds anything.
template <typename T, Contents contents = Contents::Pointers>
TA_INLINE T* allocate(size_t size = sizeof(T)) {
  const size_t granules = (size + granule - 1) / granule;
  return reinterpret_cast<T*>(granules > small_granules ? allocate_large(contents, size)
                                                        : pop_block(contents, granules));
}

// An object that is its shape and so many values, which are absent until they are set.
template <typename T>
TA_INLINE T* allocate_with_values(const Shape& shape, size_t count) {
  T* object = allocate<T>(sizeof(T) + count * sizeof(Value));
  object->shape = &shape;
  return object;
}

// Keeps a value alive from memory that the collector does not scan.
class Root {
 public:
  explicit Root(Value value);
  Root(const Root& other) : Root(other.value()) {}
  Root& operator=(const Root&) = delete;
  ~Root();

  [[nodiscard]] Value value() const { return *cell_; }

 private:
  Value* cell_;
};

}  // namespace ta::rt

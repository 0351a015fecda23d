// What the runtime's own threads, stacks and foreign objects need from the collector. Emitted code needs none of it.
#pragma once

#include <cstddef>

#include "rt/core/value.h"

namespace ta::rt {

// Starts the collector, on the process's first thread.
void start_collector();

// Says that this thread now runs on the stack that ends at `base`.
void move_stack(std::byte* base);

// Must be called by a known thread before another thread makes itself known.
void allow_threads();

// Makes the calling thread known to the collector for this object's life.
class CollectedThread {
 public:
  CollectedThread();
  CollectedThread(const CollectedThread&) = delete;
  CollectedThread& operator=(const CollectedThread&) = delete;
  ~CollectedThread();
};

// Has `release` called, during some later call of this function, once nothing reaches `object`.
void release_when_dead(Object* object, void (*release)(Object*));

}  // namespace ta::rt

// When the collector runs, and how its heap is backed.
#pragma once

#include <cstddef>

namespace ta::rt {

// Called once the collector has started.
void start_pacing();

// From now on a collection has other threads to stop.
void pace_for_threads();

// To find what the collector cannot see, TACC_COLLECT_EVERY in the environment asks for a collection after that many
// allocations. This is the number, or 0.
extern size_t stress_interval;

// Gives how many blocks may be handed out before it is called again: from one to `most_runs` times that number.
size_t collect_under_stress(size_t most_runs);

}  // namespace ta::rt

// When the collector runs, and how its heap is backed.
#pragma once

namespace ta::rt {

// Called once the collector has started.
void start_pacing();

// From now on a collection has other threads to stop.
void pace_for_threads();

}  // namespace ta::rt

// Pseudo-random numbers, which differ from run to run and from thread to thread.
#pragma once

#include "rt/core/primitives.h"

namespace ta::rt {

// From here on this thread's numbers are those that the seed decides.
void seed_random(uint64_t seed);

uint64_t random_bits();

}  // namespace ta::rt

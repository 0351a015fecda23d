// The generator is SplitMix64: a counter, and a mix of its bits.
#include "rt/core/random.h"

#include <unistd.h>

namespace ta::rt {
namespace {

thread_local uint64_t counter = 0;
thread_local bool seeded = false;

}  // namespace

void seed_random(uint64_t seed) {
  counter = seed;
  seeded = true;
}

uint64_t random_bits() {
  if (!seeded) seeded = getentropy(&counter, sizeof counter) == 0;
  uint64_t mixed = counter += 0x9E3779B97F4A7C15;
  mixed = (mixed ^ (mixed >> 30)) * 0xBF58476D1CE4E5B9;
  mixed = (mixed ^ (mixed >> 27)) * 0x94D049BB133111EB;
  return mixed ^ (mixed >> 31);
}

double random_fraction() { return static_cast<double>(random_bits() >> 11) * 0x1p-53; }

}  // namespace ta::rt

// Pseudo-random numbers, which differ from run to run and from thread to thread.
#pragma once

#include "rt/core/base.h"

namespace ta::rt {

// Uniform in [0, 1).
double random_fraction();

}  // namespace ta::rt

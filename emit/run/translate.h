// From a module's functions to steps.
#pragma once

#include "emit/run/image.h"

namespace ta::run {

// Gives each of its routines its steps. The image has all that it needs.
void translate(Image& image);

}  // namespace ta::run

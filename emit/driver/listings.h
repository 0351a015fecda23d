// The files that the C++ compiler and the linker say they have read. Both write a rule for make, each in its own way.
#pragma once

#include <string_view>

#include "emit/driver/words.h"

namespace ta::driver {

// From -MD or -MMD, for a target that has no colon.
Words read_compiler_listing(std::string_view rule);

// From --dependency-file.
Words read_linker_listing(std::string_view rules);

}  // namespace ta::driver

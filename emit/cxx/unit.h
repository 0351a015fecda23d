// A module as C++ translation units.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "check/ir/module.h"

namespace ta::emit {

// In instructions: about a second's work for the C++ compiler, which takes a tenth of that to start.
constexpr size_t usual_unit_size = 3000;

std::string to_cxx(const ir::Module& module);

// Units of about that size, to be linked together. If there is only one, it is what `to_cxx` gives.
std::vector<std::string> to_cxx_units(const ir::Module& module, size_t unit_size);

}  // namespace ta::emit

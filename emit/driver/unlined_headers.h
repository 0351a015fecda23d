// A debugger's `step` enters every function that has line numbers, and g++ has no attribute to leave them out. So an
// unoptimized build for a debugger includes copies of the runtime's headers in which every line is line 0.
#pragma once

#include <string>

namespace ta::driver {

// Copies those under `include_root` that have inline functions to the same paths under `folder`.
void copy_unlined_headers(const std::string& include_root, const std::string& folder);

}  // namespace ta::driver

// What the mutator needs to know of the target that is running.
#pragma once

#include <string_view>

namespace ta::test {

std::string_view target_name();

// Whether the stages before the target's own accept the input.
bool reaches_target(std::string_view bytes);

}  // namespace ta::test

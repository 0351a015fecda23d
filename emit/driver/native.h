// The second half of a build: the C++ compiler, and whose fault it is when that fails. Emitted code that does not
// compile or link is a bug of ours, unless the user has brought in code that we cannot check.
#pragma once

#include <string>
#include <string_view>

#include "emit/driver/inputs.h"
#include "emit/driver/installation.h"
#include "emit/driver/request.h"
#include "emit/driver/workspace.h"

namespace ta::driver {

// Compiles `emitted`, if the inputs have a program, and links if the goal is an executable. Returns the product's path.
std::string build_native(const Request& request, const Inputs& inputs, const Installation& installation,
                         Workspace& workspace, const std::string& emitted);

}  // namespace ta::driver

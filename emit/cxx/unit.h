// A module as one C++ translation unit.
#pragma once

#include <string>

#include "check/ir/module.h"

namespace ta::emit {

std::string to_cxx(const ir::Module& module);

}  // namespace ta::emit

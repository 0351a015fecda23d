// What the C++ compiler is told. It is the same for tacc's own builds as for those of a user's Makefile.
#pragma once

#include "emit/driver/installation.h"
#include "emit/driver/request.h"
#include "emit/driver/words.h"

namespace ta::driver {

// $CXX, or g++.
Words cxx_command();

// What emitted code needs, at any level of optimization.
Words compile_flags(const Installation& installation, bool freestanding);

// What makes -O2's code faster with this C++ compiler, though another would refuse it.
Words tuning_flags();

// What follows the object files.
Words link_flags(const Request& request, const Installation& installation);

// `path` in a form that the compiler cannot take for an option, or for a file of options.
std::string as_argument(const std::string& path);

}  // namespace ta::driver

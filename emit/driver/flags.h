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

// For -O0, -O1 or -O2. Like all the flags here, they suit both GCC and Clang, whatever name CXX has for them.
Words optimization_flags(std::string_view level);

// The options that choose each linker there is, the quickest first. The last is the compiler's own choice.
std::vector<Words> linker_choices();

// What follows the object files.
Words link_flags(const Request& request, const Installation& installation);

// `path` in a form that the compiler cannot take for an option, or for a file of options.
std::string as_argument(const std::string& path);

}  // namespace ta::driver

// What emitted C++ says about itself in its opening comment, for the sake of whoever compiles it.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "emit/driver/words.h"

namespace ta::driver {

// A C function that the program calls.
struct External {
  std::string symbol;
  std::string location;  // Of its declaration, as FILE:LINE:COL.
};

struct Manifest {
  size_t units = 1;  // This is the first of them.
  bool freestanding = false;
  std::vector<External> externals;
  Words foreign_sources;  // The user's own C++ files, which the code holds.
};

Manifest read_manifest(std::string_view code);

}  // namespace ta::driver

// Cleans up after a pass. Most passes leave most functions as they were, and those are not simplified again.
#pragma once

#include <cstdint>
#include <unordered_set>

#include "check/ir/module.h"

namespace ta::opt {

class Tidier {
 public:
  void operator()(ir::Module& module);

 private:
  // Digests of the functions that have been simplified. A false match would only lose some simplification.
  std::unordered_set<uint64_t> settled_;
};

}  // namespace ta::opt

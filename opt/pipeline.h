// The passes by name, and the order in which each level runs them.
#pragma once

#include <cstdint>
#include <span>
#include <string_view>

#include "check/ir/module.h"

namespace ta::opt {

struct Pass {
  std::string_view name;
  std::string_view summary;
  bool (*run)(ir::Module&);
};

std::span<const Pass> all_passes();

// Null if no pass has the name.
const Pass* find_pass(std::string_view name);

// Runs the pass and then the verifier, which throws std::logic_error if the pass has broken the module.
bool run_verified(ir::Module& module, const Pass& pass);

enum class Level : uint8_t { None, Quick, Full };

void optimize(ir::Module& module, Level level);

}  // namespace ta::opt

// Taking values out of SSA form, ahead of an edit that would leave some of their uses out of reach.
#pragma once

#include <functional>
#include <optional>

#include "check/ir/dominators.h"

namespace ta::ir {

// Adds what `store` gives for each value of the block, if anything, as soon as that value exists.
void store_after_definitions(Block& block, const std::function<std::optional<Instruction>(ValueId)>& store);

// Where `is_cut_off` accepts the block that defines a value and one that uses it, the use reads a local instead, or
// has the constant again.
void demote_values(Function& function, const Dominators& dominators,
                   const std::function<bool(BlockId home, BlockId user)>& is_cut_off);

}  // namespace ta::ir

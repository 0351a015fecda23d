// What makes a module well formed: every index is in range, every instruction has the immediate, operands, edges and
// result that its op calls for, and every value is defined once, at a point that dominates its uses.
#pragma once

#include <optional>
#include <string>

#include "check/ir/module.h"

namespace ta::ir {

// The first thing that is wrong with the module, on one line.
std::optional<std::string> find_fault(const Module& module);

// Throws std::logic_error, which names `culprit`, if the module has a fault: that would be a bug of ours.
void assert_well_formed(const Module& module, std::string_view culprit);

}  // namespace ta::ir

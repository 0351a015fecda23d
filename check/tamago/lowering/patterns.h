// Patterns, as decision trees.
#pragma once

#include <functional>

#include "check/tamago/lowering/code.h"

namespace ta::check::tamago {

ir::ValueId match(Code& code, const ast::Node& node);

// The subject is a value, or else the elements of a tuple. `chosen` lowers a case's block. It goes on where no case
// matches.
void match_cases(Code& code, std::span<const ast::NodeId> cases, ir::ValueId subject, const ir::Values& elements,
                 const std::function<void(ast::NodeId)>& chosen);

}  // namespace ta::check::tamago

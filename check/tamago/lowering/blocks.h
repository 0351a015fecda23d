// Blocks and files: their statements, in order, after what must be made early.
#pragma once

#include "check/tamago/lowering/code.h"

namespace ta::check::tamago {

// Gives the value of the last statement.
ir::ValueId sequence(Code& code, ast::NodeId id);

// Of a `test`, or the `where` of a definition.
void run_test(Code& code, ast::NodeId id);

}  // namespace ta::check::tamago

// Tells a programmer what optimizing has left to run time within loops, and why.
#pragma once

#include "check/ir/module.h"
#include "lex/stream/diagnostics.h"

namespace ta::opt {

// One remark for each position, in their order. It takes a copy, since inference changes a module.
void remark_on(ir::Module module, Diagnostics& diagnostics);

}  // namespace ta::opt

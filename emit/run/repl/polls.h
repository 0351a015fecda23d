// Where running code looks for Ctrl-C. The REPL adds these to its IR, so that no other program pays for them.
#pragma once

#include "emit/run/commons.h"

namespace ta::repl {

// One goes on each way back round a loop, and at the start of each function but the prelude's, which is thus never left
// halfway through a change that has no loop.
void add_polls(ir::Module& module, run::Commons& commons);

}  // namespace ta::repl

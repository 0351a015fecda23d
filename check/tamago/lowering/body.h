// Lowers the bodies of a Tamago program's functions. The translation is direct, and leaves the kinds of values to the
// optimizer. Whatever can be written in Tamago is a call to the prelude.
//
// Each of this folder's parts includes only those above it:
//
//   context                       the module's functions and shapes
//   code                          one function, its variables and its calls
//   roles, data, processes
//   intrinsics, conditions, literals
//   dispatch, patterns
//   definitions, handlers
//   blocks, loops
//   body                          sends each node to its part
#pragma once

#include "check/tamago/lowering/context.h"

namespace ta::check::tamago {

// Lowers the functions that are due, and those that they make due. Says whether there were any.
bool lower_due(Context& context);

}  // namespace ta::check::tamago

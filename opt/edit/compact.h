// Closes the gaps that passes leave in a module's tables.
#pragma once

#include "check/ir/module.h"

namespace ta::opt {

// Drops the functions, globals, shapes and primitives that nothing reachable from the roles names, and numbers those
// that are left, and every function's values, in order of appearance. Returns whether it dropped a function.
bool compact(ir::Module& module);

}  // namespace ta::opt

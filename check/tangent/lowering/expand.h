// Expands the methods that take blocks where they are called, and their blocks where they are run.
//
// A `return` in a block leaves the methods in between to finish. The prelude's have nothing left to do but their
// `finally` blocks, so out of those it is a plain jump. Out of any other it ends the block, and is left pending for the
// method that wrote the block to find after the statement.
#pragma once

#include <span>
#include <string>

#include "check/tangent/lowering/code.h"

namespace ta::check::tangent {

// The body of a method or the initialiser of a field, to be emitted in the function `name`. Those `inputs` that can be
// assigned come as their cells.
Expansion expand_body(Checker& checker, Phrase& phrase, std::span<const Variable* const> inputs, std::string name);

}  // namespace ta::check::tangent

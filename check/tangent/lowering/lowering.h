// From checked trees to IR, for all that `entrypoint` can reach.
//
// A method that takes a block is expanded where it is called, at every -O, and the block where it is run: so `while` is
// a loop. Only a block that is kept becomes a closure. So a body is lowered in two passes: the first expands it, which
// settles what its closures capture, and the second emits it.
//
// Each of these includes only those above it:
//
//   values.h       how a value of each type is held
//   functions.h    the queue of functions to build
//   layouts.h      what has instances at run time, and their shapes
//   choices.h      tests of run-time types, which are built once every layout is known
//   methods.h      the function of each method
//   objects.h      instances, static variables and types as values
//   kinds.h        `default`, `with` and `intersect` on types that are known only at run time
//   dispatch.h     calls that choose their method by run-time types
//   intrinsics.h   the prelude's methods that are ops or primitives
//   operations.h   each form of expression that only computes with its operands
//
//   code.h         an expanded body
//   environment.h  what each variable stands for during expansion
//   expand.h       the first pass
//   exits.h        the ways out of a piece of code: `return`, `repeat` and exceptions
//   emit.h         the second pass
#pragma once

#include "check/ir/module.h"
#include "check/tangent/model/model.h"

namespace ta::check::tangent {

// Empty if a body that was checked on the way has an error.
ir::Module lower_program(Checker& checker, Phrase& entrypoint);

}  // namespace ta::check::tangent

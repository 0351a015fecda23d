// Checks signatures and bodies, on demand, and makes their trees.
//
//   rules.cc       what must hold of a whole program's declarations
//   signatures.cc  the types of parameters and results
//   bodies.h       blocks, statements and declared types, each of which goes through these two:
//     flatten.h      makes the tokens that are to be read
//     elaborate.h    makes a tree of the chosen reading; here each name has its one phrase
//   generators.h   rewrites a body that yields
//   trees.h        makes the trees that stand for no source
//
// A statement has types and blocks within it, so those two call bodies.h in their turn.
#pragma once

#include "check/tangent/model/model.h"

namespace ta::check::tangent {

// All of the program's own code, whether or not it runs, once it has been declared. A generic phrase is checked with
// each type at its most general.
void check_program(Checker& checker);

// Null if an error has been reported.
Phrase* find_entrypoint(Checker& checker);

// A Checker::ReadSignature.
bool read_signature(Checker& checker, Phrase& phrase);

// The body of a resolved method, or the initialiser of a field, which is checked when it is first asked for.
// Its `body` is null while that is going on.
Routine& routine_of(Checker& checker, Phrase& phrase);

}  // namespace ta::check::tangent

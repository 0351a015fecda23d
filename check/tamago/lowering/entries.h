// The latest part of a program in the REPL. These three are all that differs from a whole program's lowering.
#pragma once

#include "check/tamago/lowering/code.h"

namespace ta::check::tamago {

// Asks for the value of every new top-level definition, since a later entry may use any.
void want_new_values(Context& context);

// The whole of `main`.
void run_increment(Code& code);

// Gives the module's globals their symbols, once all is lowered.
void link_globals(Context& context);

}  // namespace ta::check::tamago

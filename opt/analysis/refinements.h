// Inference knows one fact for each value, but more is known of a value under a branch that tests it, or after a
// check of it. So such a use is given a value of its own, through a `refine`, which `simplify` later removes.
#pragma once

#include "check/ir/module.h"

namespace ta::opt {

void insert_refinements(ir::Function& function);
void remove_refinements(ir::Function& function);

}  // namespace ta::opt

// Methods that `yield`. No enumerator is ever exposed, so a sequence is a method that offers each of its items to a
// consumer, and `yield` is a call of that consumer.
#pragma once

#include "check/tangent/model/model.h"

namespace ta::check::tangent {

// Makes the checked body that of an anonymous method, and the routine one that returns a sequence which runs it.
// Reports each `yield` in a block that might be kept.
void make_generator(Checker& checker, Routine& routine);

}  // namespace ta::check::tangent

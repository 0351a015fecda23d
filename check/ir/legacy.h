// Brings up to date what the first release left to be read from names and messages. Its saved IR has that, and so has
// IR that is made from the preludes in its saved tokens and trees.
#pragma once

#include "check/ir/module.h"

namespace ta::ir {

// For a shape that a stream gives no traits: they follow from its keys.
Traits traits_by_keys(const Module& module, const Shape& shape);

// Tangent's messages started with the class of their exception. Each loses that, and a `fail` gets its kind.
void give_failures_kinds(Module& module);

}  // namespace ta::ir

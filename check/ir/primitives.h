// The runtime's primitives, as rt/primitives.def declares them.
#pragma once

#include <string_view>

#include "check/ir/module.h"

namespace ta::ir {

// By the name that a prelude calls it: the runtime's own, or else a shared one. Null if there is none.
const Primitive* find_primitive(std::string_view runtime, std::string_view name);

// Adds the primitive to the module, unless it is there.
PrimitiveId declare_primitive(Module& module, const Primitive& primitive);

// The same by its name, for one that a checker knows to exist.
PrimitiveId declare_primitive(Module& module, std::string_view name);

// Whether the runtime has a function of that symbol, which is called as the declaration says.
bool is_in_runtime(const Primitive& declared);

}  // namespace ta::ir

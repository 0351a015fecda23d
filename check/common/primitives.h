// Declaring the runtime's functions in a module, and the declarations of those in rt/core, which any language may use.
#pragma once

#include <span>
#include <string_view>

#include "check/ir/module.h"

namespace ta::check {

// A primitive, under the name by which a prelude calls it.
struct NamedPrimitive {
  std::string_view name;
  ir::Primitive primitive;
};

// Looks in a language's own table, and then among the core's. Null if neither has the name.
const ir::Primitive* find_primitive(std::string_view name, std::span<const NamedPrimitive> own);

// Adds the primitive to the module, unless it is there.
ir::PrimitiveId declare_primitive(ir::Module& module, const ir::Primitive& primitive);

}  // namespace ta::check

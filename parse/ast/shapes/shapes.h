// The schema's tables, one for each language. A kind that several languages have goes by the same name in each.
#pragma once

#include <span>

#include "parse/ast/schema.h"

namespace ta::ast {

std::span<const Shape> tachyon_shapes();
std::span<const Shape> tangoflex_shapes();
std::span<const Shape> tandem_shapes();
std::span<const Shape> tamago_shapes();
std::span<const Shape> tangent_shapes();

}  // namespace ta::ast

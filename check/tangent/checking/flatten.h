// Flattens a run of elements into tokens. The types that are declared among them are read on the way.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "check/tangent/reading/reading.h"

namespace ta::check::tangent {

// Nothing if an error has been reported.
std::optional<std::vector<Token>> flatten(Checker& checker, std::span<const ast::NodeId> elements, Scope& scope);

}  // namespace ta::check::tangent

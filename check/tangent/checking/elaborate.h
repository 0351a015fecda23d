// Makes a tree of the reading that has been chosen. Only now are its blocks and anonymous methods checked.
#pragma once

#include "check/tangent/reading/reading.h"

namespace ta::check::tangent {

Expression* elaborate(Reader& reader, const Reading& reading);

// Reads and elaborates tokens that the checker has put together. Null if they have no reading.
Expression* synthesize(Checker& checker, std::span<const Token> tokens, Scope& scope, const Type* type);

}  // namespace ta::check::tangent

// Makes a tree of the reading that has been chosen. Only now are its blocks and anonymous methods checked.
#pragma once

#include "check/tangent/reading/reader.h"

namespace ta::check::tangent {

Expression* elaborate(Reader& reader, const Reading& reading);

// The value as one of a supertype, or of a wider number type.
Expression* recast(Checker& checker, Expression* value, const Type* type);

// Reads and elaborates tokens that the checker has put together. Null if they have no reading.
Expression* synthesize(Checker& checker, std::span<const Token> tokens, Scope& scope, const Type* type);

Span span_of(const Reader& reader, Range range);

}  // namespace ta::check::tangent

// Checks the bodies of methods and the initialisers of fields, statement by statement, and reads declared types.
#pragma once

#include <span>

#include "check/tangent/model/model.h"

namespace ta::check::tangent {

// `scope` has the routine and its parameters.
void check_body(Checker& checker, Routine& routine, ast::NodeId block, Scope& scope);
Expression* check_block(Checker& checker, ast::NodeId block, Scope& outer);

// The result's type is Constant or, where a type variable is allowed, Kind. Null if an error has been reported.
Expression* read_type(Checker& checker, std::span<const ast::NodeId> elements, Scope& scope);
Expression* read_constant_type(Checker& checker, std::span<const ast::NodeId> elements, Scope& scope);

// Whether a variable can have the type. If not, it says so.
bool check_storable(Checker& checker, const Type* type, Span name);

bool is_enum_assignment(Checker& checker, const Phrase& phrase);

}  // namespace ta::check::tangent

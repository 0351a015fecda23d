// Checks the bodies of methods and the initialisers of fields, statement by statement, and reads declared types.
#pragma once

#include <span>

#include "check/tangent/model/checker.h"

namespace ta::check::tangent {

// The body of a resolved method, or the initialiser of a field, which is checked when it is first asked for.
// Its `body` is null while that is going on.
Routine& routine_of(Checker& checker, Phrase& phrase);

Routine* make_routine(Checker& checker, std::string name, Span span, const Type* result);

// `scope` has the routine and its parameters.
void check_body(Checker& checker, Routine& routine, ast::NodeId block, Scope& scope);
Expression* check_block(Checker& checker, ast::NodeId block, Scope& outer);

// A body that only returns the value.
Expression* body_giving(Checker& checker, Expression* value);

// A method that takes the parameters one at a time, the first few from its left, and then runs `innermost`.
Expression* curry(Checker& checker, std::span<Variable* const> parameters, size_t from_left, Routine& innermost);

// The result's type is Constant or, where a type variable is allowed, Kind. Null if an error has been reported.
Expression* read_type(Checker& checker, std::span<const ast::NodeId> elements, Scope& scope);
Expression* read_constant_type(Checker& checker, std::span<const ast::NodeId> elements, Scope& scope);

// Whether a variable can have the type. If not, it says so.
bool check_storable(Checker& checker, const Type* type, Span name);

bool is_enum_assignment(Checker& checker, const Phrase& phrase);

}  // namespace ta::check::tangent

// Makes the trees that stand for no source of their own.
#pragma once

#include <span>
#include <string>

#include "check/tangent/model/model.h"

namespace ta::check::tangent {

Routine* make_routine(Checker& checker, std::string name, Span span, const Type* result);

// The value as one of a supertype, or of a wider number type.
Expression* recast(Checker& checker, Expression* value, const Type* type);

// A body that only returns the value.
Expression* body_giving(Checker& checker, Expression* value);

// A method that takes the parameters one at a time, the first few from its left, and then runs `innermost`.
Expression* curry(Checker& checker, std::span<Variable* const> parameters, size_t from_left, Routine& innermost);

}  // namespace ta::check::tangent

// Subtyping and the type operators.
#pragma once

#include <string>

#include "check/tangent/model/checker.h"

namespace ta::check::tangent {

bool is_subtype(Checker& checker, const Type* sub, const Type* super);
bool is_equivalent(Checker& checker, const Type* left, const Type* right);

// Why one class is no subtype of another, as a clause; empty if they are not both classes.
std::string why_not_subtype(Checker& checker, const Type* sub, const Type* super);

// Whether a number of the first type converts to the second, which is wider.
inline bool widens(const Type* from, const Type* to) {
  return from->is_number() && to->is_number() && from->form < to->form;
}

// Null if the types cannot be combined. Conflicts between fields are left to `find_conflict`.
const Type* combine(Checker& checker, const Type* base, const Type* preferred);
const Type* intersect(Checker& checker, const Type* left, const Type* right);

// What a sequence type gives; null for any other type.
const Type* element_of(const Type* type);

// Whether the type is `IEnumerable<T>` itself.
inline bool is_sequence(const Type* type) { return type->parts.size() == 1 && element_of(type) != nullptr; }

// Null if the type is no enum.
const Part* enum_part(const Type* type);

}  // namespace ta::check::tangent

// The members that a class or an enum has, as a combination of parts.
#pragma once

#include <optional>

#include "check/tangent/model/checker.h"

namespace ta::check::tangent {

// Gives the part of an `intersect` its abstract members.
void add_common_members(Checker& checker, Part& part);

// The type of `this` in a part: the part, with whatever is to the left of it in a `with`.
const Type* self_of(Checker& checker, Part& part);

// The class's public members of a pattern, without those that are overridden.
const std::vector<Phrase*>& members_named(Checker& checker, const Type* type, const Pattern* pattern);
std::vector<Phrase*> public_members(Checker& checker, const Type* type);

// The getter of each field that an instance stores, private ones too.
std::vector<Phrase*> fields_of(Checker& checker, const Type* type);

// These two take phrases of one pattern, and ignore `this`.
bool same_parameters(Checker& checker, Phrase& left, Phrase& right);
bool same_signature(Checker& checker, Phrase& left, Phrase& right);

// Whether a call of `wanted` could be given to `offered`.
bool serves(Checker& checker, Phrase& offered, Phrase& wanted);

// What an instance of the class runs for a call of the member; null if it has nothing.
Phrase* find_implementation(Checker& checker, const Type* type, Phrase& member);

// Whether the run-time types of its arguments could send a call of `general` to `special`.
bool refines(Checker& checker, Phrase& special, Phrase& general);

bool is_declared_abstract(const Type* type);
bool is_instantiable(Checker& checker, const Type* type);

// Two fields of one name whose types are different, though one is a subtype of the other.
std::optional<std::pair<Phrase*, Phrase*>> find_conflict(Checker& checker, const Type* type);

// A field's value Run, or none.
ast::NodeId initialiser_of(const Checker& checker, const Phrase& field);

}  // namespace ta::check::tangent

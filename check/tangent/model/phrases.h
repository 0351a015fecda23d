// The types of a phrase's parameters and result, and the copies of a generic phrase. A signature is worked out only
// when it is first needed, so declarations may come in any order, and little of the prelude is ever looked at.
#pragma once

#include "check/tangent/model/checker.h"

namespace ta::check::tangent {

// Works out the signature, as far as any open parameter. False if it has an error, or is being worked out.
bool resolve(Checker& checker, Phrase& phrase);

// The copy of a generic phrase in which its open parameter has the type, for the code at `use`.
Phrase* specialise(Checker& checker, Phrase& generic, const Type* type, Span use);

// The resolved phrase, with each open parameter at its most general; null if it has an error.
Phrase* model_of(Checker& checker, Phrase& phrase);

// The one method of the prelude that has the pattern, resolved.
Phrase& prelude_phrase(Checker& checker, std::string_view spelling);
// The same, or null.
Phrase* find_prelude_phrase(Checker& checker, std::string_view spelling);

}  // namespace ta::check::tangent

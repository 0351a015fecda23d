// Files a program's phrases in their scopes. A signature is worked out only when it is first needed, so declarations
// may come in any order, and little of the prelude is ever looked at.
#pragma once

#include <optional>

#include "check/tangent/checker.h"

namespace ta::check::tangent {

// What a Phrase node says without any types.
struct Heading {
  const Pattern* pattern;
  std::optional<size_t> receiver = {};
};
Heading heading_of(Checker& checker, ast::NodeId phrase);

void declare_program(Checker& checker);

// Makes the phrase of a declaration or of an enum's value, without filing it.
Phrase* declare(Checker& checker, Phrase::Form form, ast::NodeId node, Scope& outer);
void file(PhraseTable& table, Phrase* phrase);

// Adds a variable to a scope. A null type stands for one that had an error.
Variable* declare_variable(Checker& checker, Scope& scope, const Pattern* name, Span span, Variable::Role role,
                           const Type* type);

// Works out the signature, as far as any open parameter. False if it has an error, or is being worked out.
bool resolve(Checker& checker, Phrase& phrase);

// The copy of a generic phrase in which its open parameter has the type.
Phrase* specialise(Checker& checker, Phrase& generic, const Type* type);

// The resolved phrase, with each open parameter at its most general; null if it has an error.
Phrase* model_of(Checker& checker, Phrase& phrase);

// Thrown if the tree was not made with the prelude that the checker counts on.
struct BrokenPrelude {
  std::string lacks;
};

// The one method of the prelude that has the pattern.
Phrase& prelude_phrase(Checker& checker, std::string_view spelling);

}  // namespace ta::check::tangent

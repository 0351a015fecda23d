// Files a program's phrases in their scopes, by their words alone: their types are left to signatures.h.
#pragma once

#include <optional>

#include "check/tangent/model/checker.h"

namespace ta::check::tangent {

// What a Phrase node says without any types.
struct Heading {
  const Pattern* pattern;
  std::optional<size_t> receiver = {};
};
Heading heading_of(Checker& checker, ast::NodeId phrase);

// The word that a parameter of a symbol type stands for; none for any other parameter.
Word symbol_of(Checker& checker, const ast::Node& parameter);

bool starts_with_name(const Checker& checker, ast::NodeId run, std::string_view name);

void declare_program(Checker& checker);

// Makes the phrase of a declaration or of an enum's value, without filing it.
Phrase* declare(Checker& checker, Phrase::Form form, ast::NodeId node, Scope& outer);
void file(PhraseTable& table, Phrase* phrase);

void declare_type_name(Checker& checker, Scope& scope, const Pattern* name, const Type* type);

// Adds a variable to a scope. A null type stands for one that had an error.
Variable* declare_variable(Checker& checker, Scope& scope, const Pattern* name, Span span, Variable::Role role,
                           const Type* type);

// The one method of the prelude that has the pattern.
Phrase& prelude_phrase(Checker& checker, std::string_view spelling);

}  // namespace ta::check::tangent

// Files a program's phrases in their scopes, by their words alone: no type is read here.
#pragma once

#include <optional>

#include "check/tangent/model/model.h"

namespace ta::check::tangent {

// namespaces.cc

// All that is outside any body, the prelude's too.
void declare_program(Checker& checker);

// phrases.cc

// What a Phrase node says without any types.
struct Heading {
  const Pattern* pattern;
  std::optional<size_t> receiver = {};
};
Heading heading_of(Checker& checker, ast::NodeId phrase);

// The word that a parameter of a symbol type stands for; none for any other parameter.
Word symbol_of(Checker& checker, const ast::Node& parameter);

bool starts_with_name(const Checker& checker, ast::NodeId run, std::string_view name);

// Makes the phrase of a declaration or of an enum's value, without filing it.
Phrase* declare(Checker& checker, Phrase::Form form, ast::NodeId node, Scope& outer);
void file(PhraseTable& table, Phrase* phrase);

void declare_type_name(Checker& checker, Scope& scope, const Pattern* name, const Type* type, Span parameter = {});

// Adds a variable to a scope. A null type stands for one that had an error.
Variable* declare_variable(Checker& checker, Scope& scope, const Pattern* name, Span span, Variable::Role role,
                           const Type* type);

// classes.cc

// Notes the pattern of each member that a class or enum literal declares, so that statements can look for it.
void note_member_patterns(Checker& checker, ast::NodeId literal);

// The part that the literal makes in the scope. Its members are declared, and not yet resolved.
Part* part_for(Checker& checker, ast::NodeId literal, const Scope& scope);

// Finds the variables round the part that it mentions. Its scope's variables must all be declared by now.
void find_captures(Checker& checker, Part& part);

// references.cc

struct PlacedWord {
  Word word;
  Span span;
};

// Of the words of a phrase, keeps those that an editor takes for its name: its identifiers, or else its operator.
void keep_naming_words(const Checker& checker, const Pattern& pattern, std::vector<PlacedWord>& words);

// `heading` has a node for each word and hole of the pattern.
void record_declaration(Checker& checker, std::span<const ast::NodeId> heading, Span anchor, const Pattern& pattern,
                        Declaration::Sort sort, Span whole);

// All that the tree shows to be declarations, whether or not their code has been checked.
void record_declarations(Checker& checker);

// builtins.cc

void declare_builtins(Checker& checker);

}  // namespace ta::check::tangent

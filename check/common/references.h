// Which declaration each name of a program refers to, in one form for all languages: what an editor asks of a checker.
//
// Only what is settled when compiling is here. A member or a label that is looked up at run time is not, and neither is
// a name that is built into a checker, or that refers to nothing.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "lex/stream/source.h"

namespace ta::check {

struct Declaration {
  enum class Sort : uint8_t { Variable, Parameter, Function, Method, Field, Type, Case, Interface, Namespace };

  std::string name;
  Sort sort;
  std::vector<Span> words;  // Where it spells its name: never empty, and more than one in Tamago and Tangent only.
  Span whole;               // Declarations nest as these do.
};
using DeclarationId = Id<Declaration>;

// A use of a name, or of one of its words. Overloads may give a span more than one.
struct Reference {
  Span span;
  DeclarationId declaration;

  friend auto operator<=>(const Reference&, const Reference&) = default;  // NOLINT(modernize-use-nullptr)
};

// Both are in the order of their places.
struct References {
  IdVector<DeclarationId, Declaration> declarations;
  std::vector<Reference> uses;
};

// A line for each declaration and each use outside the preludes.
std::string to_text(const References& references, const Sources& sources);

}  // namespace ta::check

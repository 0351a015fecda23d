// Tachyon's syntax, in three parts: the grammar (grammar.y), the filter that settles its braces beforehand
// (braces.cc), and advice for those who write another language's syntax (habits.cc).
#pragma once

#include <span>
#include <vector>

#include "parse/syntax.h"

namespace ta::parse::tachyon {

Syntax syntax();

// Renames each '{' that opens an object, and supplies the ';' that may be left out after a lambda's body.
std::vector<lex::Token> settle_braces(std::vector<lex::Token> tokens, const Source& source);

std::span<const Habit> habits();

}  // namespace ta::parse::tachyon

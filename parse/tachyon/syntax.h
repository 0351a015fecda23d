// Tachyon's syntax, in three parts: the grammar (grammar.y), the filter that settles its braces beforehand
// (braces.cc), and advice for those who write another language's syntax (habits.cc).
#pragma once

#include <vector>

#include "parse/ast/ast.h"
#include "parse/syntax.h"
#include "parse/tree_builder.h"

namespace ta::parse::tachyon {

Syntax syntax();

// Renames each '{' that opens an object, and supplies the ';' that may be left out after a lambda's body.
std::vector<lex::Token> settle_braces(std::vector<lex::Token> tokens);

bool explain_habit(const SyntaxError& error, Diagnostics& diagnostics);

// Warns if an expression whose value is unused is ++x or --x, which parse, but as two signs.
ast::NodeId warn_of_increment(ast::NodeId expression, const TreeBuilder& tree, Diagnostics& diagnostics);

}  // namespace ta::parse::tachyon

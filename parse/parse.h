// From a program's tokens to its tree.
#pragma once

#include "lex/stream/diagnostics.h"
#include "lex/tokens/token.h"
#include "parse/ast/ast.h"

namespace ta::parse {

// If there are errors, only the result's sources are of use. Throws StreamError for a token that no scanner makes.
ast::Program parse_program(lex::TokenizedProgram tokenized, Diagnostics& diagnostics);

}  // namespace ta::parse

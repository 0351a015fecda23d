// From a program's tokens to its tree.
#pragma once

#include "lex/stream/diagnostics.h"
#include "lex/tokens/token.h"
#include "parse/ast/ast.h"

namespace ta::parse {

// If there are errors, only the result's sources are of use. Throws StreamError for a token that no scanner makes.
ast::Program parse_program(lex::TokenizedProgram tokenized, Diagnostics& diagnostics);

// For the REPL: adds a tree for each of the program's sources that has none yet, and takes its tokens. `entry`, if
// there is one, was typed in, and may lack its last ';'. Returns false if that one stops short, which is reported too.
bool parse_more(ast::Program& program, IdVector<SourceId, std::vector<lex::Token>>& tokens, SourceId entry,
                Diagnostics& diagnostics);

}  // namespace ta::parse

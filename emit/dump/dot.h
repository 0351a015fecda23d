// Streams as pictures, in Graphviz's dot language.
#pragma once

#include <string>

#include "check/ir/module.h"
#include "lex/tokens/token.h"
#include "parse/ast/ast.h"

namespace ta::dump {

// A row of tokens for each line.
std::string to_dot(const lex::TokenizedProgram& program, bool with_prelude);
// The tree of each source.
std::string to_dot(const ast::Program& program, bool with_prelude);
// The control-flow graph of each function.
std::string to_dot(const ir::Module& module, bool with_prelude);

}  // namespace ta::dump

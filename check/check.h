// From the tree of a program in any language to its IR. A language's meaning ends here.
#pragma once

#include "check/common/references.h"
#include "check/ir/module.h"
#include "check/options.h"
#include "lex/stream/diagnostics.h"
#include "parse/ast/ast.h"

namespace ta::check {

struct Increment;

// The module takes over the program's sources. If there are errors, they are all that it holds.
ir::Module check_program(ast::Program program, Diagnostics& diagnostics, const Options& options = {});

// The same for the latest part of a program in Tachyon, Tandem or Tamago.
ir::Module check_increment(const ast::Program& program, Increment& increment, Diagnostics& diagnostics);

// Checks the program just as `check_program` does. Errors cost only the references that they leave unknown.
References find_references(const ast::Program& program, Diagnostics& diagnostics, const Options& options = {});

// How each statement of a Tangent program was read, a line each.
std::string explain_program(const ast::Program& program, Diagnostics& diagnostics);

}  // namespace ta::check

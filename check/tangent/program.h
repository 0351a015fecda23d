// Checks a whole Tangent program, and gives its IR. checker.h is the place to start reading.
#pragma once

#include <string>

#include "check/ir/module.h"
#include "lex/stream/diagnostics.h"
#include "parse/ast/ast.h"

namespace ta::check::tangent {

ir::Module lower(const ast::Program& program, Diagnostics& diagnostics);

// A line for each statement and initialiser that has a reading: its position, and its words bracketed as they were
// read.
std::string explain(const ast::Program& program, Diagnostics& diagnostics);

}  // namespace ta::check::tangent

// Checks a whole Tangent program, and gives its IR. Of the other folders, each includes only those above it here, and
// only through the header that has the folder's name:
//
//   model/         types, phrases, scopes and trees, and the relations between them
//   declarations/  files phrases in scopes, by their words alone
//   reading/       finds how a statement's words group into phrases
//   checking/      signatures and bodies, each when it is first needed
//   lowering/      IR for all that `entrypoint` can reach
#pragma once

#include <string>

#include "check/common/recorder.h"
#include "check/ir/module.h"
#include "lex/stream/diagnostics.h"
#include "parse/ast/ast.h"

namespace ta::check::tangent {

ir::Module lower(const ast::Program& program, Diagnostics& diagnostics, Recorder& recorder);

// A line for each statement and initialiser that has a reading: its position, and its words bracketed as they were
// read.
std::string explain(const ast::Program& program, Diagnostics& diagnostics);

}  // namespace ta::check::tangent

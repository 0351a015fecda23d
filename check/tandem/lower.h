// Tandem's meaning, as IR.
#pragma once

#include "check/common/increment.h"
#include "check/common/recorder.h"
#include "check/ir/module.h"
#include "lex/stream/diagnostics.h"
#include "parse/ast/ast.h"

namespace ta::check::tandem {

// The module is complete but for its sources, and means nothing if there are errors.
ir::Module lower(const ast::Program& program, Diagnostics& diagnostics, Recorder& recorder, Increment* increment);

}  // namespace ta::check::tandem

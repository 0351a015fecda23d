// Checks a whole TangoFlex program.
#pragma once

#include "check/common/recorder.h"
#include "check/options.h"
#include "check/tangoflex/tree.h"
#include "lex/stream/diagnostics.h"
#include "parse/ast/ast.h"

namespace ta::check::tangoflex {

// The result means nothing if there are errors.
Program check_declarations(const ast::Program& source, const Options& options, Diagnostics& diagnostics,
                           Recorder& recorder);

}  // namespace ta::check::tangoflex

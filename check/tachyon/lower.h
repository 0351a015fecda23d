// Tachyon's meaning, as IR.
#pragma once

#include "check/ir/module.h"
#include "check/tachyon/names.h"

namespace ta::check::tachyon {

// `names` had no errors. The module is complete but for its sources.
ir::Module lower(const ast::Program& program, const Names& names, Diagnostics& diagnostics, Increment* increment);

}  // namespace ta::check::tachyon

// Tamago's meaning, as IR.
#pragma once

#include "check/ir/module.h"
#include "check/options.h"
#include "check/tamago/names.h"

namespace ta::check::tamago {

// The module is complete but for its sources, and means nothing if there are errors.
ir::Module lower(const ast::Program& program, const Names& names, const Options& options, Increment* increment);

}  // namespace ta::check::tamago

// From a checked TangoFlex program to IR.
#pragma once

#include "check/tangoflex/tree.h"

namespace ta::check::tangoflex {

// The module is complete but for its sources.
ir::Module lower(Program program);

}  // namespace ta::check::tangoflex

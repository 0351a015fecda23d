// The intrinsics of Tamago's prelude, and what lowering itself asks of the runtime.
#pragma once

#include "check/tamago/lowering/code.h"

namespace ta::check::tamago {

// `name` is without its '@'.
ir::ValueId intrinsic(Code& code, std::string_view name, const ir::Values& arguments);

void fail_about(Code& code, std::string_view message, ir::ValueId culprit);
void explain_failure(Code& code, ir::ValueId exception, ir::ValueId site);

}  // namespace ta::check::tamago

// Which of Tamago's literals can be data: see common/data.h.
#pragma once

#include "check/tamago/lowering/code.h"

namespace ta::check::tamago {

// None if the literal is small, and better made by instructions.
ir::ValueId large_literal(Code& code, ast::NodeId id);

}  // namespace ta::check::tamago

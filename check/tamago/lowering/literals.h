// Integers, lists and records.
#pragma once

#include "check/tamago/lowering/code.h"

namespace ta::check::tamago {

ir::ValueId integer(Code& code, const ast::Node& node);

// `tail` and `base` may be none.
ir::ValueId list(Code& code, ast::NodeId front, ast::NodeId tail);
ir::ValueId record(Code& code, const ast::Node& node, ast::NodeId base);

}  // namespace ta::check::tamago

// Conditions, which become branches and make no Boolean where they need none.
#pragma once

#include "check/tamago/lowering/code.h"

namespace ta::check::tamago {

// Whether the node applies the prelude's function of that shape, with no holes.
bool is_built_in(const Code& code, ast::NodeId id, std::string_view shape);

// `user` is the word that wants a Boolean, for the message if it is given none.
void branch_on(Code& code, ast::NodeId condition, std::string_view user, ir::BlockId if_true, ir::BlockId if_false);
// On the prelude's `and` or `or`.
void branch_on_logic(Code& code, const ast::Node& node, ir::BlockId if_true, ir::BlockId if_false);

ir::ValueId conditional(Code& code, const ast::Node& node);
void assertion(Code& code, const ast::Node& node);

}  // namespace ta::check::tamago

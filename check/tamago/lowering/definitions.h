// The values of functions, lazy definitions, tags, unions, interfaces and implementations.
#pragma once

#include "check/tamago/lowering/code.h"

namespace ta::check::tamago {

ir::ValueId make_value(Code& code, EntityId id);

// Makes what a statement defines, when that is not at top level. Each thing comes after those that it holds.
void define(Code& code, ast::NodeId id);

// Makes all of a block's implementations and then checks them, since what one requires may come later.
void implement_all(Code& code, const ast::Node& block);

// A whole function, for when the tag of `tag { fields }` is known only at run time.
void make_tagged(Code& code, ast::NodeId declaration);

}  // namespace ta::check::tamago

// A tree as people read it.
#pragma once

#include <string>

#include "parse/ast/ast.h"

namespace ta::ast {

// A node without its children, such as `binary add` or `string "text"`.
std::string describe(const Program& program, const Node& node);

// A line for each source and for each node. The prelude's nodes are left out unless asked for.
std::string to_text(const Program& program, bool with_prelude = false);

}  // namespace ta::ast

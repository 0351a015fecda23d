// A tree as people read it.
#pragma once

#include <string>
#include <string_view>

#include "parse/ast/ast.h"

namespace ta::ast {

// A node without its children, such as `binary add` or `string "text"`.
std::string describe(const Program& program, const Node& node);

// What a child is to its parent, such as `condition`. Empty where that goes without saying.
std::string_view child_label(const Program& program, const Node& parent, size_t child);

// A line for each source and for each node. The prelude's nodes are left out unless asked for.
std::string to_text(const Program& program, bool with_prelude = false);

}  // namespace ta::ast

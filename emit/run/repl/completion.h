// The names that Tab offers. They are read off the trees, alike for every language, so nothing runs to find them.
#pragma once

#include <set>
#include <string>
#include <string_view>

#include "parse/ast/ast.h"

namespace ta::repl {

struct Completions {
  size_t typed = 0;  // How many bytes of each name the line has already.
  std::set<std::string> names;
};

// For the name that `line` ends with. After a dot these are members: those of what the name before it was declared
// as, if that has any, or else all that the program knows of.
Completions complete(const ast::Program& program, std::string_view line);

}  // namespace ta::repl

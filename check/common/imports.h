// The order of a program's files, for the languages in which a file's code runs after that of its imports.
#pragma once

#include <vector>

#include "parse/ast/ast.h"

namespace ta::check {

inline bool is_import(const ast::Node& node) {
  return node.kind == ast::Kind::Import || node.kind == ast::Kind::SelectiveImport;
}

// Each source that has a tree, after those that it imports, as far as cycles allow. The prelude is first.
std::vector<SourceId> order_by_imports(const ast::Program& program);

}  // namespace ta::check

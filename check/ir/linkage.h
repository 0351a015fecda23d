// What a module shares with others that run in the same process, as the REPL's do. No stream holds this.
#pragma once

#include <map>
#include <string>

#include "check/ir/module.h"

namespace ta::ir {

// Globals, or shapes, that have equal symbols are one.
struct Symbol {
  std::string name;
  Span declaration = {};  // Nowhere for what a later declaration of the name replaces.
  uint8_t sort = 0;       // Tells apart whatever else a language must.

  friend auto operator<=>(const Symbol&, const Symbol&) = default;  // NOLINT(modernize-use-nullptr)
};

struct Linkage {
  std::map<GlobalId, Symbol> globals;
  std::map<ShapeId, Symbol> shapes;
};

}  // namespace ta::ir

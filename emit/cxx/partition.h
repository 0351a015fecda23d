// Which translation units define each symbol of a program. It depends on nothing but the program and the size asked
// for.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "check/ir/module.h"
#include "emit/cxx/symbols.h"

namespace ta::emit {

enum class Linkage : uint8_t {
  Private,  // One unit knows of it.
  Shared,   // One defines it, and others declare it.
  Copied,   // Each that knows of it defines it, as `inline`, and so it still has one address.
};

struct Member {
  SymbolId symbol;
  bool is_defined;
};

struct Partition {
  std::vector<std::vector<Member>> units;  // Each in the order of the table.
  IdVector<SymbolId, Linkage> linkages;
};

// The first unit has the entry points and the foreign sources, which mention `roots`. A unit is to have about
// `unit_size` instructions, and a program of less than twice that is not divided.
Partition partition(const ir::Module& module, const SymbolTable& symbols, std::span<const SymbolId> roots,
                    size_t unit_size);

}  // namespace ta::emit

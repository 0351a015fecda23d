// What the files of Tandem's library share.
#pragma once

#include <span>

#include "rt/core/elements.h"
#include "rt/tandem/library.h"

namespace ta::rt::tandem {

// With its gaps.
inline std::span<Entry> entries_of(Value table) { return {unbox<Table*>(table)->entries, unbox<Table*>(table)->used}; }

inline std::span<Value, 2> ends_of(Value range) { return std::span<Value, 2>(slots(unbox<Record*>(range)), 2); }

uint64_t hash(Value key);

}  // namespace ta::rt::tandem

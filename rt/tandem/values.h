// What the files of Tandem's library share.
#pragma once

#include <span>

#include "rt/tandem/library.h"

namespace ta::rt::tandem {

inline std::span<Value> elements_of(Vector* list) { return {items(list->elements), list->elements->length}; }
inline std::span<Value> elements_of(Value list) { return elements_of(unbox<Vector*>(list)); }

// With its gaps.
inline std::span<Entry> entries_of(Value table) { return {unbox<Table*>(table)->entries, unbox<Table*>(table)->used}; }

inline std::span<Value, 2> ends_of(Value range) { return std::span<Value, 2>(slots(unbox<Record*>(range)), 2); }

uint64_t hash(Value key);

}  // namespace ta::rt::tandem

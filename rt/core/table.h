// Hash tables and sets that keep their keys in the order in which they were added.
//
// The entries are an array in that order, where a removed one leaves a gap until the table next grows. A table of a
// few entries is searched from the start, which makes one that serves as a record as cheap as a vector; a larger one
// has an index beside its entries. Only one thread at a time may use a table that is being changed.
#pragma once

#include "rt/core/string.h"

namespace ta::rt {

extern const Shape table_shape;
extern const Shape set_shape;

// In a gap the key is absent and the value is an integer. The first of a run of gaps has the run's length, the last of
// several has that negated, and one between them has no more than the distance to the next entry.
struct Entry {
  Value key;
  Value value;
};

struct Bucket {
  uint32_t hash;
  uint32_t position;  // of the entry, plus one; 0 if the bucket is free
};

// Its first entries follow it in the same block.
struct Table : Object {
  Entry* entries;
  Bucket* buckets;  // twice `capacity` of them, or null
  uint32_t used;    // entries and gaps; the last is no gap
  uint32_t count;
  uint32_t capacity;
  uint32_t holds;  // the loops over it that are running
};

constexpr uint32_t largest_unindexed = 8;

TA_INLINE Table* allocate_table(const Shape& shape, uint32_t capacity) {
  auto* table = allocate<Table>(sizeof(Table) + capacity * sizeof(Entry));
  table->shape = &shape;
  table->entries = reinterpret_cast<Entry*>(table + 1);
  table->capacity = capacity;
  return table;
}

// The caller sets its entries, and builds its index.
TA_INLINE Table* allocate_filled_table(uint32_t count) {
  Table* table = allocate_table(table_shape, count == 0 ? 4 : count);
  table->used = table->count = count;
  return table;
}

// Null if the key is not there.
[[gnu::pure]] Entry* find_entry(const Table* table, Value key);

// Fails if that adds a key while the table is held.
void put(Table* table, Value key, Value value, const Site* site);

// Gives the value that the key had, or nil.
Value remove(Table* table, Value key);

// Shares the table's keys and values, and looks at none of them. `build_index` must follow.
Table* copy_entries(const Table* table);

// Does nothing to a table that has an index, or needs none.
void build_index(Table* table);

// The operands are a key and its value in turn, and no two keys are equal or are containers.
template <typename... Values>
TA_INLINE Table* make_table(Values... values) {
  constexpr uint32_t count = sizeof...(values) / 2;
  Table* table = allocate_filled_table(count);
  const Value all[] = {values..., absent};
  for (uint32_t i = 0; i != count; ++i) table->entries[i] = {all[2 * i], all[2 * i + 1]};
  if constexpr (count > largest_unindexed) build_index(table);
  return table;
}

TA_INLINE Table* make_set() { return allocate_table(set_shape, 4); }

TA_INLINE Value look_up(const Table* table, Value key) {
  const Entry* entry = find_entry(table, key);
  return entry != nullptr ? entry->value : nil;
}

// The position of the first entry from `position` on, or -1.
TA_INLINE int64_t next_position(const Table* table, int64_t position) {
  while (position < table->used) {
    if (table->entries[position].key != absent) return position;
    position += maximum(unbox<int64_t>(table->entries[position].value), int64_t{1});
  }
  return -1;
}

}  // namespace ta::rt

// Vectors and tables as the runtime library's own C++ sees them.
#pragma once

#include <span>

#include "rt/core/table.h"
#include "rt/core/vector.h"

namespace ta::rt {

inline std::span<Value> elements_of(Vector* vector) { return {items(vector->elements), vector->elements->length}; }
inline std::span<Value> elements_of(Value vector) { return elements_of(unbox<Vector*>(vector)); }

// A table's entries without its gaps, as a range.
class Entries {
 public:
  struct Iterator {
    const Table* table;
    int64_t position;

    Entry& operator*() const { return table->entries[position]; }
    void operator++() { position = next_position(table, position + 1); }
    bool operator==(const Iterator&) const = default;
  };

  explicit Entries(const Table* table) : table_(table) {}
  explicit Entries(Value table) : table_(unbox<Table*>(table)) {}

  [[nodiscard]] Iterator begin() const { return {table_, next_position(table_, 0)}; }
  [[nodiscard]] Iterator end() const { return {table_, -1}; }

 private:
  const Table* table_;
};

}  // namespace ta::rt

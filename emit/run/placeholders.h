// What stands in the spellings of ops.def for an immediate, or for any number of operands, when those are known only
// at run time; and the overloads of the runtime's templates that take them.
#pragma once

#include <alloca.h>

#include "emit/run/step.h"
#include "rt/core/copy.h"
#include "rt/core/integer.h"
#include "rt/core/managed.h"
#include "rt/core/table.h"

namespace ta::run {

struct Text {
  const rt::String* string;

  operator const char*() const { return string->data; }
};

struct KindBits {
  uint32_t bits;

  operator rt::Kind() const { return static_cast<rt::Kind>(std::countr_zero(bits)); }
};

struct List {
  const Step* step;
  Frame& frame;

  [[nodiscard]] uint32_t size() const { return step->count; }
  rt::Value operator[](uint32_t index) const { return from_word<rt::Value>(frame[step->list[index]]); }

  rt::Value* copy_to(rt::Value* values) const {
    for (uint32_t i = 0; i < size(); ++i) values[i] = (*this)[i];
    return values;
  }
};

inline rt::MemberCache& cache_of(const Step* step) { return reinterpret_cast<rt::MemberCache&>(step->number); }

}  // namespace ta::run

namespace ta::rt {

TA_INLINE bool is(run::KindBits kinds, Value value) {
  return (kinds.bits >> static_cast<int>(kind_of(value)) & 1) != 0;
}

TA_INLINE Value require(run::KindBits kinds, Value value, const char* message, const Site* site) {
  if (TA_UNLIKELY(!is(kinds, value))) fail(site, message, value);
  return value;
}

TA_INLINE bool string_is(const String* string, run::Text literal) { return string_equal(string, literal.string); }

TA_INLINE Vector* make_vector(run::List values) {
  Vector* vector = allocate_filled_vector(values.size());
  values.copy_to(items(vector->elements));
  return vector;
}

TA_INLINE Table* make_table(run::List values) {
  Table* table = allocate_filled_table(values.size() / 2);
  for (uint32_t i = 0; i < table->count; ++i) table->entries[i] = {values[2 * i], values[2 * i + 1]};
  build_index(table);
  return table;
}

TA_INLINE Record* make_record(uint32_t slot_count, const Shape& shape, run::List values) {
  auto* record = allocate_with_values<Record>(shape, slot_count);
  values.copy_to(slots(record));
  return record;
}

TA_INLINE Closure* make_closure(const Shape& shape, run::List captured) {
  auto* closure = allocate_with_values<Closure>(shape, captured.size());
  captured.copy_to(captures(closure));
  return closure;
}

[[gnu::noinline, maybe_unused]] static Record* extend(const Site* site, const Shape& changes, run::List operands) {
  const Value* values = operands.copy_to(static_cast<Value*>(alloca(operands.size() * sizeof(Value))));
  return extended(values[0], changes.keys, values + 1, operands.size() - 1, site);
}

[[gnu::noinline, maybe_unused]] static Value call(const Site* site, run::List operands) {
  const Value* values = operands.copy_to(static_cast<Value*>(alloca(operands.size() * sizeof(Value))));
  return apply(values[0], values + 1, operands.size() - 1, site);
}

}  // namespace ta::rt

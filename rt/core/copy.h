// Deep copies of vectors, tables and sets. Whatever else they hold is shared with the copy.
#pragma once

#include "rt/core/value.h"

namespace ta::rt {

TA_INLINE bool is_container(Value value) {
  if (!is_object(value)) return false;
  const Kind kind = shape_of(value)->kind;
  return kind == Kind::Vector || kind == Kind::Table || kind == Kind::Set;
}

// The copy has the same sharing and cycles within it as the container has.
Value deep_copy(Value container);

TA_INLINE Value copy(Value value) { return is_container(value) ? deep_copy(value) : value; }

}  // namespace ta::rt

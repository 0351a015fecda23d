// What emitted code includes for Tachyon.
#pragma once

#include "rt/core/managed.h"

namespace ta::rt::tachyon {

extern const Dialect dialect;

String* format(Value value);

TA_INLINE String* to_string(Value value) {
  if (is<Kind::Char>(value)) return string_of(unbox<Char>(value));
  return format(value);
}

}  // namespace ta::rt::tachyon

// The primitives of Tachyon's standard library that no other language shares. prelude.tachyon builds on them.
#pragma once

#include "rt/core/managed.h"
#include "rt/core/text_io.h"

namespace ta::rt::tachyon {

extern const Dialect dialect;

void print(Value value, const Site* site);

// Milliseconds since the Unix epoch.
double time();

String* format(Value value);

TA_INLINE String* to_string(Value value) {
  if (is<Kind::Char>(value)) return string_of(unbox<Char>(value));
  return format(value);
}

// A number, or nil unless the string is a number literal with an optional sign.
[[gnu::pure]] Value to_number(const String* string);

}  // namespace ta::rt::tachyon

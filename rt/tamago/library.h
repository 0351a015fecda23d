// What emitted code includes for Tamago.
//
// A tuple is a vector. All else that is not a number, a text or a function is a record, whose shape's traits say what
// it is: a list is a chain of pairs, and the empty list, a symbol, a process and a role are opaque.
#pragma once

#include "rt/core/integer.h"
#include "rt/core/managed.h"
#include "rt/core/table.h"
#include "rt/core/unicode.h"

namespace ta::rt::tamago {

extern const Dialect dialect;

String* format(Value value);

TA_INLINE String* to_text(Value value) { return is<Kind::String>(value) ? unbox<String*>(value) : format(value); }

}  // namespace ta::rt::tamago

// What emitted code includes for Tandem.
//
// A list is a vector and a hash is a table. A range is a record of its two ends, and a file is a handle.
#pragma once

#include "rt/core/copy.h"
#include "rt/core/integer.h"
#include "rt/core/managed.h"
#include "rt/core/table.h"
#include "rt/core/unicode.h"

namespace ta::rt::tandem {

extern const Dialect dialect;

String* format(Value value);

TA_INLINE String* to_string(Value value) { return is<Kind::String>(value) ? unbox<String*>(value) : format(value); }

}  // namespace ta::rt::tandem

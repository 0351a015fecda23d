// The primitives of Tangent's base framework that no other language shares. The prelude builds on them.
//
// A failure's message starts with the name of the exception that the prelude is to make of it. A `long` whose type
// is not known is a cell that holds an integer.
#pragma once

#include "rt/core/integer.h"
#include "rt/core/managed.h"
#include "rt/core/table.h"
#include "rt/core/text_io.h"
#include "rt/core/unicode.h"

namespace ta::rt::tangent {

extern const Dialect dialect;

// values.cc

// The integer came from an int64_t.
TA_INLINE int64_t low_word(Integer number) {
  if (TA_LIKELY(is_small(number))) return small_value(number);
  const auto* big = __builtin_bit_cast(const BigInteger*, number);
  const uint64_t magnitude = *reinterpret_cast<const uint64_t*>(big + 1);
  return static_cast<int64_t>(big->size < 0 ? 0 - magnitude : magnitude);
}

TA_INLINE double round_to_even(double number) { return __builtin_nearbyint(number); }

// Numbers, truth values and strings by value, and all else by identity.
bool equal(Value left, Value right);

// Fails unless the elements are all numbers of one type, all truth values, all strings or all enum values. Null comes
// first.
void sort(Vector* list, const Site* site);

// text.cc

// An object is described by the name of its class.
String* describe(Value value);

// `arguments` has each value and then its text.
String* format(const String* pattern, Vector* arguments, const Site* site);

String* join(const String* separator, Vector* texts);

// In code points; or -1.
int32_t index_of(const String* text, const String* wanted);
[[gnu::pure]] bool starts_with(const String* text, const String* start);
[[gnu::pure]] bool ends_with(const String* text, const String* end);
String* replace(String* text, const String* old, const String* replacement, const Site* site);
String* change_case(String* text, bool to_upper);

// Without Unicode's white space at either end.
String* trim(String* text);

int64_t parse_long(const String* text, const Site* site);
double parse_double(const String* text, const Site* site);

// system.cc

void write(const String* text, bool ends_line, const Site* site);

String* read_text(const String* path, const Site* site);

// The program's name comes first.
Vector* command_line();

}  // namespace ta::rt::tangent

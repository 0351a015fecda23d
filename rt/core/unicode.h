// Strings as sequences of code points, in UTF-8. A byte that continues no sequence counts with the one before it.
#pragma once

#include "rt/core/string.h"

namespace ta::rt {

int32_t count_wide_characters(const String* string);

// Where a character starts, or the end. Only the first use of a string takes time for its length.
int32_t wide_offset(const String* string, int64_t index);

String* wide_character_from(const String* string, int64_t offset);

TA_INLINE int32_t character_count(const String* string) {
  return TA_LIKELY(string->is_ascii) ? static_cast<int32_t>(string->length) : count_wide_characters(string);
}

// The index is at most the count.
TA_INLINE int32_t character_offset(const String* string, int64_t index) {
  return TA_LIKELY(string->is_ascii) ? static_cast<int32_t>(index) : wide_offset(string, index);
}

// The character that starts at a byte.
TA_INLINE String* character_from(const String* string, int64_t offset) {
  return TA_LIKELY(string->is_ascii) ? string_of(static_cast<Char>(string->data[offset]))
                                     : wide_character_from(string, offset);
}

}  // namespace ta::rt

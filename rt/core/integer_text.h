// Unbounded integers as the runtime library's own C++ reads, writes and hashes them.
#pragma once

#include <string>
#include <string_view>

#include "rt/core/integer.h"

namespace ta::rt {

void append_integer(std::string& text, Integer number);

// `digits` are one or more of that base.
Integer integer_of(std::string_view digits, int base);

// Of its magnitude.
int64_t bit_length(Integer number);

uint64_t hash_of(Integer number);

// Of decimal digits that may have a sign before them; nil for any other text.
Value decimal_integer(std::string_view text);

}  // namespace ta::rt

// Strings as the runtime library's own C++ sees them.
#pragma once

#include <string_view>

#include "rt/core/string.h"

namespace ta::rt {

inline std::string_view view(const String* string) { return {string->data, string->length}; }

constexpr bool is_space(char byte) { return byte == ' ' || (byte >= '\t' && byte <= '\r'); }

String* make_string(std::string_view text);

// The same, and quicker, where the text has only bytes that `whole` has.
String* part_of(const String* whole, std::string_view part);

}  // namespace ta::rt

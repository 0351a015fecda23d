// Strings as the runtime library's own C++ sees them.
#pragma once

#include <string_view>

#include "rt/core/string.h"

namespace ta::rt {

inline std::string_view view(const String* string) { return {string->data, string->length}; }

String* make_string(std::string_view text);

}  // namespace ta::rt

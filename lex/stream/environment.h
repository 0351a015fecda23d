// The tools' environment variables.
#pragma once

#include <cstdlib>
#include <string_view>

namespace ta {

// One that is not set counts as empty.
inline std::string_view environment(const char* name) {
  const char* value = std::getenv(name);
  return value != nullptr ? value : "";
}

}  // namespace ta

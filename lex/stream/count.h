// The value of an option that says how many.
#pragma once

#include <charconv>
#include <cstdint>
#include <string_view>

#include "lex/stream/failure.h"
#include "lex/stream/fmt.h"
#include "lex/stream/text.h"

namespace ta {

inline uint32_t read_count(std::string_view option, std::string_view value) {
  uint32_t count = 0;
  const auto [end, error] = std::from_chars(value.data(), value.data() + value.size(), count);
  if (count > 0 && end == value.data() + value.size()) return count;
  throw UsageError(fmt::format("option '{}' needs a number from 1 to {}, not {}", option, UINT32_MAX, quote(value)));
}

}  // namespace ta

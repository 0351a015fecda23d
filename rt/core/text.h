// Strings as the runtime library's own C++ sees them.
#pragma once

#include <string_view>

#include "rt/core/string.h"
#include "rt/core/utf8.h"

namespace ta::rt {

inline std::string_view view(const String* string) { return {string->data, string->length}; }

constexpr bool is_space(char byte) { return byte == ' ' || (byte >= '\t' && byte <= '\r'); }
constexpr bool is_digit(char byte) { return byte >= '0' && byte <= '9'; }

constexpr std::string_view without_spaces(std::string_view text) {
  while (!text.empty() && is_space(text.front())) text.remove_prefix(1);
  while (!text.empty() && is_space(text.back())) text.remove_suffix(1);
  return text;
}

// These take something off the start of a text, and say whether, or how much, there was.

constexpr bool take(std::string_view& text, char wanted) {
  const bool found = text.starts_with(wanted);
  if (found) text.remove_prefix(1);
  return found;
}

// Takes a plus sign too.
constexpr bool take_minus(std::string_view& text) { return !take(text, '+') && take(text, '-'); }

constexpr size_t skip_digits(std::string_view& text) {
  size_t count = 0;
  while (count < text.size() && is_digit(text[count])) ++count;
  text.remove_prefix(count);
  return count;
}

// As `text.find(wanted)`, in time for the two lengths and not for their product.
size_t search(std::string_view text, std::string_view wanted);

String* make_string(std::string_view text);

// The same, and quicker, where the text has only bytes that `whole` has.
String* part_of(const String* whole, std::string_view part);

}  // namespace ta::rt

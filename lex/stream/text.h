// Showing any bytes to a person.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "rt/core/utf8.h"

namespace ta {

// Whether a terminal would obey or hide the character instead of showing it.
bool is_unprintable(char32_t code);

// `bytes` on one line that is safe for a terminal: what is unprintable or not UTF-8 becomes \n, \t, \xFF or \u{202E}.
std::string printable(std::string_view bytes);

// As `printable`, in double quotes and with quotes and backslashes escaped too, so that no two inputs look alike.
std::string string_literal(std::string_view bytes);

// A JSON string, with its quotes. What is not UTF-8 becomes U+FFFD.
std::string json_string(std::string_view text);

// `text`, or at most `size` bytes of it and an ellipsis. No character is cut in two.
std::string shorten(std::string_view text, size_t size);

// A name as a message shows it: printable, in single quotes, and cut short if it is very long.
std::string quote(std::string_view name);

constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }

// The value of a digit in any base up to 16; 16 for what is not one.
constexpr unsigned digit_value(char c) {
  if (is_digit(c)) return c - '0';
  if (c >= 'a' && c <= 'f') return c - 'a' + 10;
  return c >= 'A' && c <= 'F' ? c - 'A' + 10 : 16;
}

bool equal_ignoring_case(std::string_view left, std::string_view right);

}  // namespace ta

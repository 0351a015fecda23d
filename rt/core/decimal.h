// Doubles to and from decimal text. The languages share the digits, and each has a style of laying them out.
#pragma once

#include <array>
#include <string_view>

namespace ta::rt {

struct DecimalStyle {
  // A number is written without an exponent if its first digit is worth a power of ten in this range.
  int least_plain_exponent;
  int greatest_plain_exponent;
  bool keeps_fractions_plain = false;  // even above that range
  bool marks_whole_numbers = false;    // 1.0 and not 1
  bool marks_whole_mantissas = false;  // 1.0e+21 and not 1e+21
  bool signs_zero = false;
  bool pads_exponent = false;  // to two digits
};

constexpr DecimalStyle javascript_style{.least_plain_exponent = -6, .greatest_plain_exponent = 20};

using DecimalBuffer = std::array<char, 40>;

// The fewest digits that read back as `number`. The result lies in `buffer`, or is static.
std::string_view format_decimal(double number, const DecimalStyle& style, DecimalBuffer& buffer);

// The double nearest to digits with an optional fraction and exponent, and no sign.
double parse_decimal(std::string_view text);

}  // namespace ta::rt

#include "rt/core/decimal.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <cstdint>
#include <cstdlib>
#include <string>

namespace ta::rt {
namespace {

// 0.0625 has the digits "625" and the exponent -2.
struct Decimal {
  std::string_view digits;
  int exponent;
};

Decimal shortest_decimal(double magnitude, DecimalBuffer& buffer) {
  char* end = std::to_chars(buffer.begin(), buffer.end(), magnitude, std::chars_format::scientific).ptr;
  char* mark = std::find(buffer.begin(), end, 'e');
  int exponent = 0;
  std::from_chars(mark + (mark[1] == '+' ? 2 : 1), end, exponent);
  return {{buffer.begin(), std::remove(buffer.begin(), mark, '.')}, exponent};
}

char* put(char* out, std::string_view text) { return std::copy(text.begin(), text.end(), out); }

char* put_plain(char* out, const Decimal& decimal, bool marks_whole) {
  if (decimal.exponent < 0) return put(std::fill_n(put(out, "0."), -decimal.exponent - 1, '0'), decimal.digits);
  const auto whole = static_cast<size_t>(decimal.exponent) + 1;
  out = put(out, decimal.digits.substr(0, whole));
  if (decimal.digits.size() <= whole)
    return put(std::fill_n(out, whole - decimal.digits.size(), '0'), marks_whole ? ".0" : "");
  return put(put(out, "."), decimal.digits.substr(whole));
}

char* put_scientific(char* out, const Decimal& decimal, const DecimalStyle& style) {
  out = put(put_plain(out, {decimal.digits, 0}, style.marks_whole_mantissas), decimal.exponent < 0 ? "e-" : "e+");
  if (style.pads_exponent && std::abs(decimal.exponent) < 10) *out++ = '0';
  return std::to_chars(out, out + 3, std::abs(decimal.exponent)).ptr;
}

}  // namespace

std::string_view format_decimal(double number, const DecimalStyle& style, DecimalBuffer& buffer) {
  if (std::isnan(number)) return "NaN";
  if (std::isinf(number)) return number < 0 ? "-Infinity" : "Infinity";
  char* out = buffer.begin();
  if (style.signs_zero ? std::signbit(number) : number < 0) *out++ = '-';
  const double magnitude = std::fabs(number);
  if (magnitude < 1e15 && static_cast<double>(static_cast<int64_t>(magnitude)) == magnitude) {
    out = std::to_chars(out, buffer.end(), static_cast<int64_t>(magnitude)).ptr;
    return {buffer.begin(), put(out, style.marks_whole_numbers ? ".0" : "")};
  }
  DecimalBuffer digits;
  const Decimal decimal = shortest_decimal(magnitude, digits);
  const bool has_fraction = decimal.exponent + 1 < std::ssize(decimal.digits);
  const bool plain =
      decimal.exponent >= style.least_plain_exponent &&
      (decimal.exponent <= style.greatest_plain_exponent || (has_fraction && style.keeps_fractions_plain));
  return {buffer.begin(),
          plain ? put_plain(out, decimal, style.marks_whole_numbers) : put_scientific(out, decimal, style)};
}

double parse_decimal(std::string_view text) {
  const char* end = text.data() + text.size();
  uint32_t small = 0;
  if (const auto read = std::from_chars(text.data(), end, small); read.ptr == end && read.ec == std::errc()) {
    return small;
  }
  return std::strtod(std::string(text).c_str(), nullptr);
}

}  // namespace ta::rt

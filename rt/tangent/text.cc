// Values as text and back, formats, and the operations on strings that the core lacks.
#include <algorithm>
#include <charconv>
#include <clocale>
#include <cmath>
#include <cstdio>
#include <cwctype>
#include <span>
#include <string>

#include "rt/core/decimal.h"
#include "rt/core/dialect.h"
#include "rt/core/elements.h"
#include "rt/core/text.h"
#include "rt/tangent/library.h"

namespace ta::rt::tangent {
namespace {

constexpr DecimalStyle dotnet_style{
    .least_plain_exponent = -4, .greatest_plain_exponent = 14, .signs_zero = true, .pads_exponent = true};
constexpr size_t most_decimals = 99;
constexpr size_t widest_field = 1'000'000;

size_t count_characters(std::string_view text) {
  return text.size() - static_cast<size_t>(std::count_if(text.begin(), text.end(), is_continuation));
}

// The number that the text starts with, if that is at most `limit`.
bool take_number(std::string_view& text, size_t limit, size_t& number) {
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  text.remove_prefix(static_cast<size_t>(end - text.data()));
  return error == std::errc() && number <= limit;
}

// Adds one to the last digit.
std::string rounded_up(std::string number) {
  const size_t first = number.starts_with('-') ? 1 : 0;
  for (size_t i = number.size(); i-- > first;) {
    if (number[i] == '.') continue;
    number[i] = number[i] == '9' ? '0' : static_cast<char>(number[i] + 1);
    if (number[i] != '0') return number;
  }
  return number.insert(first, "1");
}

std::string with_decimals(Value value, std::string_view text, size_t decimals) {
  if (!is<Kind::Float>(value)) return std::string(text) + (decimals > 0 ? "." + std::string(decimals, '0') : "");
  if (!std::isfinite(unbox<double>(value))) return std::string(text);
  // An exact half goes away from zero, where `to_chars` would go to the even digit.
  const bool is_tie = std::fabs(std::fmod(std::ldexp(unbox<double>(value), static_cast<int>(decimals) + 1), 2)) == 1;
  char digits[320 + most_decimals];
  const auto written = std::to_chars(digits, std::end(digits), unbox<double>(value), std::chars_format::fixed,
                                     static_cast<int>(decimals) + (is_tie ? 1 : 0));
  return is_tie ? rounded_up({digits, written.ptr - (decimals == 0 ? 2 : 1)}) : std::string(digits, written.ptr);
}

// Appends `{index[,width][:Fdecimals]}`, whose first brace has been taken. False if it is malformed.
bool append_item(std::string& out, std::string_view& rest, std::span<const Value> arguments) {
  size_t index = 0;
  size_t width = 0;
  if (arguments.empty() || !take_number(rest, arguments.size() / 2 - 1, index)) return false;
  const bool has_width = take(rest, ',');
  const bool pads_right = has_width && take(rest, '-');
  if (has_width && !take_number(rest, widest_field, width)) return false;
  const Value value = arguments[2 * index];
  std::string text(view(unbox<String*>(arguments[2 * index + 1])));
  if (take(rest, ':')) {
    size_t decimals = 2;
    if (!take(rest, 'F') && !take(rest, 'f')) return false;
    if (!rest.starts_with('}') && !take_number(rest, most_decimals, decimals)) return false;
    if (is<Kind::Integer, Kind::Cell, Kind::Float>(value)) text = with_decimals(value, text, decimals);
  }
  const std::string padding(width - std::min(width, count_characters(text)), ' ');
  out += pads_right ? text + padding : padding + text;
  return take(rest, '}');
}

[[noreturn]] void fail_number(const String* text, const Site* site) {
  fail(site, "FormatException: {} is not a number of the type that is wanted", box(text));
}

// The code point at the start of the text, and its size; one that is malformed is a byte that is no letter.
std::pair<wint_t, size_t> first_code_point(std::string_view text) {
  const auto lead = static_cast<uint8_t>(text[0]);
  const size_t size = lead < 0xC2 ? 1 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
  if (size == 1 || size > text.size() || !std::all_of(&text[1], &text[0] + size, is_continuation))
    return {lead < 0x80 ? lead : 0, 1};
  wint_t code = lead & (0x7F >> size);
  for (size_t i = 1; i < size; ++i) code = code << 6 | (text[i] & 0x3F);
  return {code, size};
}

void append_code_point(std::string& text, wint_t code) {
  const int rest = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
  text += static_cast<char>(rest == 0 ? code : 0xFF80 >> rest | code >> 6 * rest);
  for (int i = rest; i-- > 0;) text += static_cast<char>(0x80 | (code >> 6 * i & 0x3F));
}

}  // namespace

String* describe(Value value) {
  switch (kind_of(value)) {
    case Kind::Nil: return make_string("");
    case Kind::Bool: return make_string(unbox<bool>(value) ? "True" : "False");
    case Kind::Cell: return tangent::describe(unbox<Cell*>(value)->value);
    case Kind::String: return unbox<String*>(value);
    case Kind::Integer: {
      char digits[24];
      return make_string({digits, std::to_chars(digits, std::end(digits), low_word(unbox<Integer>(value))).ptr});
    }
    case Kind::Float: {
      DecimalBuffer buffer;
      std::string text(format_decimal(unbox<double>(value), dotnet_style, buffer));
      std::replace(text.begin(), text.end(), 'e', 'E');
      return make_string(text);
    }
    default: return make_string(shape_of(value)->name != nullptr ? view(shape_of(value)->name) : "method");
  }
}

String* format(const String* pattern, Vector* arguments, const Site* site) {
  std::string out;
  for (std::string_view rest = view(pattern); !rest.empty();) {
    const char first = rest[0];
    rest.remove_prefix(1);
    if ((first != '{' && first != '}') || take(rest, first)) {
      out += first;
    } else if (first == '}' || !append_item(out, rest, elements_of(arguments))) {
      fail(site, "FormatException: {} is not a format for these arguments", box(pattern));
    }
  }
  return make_string(out);
}

String* join(const String* separator, Vector* texts) {
  std::string out;
  for (uint32_t i = 0; i < texts->elements->length; ++i) {
    if (i > 0) out += view(separator);
    out += view(unbox<String*>(elements_of(texts)[i]));
  }
  return make_string(out);
}

int32_t index_of(const String* text, const String* wanted) {
  const int32_t offset = find(text, wanted);
  return offset <= 0 || text->is_ascii
             ? offset
             : static_cast<int32_t>(count_characters(view(text).substr(0, static_cast<size_t>(offset))));
}

bool starts_with(const String* text, const String* start) { return view(text).starts_with(view(start)); }
bool ends_with(const String* text, const String* end) { return view(text).ends_with(view(end)); }

String* replace(String* text, const String* old, const String* replacement, const Site* site) {
  if (old->length == 0) fail(site, "ArgumentException: the text to replace is empty");
  std::string out;
  std::string_view rest = view(text);
  for (size_t at = 0; (at = rest.find(view(old))) != std::string_view::npos; rest.remove_prefix(at + old->length))
    out.append(rest.substr(0, at)).append(view(replacement));
  return rest.size() == text->length ? text : make_string(out.append(rest));
}

// Beyond ASCII it asks the C library, in a locale that is the same for every user.
String* change_case(String* text, bool to_upper) {
  static const locale_t unicode = newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
  if (text->is_ascii || unicode == nullptr) return to_upper ? upper_case(text) : lower_case(text);
  std::string out;
  for (std::string_view rest = view(text); !rest.empty();) {
    const auto [code, size] = first_code_point(rest);
    const wint_t changed = to_upper ? towupper_l(code, unicode) : towlower_l(code, unicode);
    if (changed == code) {
      out += rest.substr(0, size);
    } else {
      append_code_point(out, changed);
    }
    rest.remove_prefix(size);
  }
  return make_string(out);
}

int64_t parse_long(const String* text, const Site* site) {
  std::string_view digits = without_spaces(view(text));
  if (take(digits, '+') && digits.starts_with('-')) fail_number(text, site);
  int64_t number = 0;
  const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), number);
  if (error == std::errc::invalid_argument || end != digits.data() + digits.size()) fail_number(text, site);
  if (error != std::errc()) fail(site, "ArgumentOutOfRangeException: {} is too large for a long", box(text));
  return number;
}

double parse_double(const String* text, const Site* site) {
  std::string_view digits = without_spaces(view(text));
  const double sign = take(digits, '-') ? -1 : 1;
  if (sign > 0) take(digits, '+');
  if (digits == "NaN") return NAN;
  if (digits == "Infinity") return sign * HUGE_VAL;
  std::string_view rest = digits;
  size_t count = skip_digits(rest);
  if (take(rest, '.')) count += skip_digits(rest);
  if (take(rest, 'e') || take(rest, 'E')) {
    if (!take(rest, '-')) take(rest, '+');
    if (skip_digits(rest) == 0) count = 0;
  }
  if (count == 0 || !rest.empty()) fail_number(text, site);
  return sign * parse_decimal(digits);
}

}  // namespace ta::rt::tangent

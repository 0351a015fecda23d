// Values as text and back, formats, and the operations on strings that the core lacks.
#include <utf8proc.h>

#include <algorithm>
#include <charconv>
#include <cmath>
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

void skip_spaces(std::string_view& text) {
  while (take(text, ' ')) {
  }
}

// Only a number has formats; any other value ignores one. Null if the number has no such format.
const String* formatted(Value value, const String* text, std::string_view format) {
  if (format.empty() || !is<Kind::Integer, Kind::Cell, Kind::Float>(value)) return text;
  size_t decimals = 2;
  if (!take(format, 'F') && !take(format, 'f')) return nullptr;
  if (!format.empty() && (!take_number(format, most_decimals, decimals) || !format.empty())) return nullptr;
  return make_string(with_decimals(value, view(text), decimals));
}

// Appends `{index[,width][:format]}`, whose first brace has been taken. Spaces may follow the index, and stand round
// the width. False if it is malformed.
bool append_item(std::string& out, std::string_view& rest, std::span<const Value> arguments) {
  size_t index = 0;
  if (arguments.empty() || !take_number(rest, arguments.size() / 2 - 1, index)) return false;
  skip_spaces(rest);
  size_t width = 0;
  bool pads_right = false;
  if (take(rest, ',')) {
    skip_spaces(rest);
    pads_right = take(rest, '-');
    if (!take_number(rest, widest_field, width)) return false;
    skip_spaces(rest);
  }
  const std::string_view format = take(rest, ':') ? rest.substr(0, rest.find_first_of("{}")) : "";
  rest.remove_prefix(format.size());
  const String* text = formatted(arguments[2 * index], unbox<String*>(arguments[2 * index + 1]), format);
  if (text == nullptr || !take(rest, '}')) return false;
  const size_t padding = width == 0 ? 0 : width - std::min<size_t>(width, character_count(text));
  out.append(pads_right ? 0 : padding, ' ').append(view(text)).append(pads_right ? padding : 0, ' ');
  return true;
}

[[noreturn]] void fail_number(const String* text, const Site* site) {
  fail(site, FailureKind::Format, "{} is not a number of the type that is wanted", box(text));
}

// A byte that starts no well-formed sequence stands alone, with a negative code.
Character last_character(std::string_view text) {
  constexpr size_t longest = 4;
  for (size_t size = 1; size <= std::min(longest, text.size()); ++size) {
    const Character last = first_character(text.substr(text.size() - size));
    if (last.valid && last.size == size) return last;
  }
  return first_character(text.substr(text.size() - 1));
}

bool is_white_space(char32_t code) {
  constexpr char32_t next_line = 0x85;
  if (code < 0x80) return is_space(static_cast<char>(code));
  const utf8proc_category_t category = utf8proc_category(static_cast<int32_t>(code));
  return code == next_line || category == UTF8PROC_CATEGORY_ZS || category == UTF8PROC_CATEGORY_ZL ||
         category == UTF8PROC_CATEGORY_ZP;
}

// Unicode's one-to-one mappings, less those that .NET's invariant culture leaves out.
char32_t with_case(char32_t code, bool to_upper) {
  if (code == U'ß' || code == U'ı' || code == U'İ' || code == U'ſ') return code;
  return static_cast<char32_t>((to_upper ? utf8proc_toupper : utf8proc_tolower)(static_cast<int32_t>(code)));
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
      fail(site, FailureKind::Format, "{} is not a format for these arguments", box(pattern));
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
  if (offset <= 0 || text->is_ascii) return offset;
  return offset - static_cast<int32_t>(std::count_if(text->data + 1, text->data + offset, is_utf8_continuation));
}

bool starts_with(const String* text, const String* start) { return view(text).starts_with(view(start)); }
bool ends_with(const String* text, const String* end) { return view(text).ends_with(view(end)); }

String* replace(String* text, const String* old, const String* replacement, const Site* site) {
  if (old->length == 0) fail(site, FailureKind::Argument, "the text to replace is empty");
  std::string out;
  std::string_view rest = view(text);
  for (size_t at = 0; (at = search(rest, view(old))) != std::string_view::npos; rest.remove_prefix(at + old->length))
    out.append(rest.substr(0, at)).append(view(replacement));
  return rest.size() == text->length ? text : make_string(out.append(rest));
}

String* change_case(String* text, bool to_upper) {
  if (text->is_ascii) return to_upper ? upper_case(text) : lower_case(text);
  std::string out;
  for (std::string_view rest = view(text); !rest.empty();) {
    const Character next = first_character(rest);
    next.valid ? append_utf8(out, with_case(next.code, to_upper)) : out.push_back(rest.front());
    rest.remove_prefix(next.size);
  }
  return make_string(out);
}

String* trim(String* text) {
  std::string_view rest = view(text);
  while (!rest.empty() && is_white_space(first_character(rest).code)) rest.remove_prefix(first_character(rest).size);
  while (!rest.empty() && is_white_space(last_character(rest).code)) rest.remove_suffix(last_character(rest).size);
  return rest.size() == text->length ? text : part_of(text, rest);
}

int64_t parse_long(const String* text, const Site* site) {
  std::string_view digits = without_spaces(view(text));
  if (take(digits, '+') && digits.starts_with('-')) fail_number(text, site);
  int64_t number = 0;
  const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), number);
  if (error == std::errc::invalid_argument || end != digits.data() + digits.size()) fail_number(text, site);
  if (error != std::errc()) fail(site, FailureKind::Range, "{} is too large for a long", box(text));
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

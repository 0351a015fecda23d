// How Tamago spells its values.
#include <algorithm>
#include <utility>

#include "rt/core/decimal.h"
#include "rt/core/dialect.h"
#include "rt/core/integer_text.h"
#include "rt/core/io.h"
#include "rt/tamago/records.h"

namespace ta::rt::tamago {
namespace {

constexpr DecimalStyle float_style{.least_plain_exponent = javascript_style.least_plain_exponent,
                                   .greatest_plain_exponent = javascript_style.greatest_plain_exponent,
                                   .marks_whole_numbers = true};

void append_inner(std::string& text, Value value);

void append_json(std::string& text, std::string_view string) {
  constexpr std::string_view special = "\"\\\b\f\n\r\t";
  constexpr std::string_view letters = "\"\\bfnrt";
  constexpr std::string_view digits = "0123456789abcdef";
  text += '"';
  for (const char byte : string) {
    if (const size_t index = special.find(byte); index != std::string_view::npos) {
      text += {'\\', letters[index]};
    } else if (static_cast<uint8_t>(byte) < ' ') {
      text += {'\\', 'u', '0', '0', digits[byte / 16], digits[byte % 16]};
    } else {
      text += byte;
    }
  }
  text += '"';
}

void append_elements(std::string& text, Value list, std::string_view separator, void (*append)(std::string&, Value)) {
  for (std::string_view before; is_pair(list); list = slot(list, 1)) {
    text += std::exchange(before, separator);
    append(text, slot(list, 0));
  }
}

void append_record(std::string& text, Value record) {
  if (is_opaque(record)) {
    text += view(unbox<String*>(slot(record, 0)));
  } else if (is_pair(record)) {
    append_elements(text += '[', record, ", ", append_inner);
    text += ']';
  } else {
    if (const String* tag = shape_of(record)->name) text.append(view(tag)) += ' ';
    const std::span<const Key> keys = keys_of(record);
    std::string_view before = "{ ";
    for (size_t i = 0; i < keys.size(); ++i) {
      if (is_shown(keys[i]))
        append_inner(text.append(std::exchange(before, ", ")).append(view(keys[i])) += ": ", slot(record, i));
    }
    text += std::any_of(keys.begin(), keys.end(), is_shown) ? " }" : "{}";
  }
}

void append_inner(std::string& text, Value value) {
  check_stack(nullptr);
  DecimalBuffer buffer;
  switch (kind_of(value)) {
    case Kind::Bool: text += unbox<bool>(value) ? "true" : "false"; return;
    case Kind::Integer: return append_integer(text, unbox<Integer>(value));
    case Kind::Float: text += format_decimal(unbox<double>(value), float_style, buffer); return;
    case Kind::String: return append_json(text, view(unbox<String*>(value)));
    case Kind::Closure: text += "<function>"; return;
    case Kind::Record: return append_record(text, value);
    case Kind::Vector: {
      text += '(';
      std::string_view before;
      for (const Value element : elements_of(value)) append_inner(text += std::exchange(before, ", "), element);
      text += ')';
      return;
    }
    default: text += "nothing"; return;
  }
}

void append(std::string& text, Value value) {
  is<Kind::String>(value) ? void(text += view(unbox<String*>(value))) : append_inner(text, value);
}

std::string quote(Value value) {
  std::string text;
  append_inner(text, value);
  return text;
}

std::string_view noun(Kind kind) { return kind == Kind::Vector ? "tuple" : kind == Kind::String ? "text" : "value"; }

}  // namespace

// Tables are the prelude's own, and go by identity.
constinit const Dialect dialect{.show = append,
                                .noun = noun,
                                .member = "label",
                                .quote = quote,
                                .equal = [](Value left, Value right) { return left == right; },
                                .hash = [](Value key) { return bits(key); }};

String* format(Value value) { return make_string(show(value)); }

String* join(Value list, const String* separator) {
  std::string text;
  append_elements(text, list, view(separator), append);
  return make_string(text);
}

void print(Value value, const Site* site) { write_output(show(value), true, site); }

void explain_failure(Value message, Pointer where) {
  const Site* site = site_at(where);
  std::string text = "# ";
  if (site != nullptr)
    text += site->file + (':' + std::to_string(site->line)) + ':' + std::to_string(site->column) + ": ";
  text += show(message);
  for (size_t at = text.find('\n'); at != std::string::npos; at = text.find('\n', at + 1)) text.insert(at + 1, "# ");
  write_output(text, true, site);
}

Value parse_decimal_integer(const String* text) {
  std::string_view digits = view(text);
  const bool negative = digits.starts_with('-');
  if (negative || digits.starts_with('+')) digits.remove_prefix(1);
  if (digits.empty() || !std::all_of(digits.begin(), digits.end(), [](char c) { return c >= '0' && c <= '9'; }))
    return nil;
  const Integer magnitude = integer_of(digits, 10);
  return box(negative ? negate(magnitude) : magnitude);
}

}  // namespace ta::rt::tamago

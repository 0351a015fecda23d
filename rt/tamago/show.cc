// How Tamago spells its values.
#include <algorithm>
#include <utility>
#include <vector>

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

// A list, a tuple or a record that has been opened in the text, and not yet closed.
struct Open {
  Value value;  // Of a list, what is left of it.
  char closer;
  size_t next = 0;
  bool has_shown = false;
};

// Writes all of a value that has no parts to show, and the start of any other.
void begin(std::string& text, Value value, std::vector<Open>& opened) {
  DecimalBuffer buffer;
  switch (kind_of(value)) {
    case Kind::Bool: text += unbox<bool>(value) ? "true" : "false"; return;
    case Kind::Integer: return append_integer(text, unbox<Integer>(value));
    case Kind::Float: text += format_decimal(unbox<double>(value), float_style, buffer); return;
    case Kind::String: return append_json(text, view(unbox<String*>(value)));
    case Kind::Closure: text += "<function>"; return;
    case Kind::Vector: text += '('; return opened.push_back({value, ')'});
    case Kind::Record: break;
    default: text += "nothing"; return;
  }
  if (is_opaque(value)) {
    text += view(unbox<String*>(slot(value, 0)));
  } else if (is_pair(value)) {
    text += '[';
    opened.push_back({value, ']'});
  } else {
    if (const String* tag = shape_of(value)->name) text.append(view(tag)) += ' ';
    text += '{';
    opened.push_back({value, '}'});
  }
}

// Writes what leads up to the next part, and gives that part; or else gives `absent`.
Value next_part(std::string& text, Open& open) {
  const auto separate = [&](std::string_view first) { text += std::exchange(open.has_shown, true) ? ", " : first; };
  if (open.closer == ']') {
    if (!is_pair(open.value)) return absent;
    separate("");
    return slot(std::exchange(open.value, slot(open.value, 1)), 0);
  }
  if (open.closer == ')') {
    if (open.next == elements_of(open.value).size()) return absent;
    separate("");
    return elements_of(open.value)[open.next++];
  }
  const std::span<const Key> keys = keys_of(open.value);
  while (open.next < keys.size() && keys[open.next]->is_private) ++open.next;
  if (open.next == keys.size()) {
    if (open.has_shown) text += ' ';
    return absent;
  }
  separate(" ");
  text.append(view(keys[open.next])) += ": ";
  return slot(open.value, open.next++);
}

// It keeps a stack of its own, so that no value is too deep. It allocates nothing that the collector manages.
void append_inner(std::string& text, Value value) {
  std::vector<Open> opened;
  begin(text, value, opened);
  while (!opened.empty()) {
    if (const Value part = next_part(text, opened.back()); part != absent) {
      begin(text, part, opened);
    } else {
      text += opened.back().closer;
      opened.pop_back();
    }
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

// The text, or if it is long, what surrounds a place in it.
std::string excerpt(std::string_view text, size_t place) {
  constexpr size_t reach = 100;
  const auto character_at = [&](size_t index) {
    while (index < text.size() && is_utf8_continuation(text[index])) ++index;
    return std::min(index, text.size());
  };
  const size_t start = place > reach && text.size() > 2 * reach ? character_at(place - reach) : 0;
  const size_t end = character_at(start + 2 * reach);
  return (start > 0 ? "..." : "") + std::string(text.substr(start, end - start)) + (end < text.size() ? "..." : "");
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
  for (std::string_view before; is_pair(list); list = slot(list, 1))
    append(text += std::exchange(before, view(separator)), slot(list, 0));
  return make_string(text);
}

void print(Value value, const Site* site) { write_output(show(value), true, site); }

void fail_unequal(Value actual, Value expected, const Site* site) {
  const std::string got = quote(actual);
  const std::string wanted = quote(expected);
  const auto difference =
      static_cast<size_t>(std::mismatch(got.begin(), got.end(), wanted.begin(), wanted.end()).first - got.begin());
  fail(site, "assertion failed: wanted " + excerpt(wanted, difference) + ", but got " + excerpt(got, difference) +
                 (got == wanted ? ", which only prints the same" : ""));
}

}  // namespace ta::rt::tamago

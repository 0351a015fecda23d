#include "rt/tachyon/library.h"

#include <ctime>

#include "rt/core/decimal.h"
#include "rt/core/dialect.h"
#include "rt/core/io.h"
#include "rt/core/process.h"
#include "rt/core/text.h"

namespace ta::rt::tachyon {
namespace {

std::string_view spelling(Value value, DecimalBuffer& buffer) {
  switch (kind_of(value)) {
    case Kind::Nil: return "nil";
    case Kind::Bool: return unbox<bool>(value) ? "true" : "false";
    case Kind::Char: return view(string_of(unbox<Char>(value)));
    case Kind::Float: return format_decimal(unbox<double>(value), javascript_style, buffer);
    case Kind::String: return view(unbox<String*>(value));
    default: return "<object>";
  }
}

void append(std::string& text, Value value) {
  DecimalBuffer buffer;
  text += spelling(value, buffer);
}

std::string_view noun(Kind kind) {
  switch (kind) {
    case Kind::Nil: return "nil";
    case Kind::Bool: return "boolean";
    case Kind::Char: return "character";
    case Kind::Float: return "number";
    case Kind::String: return "string";
    case Kind::Vector: return "vector";
    case Kind::Closure: return "function";
    default: return "object";
  }
}

bool is_number_literal(std::string_view text) {
  if (skip_digits(text) == 0 || (take(text, '.') && skip_digits(text) == 0)) return false;
  if (take(text, 'e') || take(text, 'E')) {
    take_minus(text);
    if (skip_digits(text) == 0) return false;
  }
  return text.empty();
}

}  // namespace

constinit const Dialect dialect{.show = append, .noun = noun, .has_byte_strings = true, .has_branded_objects = true};

void print(Value value, const Site* site) {
  DecimalBuffer buffer;
  write_output(spelling(value, buffer), true, site);
}

double time() {
  timespec now{};
  clock_gettime(CLOCK_REALTIME, &now);
  const int64_t milliseconds = int64_t{now.tv_sec} * 1000 + now.tv_nsec / 1'000'000;
  return static_cast<double>(milliseconds);
}

String* format(Value value) {
  if (is<Kind::String>(value)) return unbox<String*>(value);
  DecimalBuffer buffer;
  return make_string(spelling(value, buffer));
}

Value to_number(const String* string) {
  std::string_view text = view(string);
  const bool negative = take_minus(text);
  if (!is_number_literal(text)) return nil;
  return box(negative ? -parse_decimal(text) : parse_decimal(text));
}

}  // namespace ta::rt::tachyon

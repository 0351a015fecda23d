#include "emit/cxx/literals.h"

#include <cctype>
#include <cmath>

#include "lex/stream/fmt.h"

namespace ta::emit {

std::string string_literal(std::string_view bytes) {
  std::string text = "\"";
  for (const char byte : bytes) {
    const auto code = static_cast<unsigned char>(byte);
    if (byte == '"' || byte == '\\' || (byte == '?' && text.back() == '?')) {
      text += {'\\', byte};
    } else if (code < ' ' || code > '~') {
      text += fmt::format("\\{:03o}", code);
    } else {
      text += byte;
    }
  }
  return text + '"';
}

std::string integer_literal(int64_t value, ir::Type type) {
  if (type == ir::Type::Bool) return value != 0 ? "true" : "false";
  if (type == ir::Type::Int) return fmt::format("rt::small({})", value);
  if (type == ir::Type::Pointer)
    return fmt::format("reinterpret_cast<rt::Pointer>(uint64_t{{{:#x}}})", static_cast<uint64_t>(value));
  const std::string_view name = info_of(type).cxx;
  if (type == ir::Type::U64) return fmt::format("{}{{{}U}}", name, static_cast<uint64_t>(value));
  return value == INT64_MIN ? "int64_t{INT64_MIN}" : fmt::format("{}{{{}}}", name, value);
}

std::string float_literal(double value) {
  if (std::isnan(value)) return "__builtin_nan(\"\")";
  if (std::signbit(value)) return "(-" + float_literal(-value) + ")";
  if (std::isinf(value)) return "__builtin_inf()";
  const std::string digits = fmt::format("{}", value);
  return digits.find_first_of(".e") == std::string::npos ? digits + ".0" : digits;
}

std::string Identifiers::fresh(std::string_view prefix, std::string_view name) {
  constexpr size_t longest = 60;
  std::string stem = std::string(prefix) + '_';
  for (const char byte : name.substr(0, longest)) {
    if (std::isalnum(static_cast<unsigned char>(byte)) != 0) {
      stem += byte;
    } else if (stem.back() != '_') {
      stem += '_';
    }
  }
  if (stem.back() == '_') stem.pop_back();
  std::string identifier = stem;
  for (size_t number = taken_.size(); !taken_.insert(identifier).second; ++number) {
    identifier = fmt::format("{}_{}", stem, number);
  }
  return identifier;
}

}  // namespace ta::emit

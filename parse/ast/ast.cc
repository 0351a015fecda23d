#include "parse/ast/ast.h"

#include <cstdlib>

#include "lex/stream/text.h"

namespace ta::ast {

// No tool sets a locale, so the decimal point is always '.'.
double decimal_value(const Node& number) { return std::strtod(number.text.c_str(), nullptr); }

IntegerDigits split_integer(std::string_view spelling) {
  if (equal_ignoring_case(spelling.substr(0, 2), "0x")) return {16, spelling.substr(2)};
  if (equal_ignoring_case(spelling.substr(0, 2), "0b")) return {2, spelling.substr(2)};
  return {10, spelling};
}

std::optional<uint64_t> integer_value(const Node& literal) {
  if (literal.kind == Kind::Character) return static_cast<unsigned char>(literal.text[0]);
  const auto [base, digits] = split_integer(literal.text);
  uint64_t value = 0;
  for (const char digit : digits) {
    if (digit == '_') continue;
    if (value > (UINT64_MAX - digit_value(digit)) / base) return std::nullopt;
    value = value * base + digit_value(digit);
  }
  return value;
}

}  // namespace ta::ast

#include "parse/ast/ast.h"

#include <cstdlib>

namespace ta::ast {

// No tool sets a locale, so the decimal point is always '.'.
double decimal_value(const Node& number) { return std::strtod(number.text.c_str(), nullptr); }

}  // namespace ta::ast

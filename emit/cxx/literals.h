// Constants and names, spelt so that C++ reads them as meant whatever they hold.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <unordered_set>

#include "check/ir/type.h"

namespace ta::emit {

std::string string_literal(std::string_view bytes);

// An expression of exactly that type, which can stand beside any operator.
std::string integer_literal(int64_t value, ir::Type type);
std::string float_literal(double value);

// Gives out distinct identifiers that resemble the source's names. A prefix keeps them from C++'s keywords and macros.
class Identifiers {
 public:
  std::string fresh(std::string_view prefix, std::string_view name);

 private:
  std::unordered_set<std::string> taken_;
};

}  // namespace ta::emit

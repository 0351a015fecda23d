// TangoFlex's types: an integer type, `string` or `void`, behind any number of `ptr`.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "check/ir/type.h"

namespace ta::check::tangoflex {

struct Type {
  // `string` is ir::Type::Pointer. Any stands for the type of what has an error already, and matches every other.
  ir::Type base = ir::Type::Any;
  uint32_t pointers = 0;

  bool is_unknown() const { return base == ir::Type::Any; }
  bool is_void() const { return base == ir::Type::Void; }
  bool is_integer() const { return pointers == 0 && ir::integer_types.has(base); }
  bool is_string() const { return pointers == 0 && base == ir::Type::Pointer; }
  bool is_pointer() const { return pointers > 0; }

  ir::Type machine() const { return is_pointer() ? ir::Type::Pointer : base; }
  int64_t size() const { return info_of(machine()).width / 8; }
  Type pointer_to() const { return is_unknown() ? *this : Type{base, pointers + 1}; }
  Type pointee() const { return is_string() ? Type{ir::Type::U8} : Type{base, pointers - 1}; }

  bool operator==(const Type&) const = default;
};

constexpr Type int_type{ir::Type::I32};
constexpr Type string_type{ir::Type::Pointer};
constexpr Type void_type{ir::Type::Void};

std::optional<Type> type_named(std::string_view name);

// As a program would write it.
std::string spell(Type type);

// The bounds of an integer type, as the IR holds its constants.
int64_t least_of(ir::Type type);
int64_t greatest_of(ir::Type type);

}  // namespace ta::check::tangoflex

// The kinds of dynamic value. The compiler reasons about the same ones that the runtime tests for.
#pragma once

#include <stddef.h>
#include <stdint.h>

namespace ta::rt {

enum class Kind : uint8_t {
  Nil,
  Bool,
  Char,
  Integer,
  Float,
  String,
  Vector,
  Closure,
  Record,
  Cell,
  Table,
  Set,
  Handle
};
constexpr size_t kind_count = static_cast<size_t>(Kind::Handle) + 1;

}  // namespace ta::rt

// The kinds of dynamic value, of record and of failure. The compiler reasons about the same ones that the runtime tests
// for.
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

// What a shape can tell the runtime of its records, whose keys mean nothing to it.
enum class Trait : uint8_t {
  Pair,     // Its two slots are an element of a list, and the rest.
  Opaque,   // It equals only itself, and its first slot is the string that shows it.
  Role,     // It stands for a class of values, and is the only one of its own class.
  Tagged,   // Its first private member is the role that it was made with, at run time.
  Ordered,  // Its second slot is an integer to sort it by.
};

// What a failure is about. A language may throw a different class of exception for each.
enum class FailureKind : uint8_t { Other, Ambiguity, Argument, Division, File, Format, Key, Null, Range, Stack };

}  // namespace ta::rt

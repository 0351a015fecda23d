// The ops of ops.def, as an enumeration and a table.
#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <string_view>

#include "check/ir/type.h"

namespace ta::ir {

enum class Op : uint8_t {
#define OP(enumerator, ...) enumerator,
#include "check/ir/ops.def"
#undef OP
};

// What an instruction holds besides its operands. A Key is a string that names a member.
enum class ImmediateKind : uint8_t {
  None,
  Integer,
  Float,
  String,
  Key,
  Kinds,
  Check,
  Complaint,
  Slot,
  Capture,
  Function,
  Global,
  Local,
  Shape,
  Primitive,
};

// The type of an operand or a result.
struct TypeRule {
  enum class Form : uint8_t {
    Absent,
    OneOf,
    Repeated,  // Any number of operands, each one of the types.
    Same,      // That of the first operand.
    Declared,  // As the variable, function or primitive is declared: see `declared_signature`.
  };

  Form form = Form::Absent;
  Types types = {};
};

struct OpInfo {
  Op op;
  std::string_view name;
  ImmediateKind immediate;
  std::array<TypeRule, 3> operands;
  TypeRule result;
  Effects effects;
  std::string_view cxx;
  std::string_view proven_cxx;
};

std::span<const OpInfo> op_table();
const OpInfo& info_of(Op op);

// Null if no op has the name.
const OpInfo* find_op(std::string_view name);

constexpr bool is_constant(Op op) { return op <= Op::Nil; }
constexpr bool is_terminator(Op op) { return op >= Op::Jump; }
// Arithmetic on unbounded integers has nothing to prove.
constexpr bool can_be_proven(Op op, Type result) { return result != Type::Int || op < Op::Add || op > Op::Modulo; }
constexpr size_t edge_count(Op op) { return op == Op::Jump ? 1 : op == Op::Branch ? 2 : 0; }

}  // namespace ta::ir

#include "check/ir/constants.h"

#include <cmath>

#include "rt/core/machine.h"

namespace ta::ir {
namespace {

using Result = std::optional<Immediate>;

template <typename T>
Result compare(Op op, T left, T right) {
  switch (op) {
    case Op::Equal: return int64_t{left == right};
    case Op::Less: return int64_t{left < right};
    case Op::LessEqual: return int64_t{left <= right};
    default: return std::nullopt;
  }
}

template <typename T>
Result on_integers(Op op, Type result, int64_t wide_left, int64_t wide_right) {
  const auto left = static_cast<T>(wide_left);
  const auto right = static_cast<T>(wide_right);
  const auto give = [&](auto value) { return Result(wrap(static_cast<int64_t>(value), result)); };
  switch (op) {
    case Op::Add: return give(rt::add(left, right));
    case Op::Subtract: return give(rt::subtract(left, right));
    case Op::Multiply: return give(rt::multiply(left, right));
    case Op::Negate: return give(rt::negate(left));
    case Op::Divide: return right == 0 ? std::nullopt : give(rt::divide(left, right));
    case Op::Remainder: return right == 0 ? std::nullopt : give(rt::remainder(left, right));
    case Op::Modulo: return right == 0 ? std::nullopt : give(rt::modulo(left, right));
    case Op::Minimum: return give(rt::minimum(left, right));
    case Op::Maximum: return give(rt::maximum(left, right));
    case Op::And: return give(left & right);
    case Op::Or: return give(left | right);
    case Op::Xor: return give(left ^ right);
    case Op::Complement: return give(~left);
    case Op::ShiftLeft: return give(rt::shift_left(left, right));
    case Op::ShiftRight: return give(rt::shift_right(left, right));
    case Op::IntOf: return wrap(wide_left, Type::Int) == wide_left ? Result(wide_left) : std::nullopt;
    case Op::Not: return give(left == 0);
    case Op::RoundAsFloat:
      return rt::fits_i64(static_cast<double>(wide_left)) ? give(rt::round_as_float(wide_left)) : std::nullopt;
    case Op::Convert: return result == Type::F64 ? Result(static_cast<double>(left)) : give(left);
    default: return compare(op, left, right);
  }
}

// Only while a constant can hold the result.
Result on_unbounded(Op op, Type result, int64_t left, int64_t right) {
  int64_t product = 0;
  if (op == Op::IntToFloat) return static_cast<double>(left);
  if (op == Op::Saturate) return left;
  if (op == Op::Multiply && __builtin_mul_overflow(left, right, &product)) return std::nullopt;
  if ((op == Op::ShiftLeft || op == Op::ShiftRight) && (right < 0 || right > 61)) return std::nullopt;
  if (op == Op::ShiftLeft) return on_unbounded(Op::Multiply, result, left, int64_t{1} << right);
  const Result wide = on_integers<int64_t>(op, Type::I64, left, right);
  return wide && wrap(std::get<int64_t>(*wide), Type::Int) == std::get<int64_t>(*wide) ? wide : std::nullopt;
}

Result on_floats(Op op, Type result, double left, double right) {
  const auto integer = [&](double whole) {
    return rt::fits_i64(whole) ? Result(wrap(static_cast<int64_t>(whole), result)) : std::nullopt;
  };
  switch (op) {
    case Op::FloatAdd: return left + right;
    case Op::FloatSubtract: return left - right;
    case Op::FloatMultiply: return left * right;
    case Op::FloatDivide: return left / right;
    case Op::FloatRemainder: return rt::float_remainder(left, right);
    case Op::FloatNegate: return -left;
    case Op::FloatAbs: return std::fabs(left);
    case Op::FloatSqrt: return std::sqrt(left);
    case Op::FloatFloor: return rt::floor(left);
    case Op::FloatCeil: return rt::ceil(left);
    case Op::FloatRound: return rt::round(left);
    case Op::FloatMinimum: return rt::minimum(left, right);
    case Op::FloatMaximum: return rt::maximum(left, right);
    case Op::Convert: return result == Type::F64 ? Result(left) : integer(left);
    case Op::Truncate: return integer(left);
    case Op::Whole: return left == std::trunc(left) && left > -0x1p63 ? integer(left) : std::nullopt;
    case Op::Floor: return integer(rt::floor(left));
    default: return compare(op, left, right);
  }
}

}  // namespace

Result evaluate_constant(Op op, Type operand, Type result, const Immediate& left, const Immediate& right) {
  if (left.index() != right.index()) return std::nullopt;
  if (operand == Type::F64) return on_floats(op, result, std::get<double>(left), std::get<double>(right));
  const auto with = [&](auto evaluate) {
    return evaluate(op, result, std::get<int64_t>(left), std::get<int64_t>(right));
  };
  switch (operand) {
    case Type::I8: return with(on_integers<int8_t>);
    case Type::I16: return with(on_integers<int16_t>);
    case Type::I32: return with(on_integers<int32_t>);
    case Type::I64: return with(on_integers<int64_t>);
    case Type::Int: return with(on_unbounded);
    case Type::U16: return with(on_integers<uint16_t>);
    case Type::U32: return with(on_integers<uint32_t>);
    case Type::Pointer:
    case Type::U64: return with(on_integers<uint64_t>);
    default: return with(on_integers<uint8_t>);
  }
}

}  // namespace ta::ir

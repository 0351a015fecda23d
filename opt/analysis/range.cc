#include "opt/analysis/range.h"

#include <algorithm>
#include <cmath>
#include <stdexcept>
#include <string>

namespace ta::opt {
namespace {

using ir::Op;
using ir::Type;

constexpr double infinity = Range::infinity;
constexpr double exact_limit = 0x1p53;
// The bound of an unbounded integer that was within 2^53 of zero and has since only taken steps of at most 16.
// To pass it would take 2^55 of those, which is over a year of doing nothing else; so it is taken to hold, and such a
// counter can live in a machine word. No other bound is ever this number.
constexpr double counter_limit = 0x1.0001p59;
constexpr double longest_step = 16;
constexpr Range anything{-infinity, infinity, true, true, true};

Range normalised(Range range) {
  if (!range.has_numbers()) return {.nan = range.nan};
  range.low += 0.0;  // A bound is never -0.
  range.high += 0.0;
  range.negative_zero = range.negative_zero && range.holds(0);
  return range;
}

bool is_finite(const Range& range) { return range.low > -infinity && range.high < infinity; }
bool may_be_negative(const Range& range) { return range.low < 0 || range.negative_zero; }
double magnitude(const Range& range) { return std::max(-range.low, range.high); }

// The bounds of an operation that is monotonic in each operand.
template <typename Operation>
Range corners(const Range& left, const Range& right, Operation operation) {
  Range range;
  for (const double x : {left.low, left.high}) {
    for (const double y : {right.low, right.high}) {
      const double corner = operation(x, y);
      if (std::isnan(corner)) continue;
      range.low = std::min(range.low, corner);
      range.high = std::max(range.high, corner);
    }
  }
  return range;
}

Range product_bounds(const Range& left, const Range& right) {
  return corners(left, right, [](double x, double y) { return x == 0 || y == 0 ? 0 : x * y; });
}

Range remainder_bounds(const Range& left, const Range& right, bool whole) {
  const double most = magnitude(right) - (whole ? 1 : 0);
  return Range::between(left.low < 0 ? std::max(left.low, -most) : 0, left.high > 0 ? std::min(left.high, most) : 0);
}

Range negated(const Range& range) { return {-range.high, -range.low, range.fraction, range.holds(0), range.nan}; }

// Doubles

Range float_sum(const Range& left, const Range& right) {
  Range sum = corners(left, right, std::plus());
  sum.fraction = left.fraction || right.fraction;
  sum.negative_zero = left.negative_zero && right.negative_zero;
  sum.nan = (left.high == infinity && right.low == -infinity) || (left.low == -infinity && right.high == infinity);
  return sum;
}

Range float_product(const Range& left, const Range& right) {
  Range product = product_bounds(left, right);
  product.fraction = left.fraction || right.fraction;
  const auto makes_negative_zero = [](const Range& zero, const Range& other) {
    return zero.negative_zero || ((zero.holds(0) || zero.fraction) && may_be_negative(other));
  };
  product.negative_zero = makes_negative_zero(left, right) || makes_negative_zero(right, left);
  product.nan = (left.holds(0) && !is_finite(right)) || (right.holds(0) && !is_finite(left));
  return product;
}

Range float_quotient(const Range& left, const Range& right) {
  if (right.holds(0) || (!is_finite(left) && !is_finite(right))) return anything;
  Range quotient = corners(left, right, std::divides());
  quotient.fraction = true;
  quotient.negative_zero = may_be_negative(left) || right.low < 0;
  return quotient;
}

Range float_remainder(const Range& left, const Range& right) {
  const bool whole = !left.fraction && !right.fraction;
  Range remainder = remainder_bounds(left, right, whole && magnitude(right) >= 1);
  remainder.fraction = !whole;
  remainder.negative_zero = may_be_negative(left);
  remainder.nan = right.holds(0) || !is_finite(left);
  return remainder;
}

[[noreturn]] void fail_on(Op op) {
  throw std::logic_error("inference has no rule for the op " + std::string(ir::info_of(op).name));
}

Range float_result(Op op, const Range& left, const Range& right) {
  const bool fraction = left.fraction || right.fraction;
  const bool negative_zero = left.negative_zero || right.negative_zero;
  switch (op) {
    case Op::FloatAdd: return float_sum(left, right);
    case Op::FloatSubtract: return float_sum(left, negated(right));
    case Op::FloatMultiply: return float_product(left, right);
    case Op::FloatDivide: return float_quotient(left, right);
    case Op::FloatRemainder: return float_remainder(left, right);
    case Op::FloatNegate: return negated(left);
    case Op::FloatAbs: return {std::max({0.0, left.low, -left.high}), magnitude(left), fraction};
    case Op::FloatSqrt:
      return {std::sqrt(std::max(left.low, 0.0)), std::sqrt(std::max(left.high, 0.0)), true, negative_zero,
              left.low < 0};
    case Op::FloatFloor: return {std::floor(left.low), std::floor(left.high), false, negative_zero};
    case Op::FloatCeil:
      return {std::ceil(left.low), std::ceil(left.high), false, negative_zero || (fraction && left.low < 0)};
    case Op::FloatRound:
      return {std::round(left.low), std::round(left.high), false, negative_zero || (fraction && left.low < 0)};
    case Op::FloatMinimum:
      return {std::min(left.low, right.low), std::min(left.high, right.high), fraction, negative_zero};
    case Op::FloatMaximum:
      return {std::max(left.low, right.low), std::max(left.high, right.high), fraction, negative_zero};
    default: fail_on(op);
  }
}

// Integers

// An upper bound that holds though `bound` may have been rounded. A lower bound is the negation of an upper one.
double beyond(double bound) {
  if (std::fabs(bound) >= exact_limit) bound = std::nextafter(bound, infinity);
  return bound == counter_limit ? std::nextafter(bound, infinity) : bound;
}

Range outward(const Range& range) { return Range::between(-beyond(-range.low), beyond(range.high)); }

double counted(double bound, double step) {
  if (step == 0 || (step < 0 && bound == counter_limit)) return bound;
  return (bound == exact_limit || bound == counter_limit) && step > 0 && step <= longest_step ? counter_limit
                                                                                              : beyond(bound + step);
}

Range sum_bounds(Type type, const Range& left, const Range& right) {
  if (type != Type::Int) return outward(corners(left, right, std::plus()));
  const auto upper = [](double first, double second) {
    return counted(std::max(first, second), std::min(first, second));
  };
  return Range::between(-upper(-left.low, -right.low), upper(left.high, right.high));
}

// The greater of two upper bounds.
double looser(double left, double right) {
  const bool spoils_counter =
      std::max(left, right) == counter_limit && left != right && std::min(left, right) > exact_limit;
  return spoils_counter ? beyond(counter_limit) : std::max(left, right);
}

// The greatest value of a 64-bit type rounds up to a bound that is outside the type.
bool fits(const Range& range, Type type) {
  if (type == Type::Int) return true;
  const Range all = Range::of_type(type);
  return range.low >= all.low && (info_of(type).width < 64 ? range.high <= all.high : range.high < all.high);
}

Range bitwise_bounds(const Range& left, const Range& right) {
  if (!is_finite(left) || !is_finite(right))
    return Range::between(left.low < 0 || right.low < 0 ? -infinity : 0, infinity);
  double power = 1;
  while (power < infinity && (power <= std::max(left.high, right.high) || -power > std::min(left.low, right.low)))
    power *= 2;
  return Range::between(left.low < 0 || right.low < 0 ? -power : 0, power - 1);
}

Range shift_bounds(Op op, Type type, const Range& value, Range count) {
  // Beyond this a double has no more room to shift in.
  const double longest = type == Type::Int ? 4096 : info_of(type).width - 1;
  if (!count.within(0, longest)) count = Range::between(0, longest);
  if (op == Op::ShiftRight && value.low < 0 && count.high > 1000)
    return Range::between(value.low, std::max(value.high, 0.0));
  const int sign = op == Op::ShiftLeft ? 1 : -1;
  return outward(corners(value, count,
                         [&](double x, double by) { return std::floor(std::ldexp(x, sign * static_cast<int>(by))); }));
}

// As if integers were unbounded.
Range integer_result(Op op, Type type, const Range& left, const Range& right) {
  switch (op) {
    case Op::Add: return sum_bounds(type, left, right);
    case Op::Subtract: return sum_bounds(type, left, Range::between(-right.high, -right.low));
    case Op::Modulo:
      if (left.low >= 0 && right.low >= 0) return integer_result(Op::Remainder, type, left, right);
      return outward(Range::between(std::min(right.low + 1, 0.0), std::max(right.high - 1, 0.0)));
    case Op::Saturate:
      return Range::between(std::clamp(left.low, -0x1p62, 0x1p62), std::clamp(left.high, -0x1p62, 0x1p62));
    case Op::Multiply: return outward(product_bounds(left, right));
    case Op::Negate: return Range::between(-left.high, -left.low);
    case Op::Complement: return outward(Range::between(-left.high - 1, -left.low - 1));
    case Op::Divide:
      if (left.low >= 0 && right.low >= 0)
        return outward(Range::between(0, std::ceil(left.high / std::max(right.low, 1.0))));
      return Range::between(-magnitude(left), magnitude(left));
    case Op::Remainder: return outward(remainder_bounds(left, right, magnitude(right) >= 1));
    case Op::Minimum: return Range::between(std::min(left.low, right.low), std::min(left.high, right.high));
    case Op::Maximum: return Range::between(std::max(left.low, right.low), std::max(left.high, right.high));
    case Op::ShiftLeft:
    case Op::ShiftRight: return shift_bounds(op, type, left, right);
    case Op::And:
      if (left.low < 0 && right.low < 0) return bitwise_bounds(left, right);
      return Range::between(0, std::min(left.low < 0 ? infinity : left.high, right.low < 0 ? infinity : right.high));
    case Op::Or:
    case Op::Xor: return bitwise_bounds(left, right);
    case Op::Floor: return Range::between(std::floor(left.low), std::floor(left.high));
    case Op::Convert:
    case Op::IntOf:
    case Op::RoundAsFloat:
    case Op::Truncate:
    case Op::Whole: return Range::between(std::trunc(left.low), std::trunc(left.high));
    default: fail_on(op);
  }
}

Range comparison_result(Op op, const Range& left, const Range& right) {
  const auto is_possible = [&](bool outcome) { return !compared(op, outcome, true, left, right).is_empty(); };
  return Range::between(is_possible(false) ? 0 : 1, is_possible(true) ? 1 : 0);
}

// The operand, if it is below `bound`. Two integers may differ though their bounds are one double.
Range below(Range operand, double bound, bool strictly) {
  if (!operand.fraction && std::fabs(bound) < exact_limit) bound = strictly ? std::ceil(bound) - 1 : std::floor(bound);
  operand.high = std::min(operand.high, bound);
  operand.nan = false;
  return normalised(operand);
}

Range above(Range operand, double bound, bool strictly) {
  if (!operand.fraction && std::fabs(bound) < exact_limit) bound = strictly ? std::floor(bound) + 1 : std::ceil(bound);
  operand.low = std::max(operand.low, bound);
  operand.nan = false;
  return normalised(operand);
}

Range unequal(const Range& operand, const Range& other) {
  if (other.nan || other.low != other.high || std::fabs(other.low) >= exact_limit) return operand;
  if (operand.low == other.low && operand.high == other.low) return {.nan = operand.nan};
  Range rest = operand.low == other.low ? above(operand, other.low, true) : operand;
  if (operand.high == other.low) rest = below(rest, other.low, true);
  rest.nan = operand.nan;
  return rest;
}

}  // namespace

Range Range::of_float(double value) {
  if (std::isnan(value)) return {.nan = true};
  return normalised({value, value, value != std::trunc(value), value == 0 && std::signbit(value)});
}

Range Range::of_integer(int64_t value, Type type) {
  const double nearest =
      !info_of(type).is_signed ? static_cast<double>(static_cast<uint64_t>(value)) : static_cast<double>(value);
  return intersect(outward(between(nearest, nearest)), of_type(type));
}

Range Range::of_type(Type type) {
  if (type == Type::F64 || type == Type::Any) return anything;
  if (type == Type::Int) return between(-infinity, infinity);
  const ir::TypeInfo& info = info_of(type);
  if (info.width == 0) return {};
  const double limit = std::ldexp(1, info.is_signed ? info.width - 1 : info.width);
  return between(info.is_signed ? -limit : 0, limit - 1);
}

std::optional<double> Range::constant() const {
  if (low != high || nan || negative_zero || std::fabs(low) >= exact_limit) return std::nullopt;
  return low;
}

Range unite(const Range& left, const Range& right) {
  return {-looser(-left.low, -right.low), looser(left.high, right.high), left.fraction || right.fraction,
          left.negative_zero || right.negative_zero, left.nan || right.nan};
}

Range intersect(const Range& left, const Range& right) {
  return normalised({std::max(left.low, right.low), std::min(left.high, right.high), left.fraction && right.fraction,
                     left.negative_zero && right.negative_zero, left.nan && right.nan});
}

Range widen(const Range& before, Range grown) {
  static constexpr double steps[] = {0, 1, 255, 0x1p16, 0x1p31 - 1, 0x1p32, 0x1p53, 0x1p60, 0x1p62, infinity};
  const auto step_from = [](double bound) {
    return bound == counter_limit ? bound : *std::lower_bound(std::begin(steps), std::end(steps), bound);
  };
  if (grown.high > before.high) grown.high = step_from(grown.high);
  if (grown.low < before.low) grown.low = grown.low >= 1 ? 1 : -step_from(-grown.low);
  return normalised(grown);
}

Range evaluate(Op op, Type operand, Type result, const Range& any_left, const Range& any_right) {
  const bool is_binary = info_of(op).operands[1].form != ir::TypeRule::Form::Absent;
  const Range left = intersect(any_left, Range::of_type(operand));
  const Range right = is_binary ? intersect(any_right, Range::of_type(operand)) : left;
  if (op == Op::Equal || op == Op::Less || op == Op::LessEqual) return normalised(comparison_result(op, left, right));
  if (!left.has_numbers() || !right.has_numbers()) return {.nan = result == Type::F64 && (left.nan || right.nan)};
  if (op == Op::Not) return Range::between(1 - left.high, 1 - left.low);
  if (result == Type::F64) {
    Range range = op == Op::Convert || op == Op::IntToFloat ? left : float_result(op, left, right);
    range.nan = range.nan || left.nan || right.nan;
    return normalised(range);
  }
  const Range exact = normalised(integer_result(op, result, left, right));
  // From a double there is no wrapping: what does not fit fails, or has been ruled out.
  if (operand == Type::F64) return intersect(exact, Range::of_type(result));
  return fits(exact, result) ? exact : Range::of_type(result);
}

bool never_wraps(Op op, Type type, const Range& left, const Range& right) {
  return type != Type::Int && fits(integer_result(op, type, left, right), type);
}

Range compared(Op op, bool outcome, bool is_left, const Range& operand, const Range& other) {
  if (op == Op::Equal && !outcome) return unequal(operand, other);
  if (!outcome && other.nan) return operand;
  if (!other.has_numbers()) return {};
  if (op == Op::Equal) {
    Range equal = above(below(operand, other.high, false), other.low, false);
    equal.fraction = equal.fraction && other.fraction;
    return equal;
  }
  const bool strictly = (op == Op::Less) == outcome;
  Range rest = is_left == outcome ? below(operand, other.high, strictly) : above(operand, other.low, strictly);
  rest.nan = operand.nan && !outcome;
  return rest;
}

}  // namespace ta::opt

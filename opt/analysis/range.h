// What a number may be: interval arithmetic that also tracks what tells a double from an integer.
//
// Bounds are doubles. For a double's arithmetic that is exact, since rounding is monotonic: it is why a counter that
// only ever gains one is known to stay below 2^53, where it would stick. Bounds on integers are rounded outward.
#pragma once

#include <limits>
#include <optional>

#include "check/ir/module.h"

namespace ta::opt {

struct Range {
  static constexpr double infinity = std::numeric_limits<double>::infinity();

  // A default range is empty.
  double low = infinity;
  double high = -infinity;
  bool fraction = false;       // It may lie between two whole numbers.
  bool negative_zero = false;  // Only if it holds zero.
  bool nan = false;

  static Range between(double low, double high) { return {low, high}; }
  static Range of_float(double value);
  static Range of_integer(int64_t value, ir::Type type);
  static Range of_type(ir::Type type);

  bool has_numbers() const { return low <= high; }
  bool is_empty() const { return !has_numbers() && !nan; }
  bool holds(double value) const { return low <= value && value <= high; }
  bool within(double least, double most) const { return !nan && low >= least && high <= most; }

  // Whether an int64_t can stand for every such double, and the sum of two of those cannot overflow.
  bool suits_integers() const { return has_numbers() && !fraction && !negative_zero && within(-0x1p62, 0x1p62); }

  // Whether an `int` holds every such integer without the heap, and whether an `any` does.
  bool is_small() const { return low > -0x1p62 && high < 0x1p62; }
  bool is_immediate() const { return low >= -0x1p49 && high < 0x1p49; }

  // The one value in the range, if it is certain.
  std::optional<double> constant() const;

  bool operator==(const Range&) const = default;
};

Range unite(const Range& left, const Range& right);
Range intersect(const Range& left, const Range& right);

// `grown` with each bound that has passed `before`'s pushed out to the next of a few steps, so that growth ends.
Range widen(const Range& before, Range grown);

// The results of an arithmetic op, a comparison or a conversion. `right` is ignored if it has one operand.
Range evaluate(ir::Op op, ir::Type operand, ir::Type result, const Range& left, const Range& right);

// Whether an integer op on such operands can never wrap.
bool never_wraps(ir::Op op, ir::Type type, const Range& left, const Range& right);

// What is left of one operand of a comparison, given its outcome and the other operand.
Range compared(ir::Op op, bool outcome, bool is_left, const Range& operand, const Range& other);

}  // namespace ta::opt

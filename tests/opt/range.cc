// Range arithmetic. It must be sound: whatever an op gives on numbers in two ranges lies in the range that is worked
// out for it. That is tried on seeded numbers, which crowd round the places where doubles and integers part ways.

#include "opt/analysis/range.h"

#include <cmath>
#include <random>

#include "check/ir/constants.h"
#include "lex/stream/fmt.h"
#include "tests/lex/support.h"

using namespace ta;
using ir::Op;
using ir::Type;
using opt::Range;

namespace {

constexpr int rounds = 20'000;

// A number, of whatever type, and a range that holds it.
struct Sample {
  ir::Immediate number;
  Range range;
};

Range range_of(const ir::Immediate& number, Type type) {
  return type == Type::F64 ? Range::of_float(std::get<double>(number))
                           : Range::of_integer(std::get<int64_t>(number), type);
}

// Holds any double and any 64-bit integer exactly.
long double exactly(const ir::Immediate& number, Type type) {
  if (type == Type::F64) return std::get<double>(number);
  const int64_t bits = std::get<int64_t>(number);
  return info_of(type).is_signed ? static_cast<long double>(bits)
                                 : static_cast<long double>(static_cast<uint64_t>(bits));
}

bool holds(const Range& range, long double number) {
  if (std::isnan(number)) return range.nan;
  if (number == 0 && std::signbit(number) && !range.negative_zero) return false;
  return range.low <= number && number <= range.high && (range.fraction || number == std::trunc(number));
}

class Sampler {
 public:
  Sample sample(Type type) {
    const ir::Immediate chosen = number(type);
    Range range = range_of(chosen, type);
    // An integer that has come from a double has bounds with no slack.
    const long double exact = exactly(chosen, type);
    if (exact == static_cast<double>(exact) && below(2) == 0) range = Range::of_float(static_cast<double>(exact));
    for (uint64_t others = below(3); others > 0; --others) range = unite(range, range_of(number(type), type));
    return {chosen, range};
  }

  Type integer_type() {
    constexpr Type types[] = {Type::I8, Type::U8, Type::I32, Type::U32, Type::I64, Type::I64, Type::U64};
    return one_of(types);
  }

 private:
  uint64_t below(uint64_t limit) { return random_() % limit; }

  template <typename T, size_t size>
  T one_of(const T (&choices)[size]) {
    return choices[below(size)];
  }

  int64_t integer() {
    constexpr int powers[] = {0, 0, 0, 3, 7, 8, 26, 27, 31, 32, 52, 53, 54, 62, 63};
    const uint64_t magnitude = below(4) == 0 ? random_() >> below(64) : (uint64_t{1} << one_of(powers)) + below(7) - 3;
    return static_cast<int64_t>(below(3) == 0 ? 0 - magnitude : magnitude);
  }

  ir::Immediate number(Type type) {
    constexpr double odd_ones[] = {0, 0.25, 0.5, 1.5, 5e-324, 1e-200, 1e200, 1.7e308, Range::infinity, NAN};
    if (type != Type::F64) return ir::wrap(integer(), type);
    if (below(3) == 0) return one_of(odd_ones) * (below(2) == 0 ? 1 : -1);
    return static_cast<double>(integer()) / (below(5) == 0 ? 3 : 1);
  }

  std::mt19937_64 random_{1};
};

std::string describe(const Range& range) {
  return fmt::format("[{}, {}]{}{}{}", range.low, range.high, range.fraction ? " fraction" : "",
                     range.negative_zero ? " -0" : "", range.nan ? " nan" : "");
}

[[noreturn]] void fail(Op op, Type type, const Sample& left, const Sample& right, const Range& result) {
  const auto show = [&](const Sample& each) {
    return fmt::format("{:.21} in {}", exactly(each.number, type), describe(each.range));
  };
  const std::string text = fmt::format("{} on {} of {} and {} is not in {}", info_of(op).name, info_of(type).name,
                                       show(left), show(right), describe(result));
  cr_assert_fail("%s", text.c_str());
  std::abort();
}

void check_once(Sampler& sampler, Op op, Type operand, Type result) {
  const Sample left = sampler.sample(operand);
  const Sample right = sampler.sample(operand);
  const auto actual = ir::evaluate_constant(op, operand, result, left.number, right.number);
  const Range range = opt::evaluate(op, operand, result, left.range, right.range);
  if (actual && !holds(range, exactly(*actual, result))) fail(op, operand, left, right, range);
}

}  // namespace

Test(range, is_sound_for_doubles) {
  Sampler sampler;
  for (const ir::OpInfo& info : ir::op_table()) {
    if (!info.name.starts_with("float.")) continue;
    for (int round = 0; round < rounds; ++round) check_once(sampler, info.op, Type::F64, Type::F64);
  }
}

Test(range, is_sound_for_integers) {
  Sampler sampler;
  for (const ir::OpInfo& info : ir::op_table()) {
    if (info.operands[0].types != ir::integer_types || info.result.form != ir::TypeRule::Form::Same) continue;
    for (int round = 0; round < rounds; ++round) {
      const Type type = sampler.integer_type();
      check_once(sampler, info.op, type, type);
    }
  }
}

Test(range, is_sound_for_conversions) {
  Sampler sampler;
  for (int round = 0; round < rounds; ++round) {
    const Type from = sampler.integer_type();
    check_once(sampler, Op::Convert, from, sampler.integer_type());
    check_once(sampler, Op::Convert, from, Type::F64);
    check_once(sampler, Op::RoundAsFloat, Type::I64, Type::I64);
    for (const Op op : {Op::Truncate, Op::Whole, Op::Floor}) check_once(sampler, op, Type::F64, Type::I64);
  }
}

Test(range, is_sound_for_comparisons_and_what_they_teach) {
  Sampler sampler;
  for (int round = 0; round < rounds; ++round) {
    const Type type = round % 2 == 0 ? Type::F64 : sampler.integer_type();
    for (const Op op : {Op::Equal, Op::Less, Op::LessEqual}) {
      check_once(sampler, op, type, Type::Bool);
      const Sample left = sampler.sample(type);
      const Sample right = sampler.sample(type);
      const bool outcome =
          ir::evaluate_constant(op, type, Type::Bool, left.number, right.number) == ir::Immediate(int64_t{1});
      const Range left_rest = compared(op, outcome, true, left.range, right.range);
      const Range right_rest = compared(op, outcome, false, right.range, left.range);
      if (!holds(left_rest, exactly(left.number, type))) fail(op, type, left, right, left_rest);
      if (!holds(right_rest, exactly(right.number, type))) fail(op, type, left, right, right_rest);
    }
  }
}

Test(range, rules_out_wrapping_only_where_there_is_none) {
  Sampler sampler;
  for (int round = 0; round < rounds; ++round) {
    const Type type = sampler.integer_type();
    const Sample left = sampler.sample(type);
    const Sample right = sampler.sample(type);
    const long double x = exactly(left.number, type);
    const long double y = exactly(right.number, type);
    for (const auto& [op, unbounded] :
         {std::pair{Op::Add, x + y}, {Op::Subtract, x - y}, {Op::Multiply, x * y}, {Op::Negate, -x}}) {
      const auto actual = ir::evaluate_constant(op, type, type, left.number, right.number);
      if (never_wraps(op, type, left.range, right.range) && (!actual || exactly(*actual, type) != unbounded))
        fail(op, type, left, right, Range::of_type(type));
    }
  }
  cr_expect(never_wraps(Op::Add, Type::I8, Range::between(0, 100), Range::between(0, 27)));
}

Test(range, rounds_a_large_quotient_or_remainder_outward) {
  const auto high = [](Op op, double right) {
    return opt::evaluate(op, Type::I64, Type::I64, Range::between(0, 0x1p62), Range::of_float(right)).high;
  };
  cr_expect_geq(static_cast<int64_t>(high(Op::Divide, 3)), (int64_t{1} << 62) / 3);
  cr_expect_geq(static_cast<int64_t>(high(Op::Remainder, 0x1p53 + 2)), (int64_t{1} << 53) + 1);
}

Test(range, is_tight_where_it_matters) {
  const auto of = [](Op op, Type type, const Range& left, const Range& right) {
    return describe(opt::evaluate(op, type, type, left, right));
  };
  test::expect_equal(of(Op::FloatMultiply, Type::F64, Range::between(0, 9), Range::between(2, 3)), "[0, 27]");
  test::expect_equal(of(Op::FloatMultiply, Type::F64, Range::between(0, 9), Range::between(-1, 1)), "[-9, 9] -0");
  test::expect_equal(of(Op::FloatRemainder, Type::F64, Range::between(0, 1e18), Range::of_float(7)), "[0, 6]");
  test::expect_equal(of(Op::And, Type::I64, Range::of_type(Type::I64), Range::of_float(255)), "[0, 255]");
  test::expect_equal(describe(compared(Op::Less, true, true, Range::between(0, 99), Range::of_float(10))), "[0, 9]");
}

Test(range, of_a_counter_stops_growing_at_2_to_the_53) {
  Range counter = Range::of_float(0);
  for (int turn = 0; turn < 10; ++turn)
    counter =
        widen(counter, unite(counter, opt::evaluate(Op::FloatAdd, Type::F64, Type::F64, counter, Range::of_float(1))));
  cr_expect(counter == Range::between(0, 0x1p53));
  cr_expect(counter.suits_integers());
}

Test(range, is_constant_only_if_certain) {
  cr_expect(Range::of_float(2.5).constant() == 2.5);
  cr_expect(!unite(Range::of_float(0), Range::of_float(-0.0)).constant());
  cr_expect(!Range::of_integer((int64_t{1} << 53) + 1, Type::I64).constant());
}

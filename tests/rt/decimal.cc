// Doubles as decimal text, and back.

#include "rt/core/decimal.h"

#include <bit>
#include <cmath>
#include <random>

#include "tests/lex/support.h"

using namespace ta;
using namespace ta::test;

namespace {

std::string decimal(double number) {
  rt::DecimalBuffer buffer;
  return std::string(rt::format_decimal(number, rt::javascript_style, buffer));
}

}  // namespace

Test(decimal, has_the_fewest_digits) {
  expect_equal(decimal(-5), "-5");
  expect_equal(decimal(0.1), "0.1");
  expect_equal(decimal(0.1 + 0.2), "0.30000000000000004");
  expect_equal(decimal(0x1p60), "1152921504606847000");
  expect_equal(decimal(5e-324), "5e-324");
}

Test(decimal, takes_an_exponent_where_the_style_says) {
  expect_equal(decimal(1e20), "100000000000000000000");
  expect_equal(decimal(1e21), "1e+21");
  expect_equal(decimal(1.5e-6), "0.0000015");
  expect_equal(decimal(-1.5e-7), "-1.5e-7");
}

Test(decimal, names_what_has_no_digits) {
  expect_equal(decimal(-0.0), "0");
  expect_equal(decimal(-std::nan("")), "NaN");
  expect_equal(decimal(-HUGE_VAL), "-Infinity");
}

Test(decimal, is_read_as_the_nearest_double) {
  cr_expect_eq(rt::parse_decimal("007"), 7);
  cr_expect_eq(rt::parse_decimal("4294967296"), 0x1p32);
  cr_expect_eq(rt::parse_decimal("9007199254740993"), 0x1p53);
  cr_expect_eq(rt::parse_decimal("1e999"), HUGE_VAL);
  cr_expect_eq(rt::parse_decimal("1e-999"), 0);
}

Test(decimal, survives_a_round_trip) {
  std::mt19937_64 random(1);
  for (int round = 0; round < 50'000; ++round) {
    const auto whole = static_cast<double>(random() >> (round % 64));
    for (const double number : {std::bit_cast<double>(random() >> 1), whole, whole / 1000}) {
      if (std::isfinite(number) && rt::parse_decimal(decimal(number)) != number) cr_assert_fail("%a", number);
    }
  }
}

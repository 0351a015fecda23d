// Arithmetic on machine types, against wider integers and against C's library.

#include "rt/core/machine.h"

#include <bit>
#include <cmath>
#include <limits>
#include <vector>

#include "tests/lex/support.h"

namespace rt = ta::rt;

namespace {

template <typename T>
void check_integers() {
  using Wide = __int128;
  using Limits = std::numeric_limits<T>;
  const T samples[] = {Limits::min(),     Limits::min() + 1, static_cast<T>(-1), 0, 1, 7, 65,
                       Limits::max() - 1, Limits::max()};
  for (const T left : samples) {
    for (const T right : samples) {
      const auto count = static_cast<uint64_t>(right) % (8 * sizeof(T));
      cr_expect(rt::add(left, right) == static_cast<T>(Wide{left} + right));
      cr_expect(rt::subtract(left, right) == static_cast<T>(Wide{left} - right));
      cr_expect(rt::multiply(left, right) == static_cast<T>(static_cast<__uint128_t>(left) * right));
      cr_expect(rt::shift_left(left, right) == static_cast<T>(Wide{left} << count));
      cr_expect(rt::shift_right(left, right) == static_cast<T>(Wide{left} >> count));
      if (right == 0) continue;
      cr_expect(rt::divide(left, right) == static_cast<T>(Wide{left} / right));
      cr_expect(rt::remainder(left, right) == static_cast<T>(Wide{left} % right));
    }
  }
}

bool same(double left, double right) {
  return std::isnan(left) ? std::isnan(right) : std::bit_cast<uint64_t>(left) == std::bit_cast<uint64_t>(right);
}

std::vector<double> awkward_doubles() {
  std::vector<double> doubles{std::nan("")};
  for (const double centre : {0.0, 0.5, 1.0, 2.5, 7.0, 0x1p51, 0x1p52, 0x1p53, 0x1p63, HUGE_VAL}) {
    for (const double number : {std::nextafter(centre, 0), centre, std::nextafter(centre, HUGE_VAL)})
      doubles.insert(doubles.end(), {number, -number});
  }
  return doubles;
}

}  // namespace

Test(machine, integers_wrap_at_every_width) {
  check_integers<int8_t>();
  check_integers<int16_t>();
  check_integers<int32_t>();
  check_integers<int64_t>();
  check_integers<uint8_t>();
  check_integers<uint16_t>();
  check_integers<uint32_t>();
  check_integers<uint64_t>();
}

Test(machine, rounds_as_c_does) {
  for (const double number : awkward_doubles()) {
    cr_expect(same(rt::floor(number), std::floor(number)), "%a", number);
    cr_expect(same(rt::ceil(number), std::ceil(number)), "%a", number);
    cr_expect(same(rt::round(number), std::round(number)), "%a", number);
  }
}

Test(machine, takes_remainders_as_c_does) {
  for (const double left : awkward_doubles()) {
    for (const double right : awkward_doubles()) {
      if (!same(rt::float_remainder(left, right), std::fmod(left, right))) cr_expect_fail("%a %% %a", left, right);
    }
  }
}

Test(machine, orders_the_zeros_and_spreads_nan) {
  cr_expect(same(rt::minimum(0.0, -0.0), -0.0) && same(rt::minimum(-0.0, 0.0), -0.0));
  cr_expect(same(rt::maximum(0.0, -0.0), 0.0) && same(rt::maximum(-0.0, 0.0), 0.0));
  cr_expect(std::isnan(rt::minimum(1.0, std::nan(""))) && std::isnan(rt::maximum(std::nan(""), 1.0)));
}

Test(machine, rounds_an_integer_as_a_double_would) {
  constexpr int64_t exact = int64_t{1} << 53;
  cr_expect_eq(rt::round_as_float(exact - 1), exact - 1);
  cr_expect_eq(rt::round_as_float(exact + 1), exact);
  cr_expect_eq(rt::round_as_float(-exact - 3), -exact - 4);
}

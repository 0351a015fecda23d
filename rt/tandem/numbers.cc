// The functions of `Math` in which Ruby differs from C.
#include <cmath>
#include <limits>
#include <numbers>

#include "rt/core/integer_text.h"
#include "rt/tandem/library.h"

namespace ta::rt::tandem {

double logarithm(Integer number) {
  using Double = std::numeric_limits<double>;
  const int64_t length = bit_length(number);
  const int64_t dropped = length < Double::max_exponent ? 0 : length - Double::digits;
  return math::log(to_double(shift_right(number, small(dropped)))) + static_cast<double>(dropped) * std::numbers::ln2;
}

double gamma(double number, const Site* site) {
  constexpr double greatest_exact = 23;
  const bool is_whole = number == std::floor(number);
  if (is_whole && number < 0) fail(site, FailureKind::Argument, "the argument is outside this function's domain");
  if (!is_whole || number == 0 || number > greatest_exact) return math::gamma(number);
  double product = 1;
  for (int factor = 2; factor < number; ++factor) product *= factor;
  return product;
}

}  // namespace ta::rt::tandem

// A BigInteger is one pointer-free block that never changes. GMP reads it in place. Sums and products, which most
// big programs spend their time in, are written straight into a new block; the rest go through a scratch number.
#include "rt/core/integer.h"

#include <gmp.h>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <cstdlib>

#include "rt/core/integer_text.h"
#include "rt/core/random.h"
#include "rt/core/text.h"

namespace ta::rt {

constinit const Shape integer_shape{.kind = Kind::Integer, .origin = &integer_shape};

namespace {

constexpr int64_t most_bits = int64_t{1} << 32;
constexpr const char* too_large = "the integer would have more than 2^32 bits";

BigInteger* pointer(Integer number) { return __builtin_bit_cast(BigInteger*, number); }
mp_limb_t* limbs(BigInteger* number) { return reinterpret_cast<mp_limb_t*>(number + 1); }

// Any Integer as GMP reads it.
class View {
 public:
  explicit View(Integer number) : owner_(number) {
    if (is_small(number)) {
      const int64_t value = small_value(number);
      limb_ = as_unsigned(std::abs(value));
      *number_ = {0, (value > 0) - (value < 0), &limb_};
    } else {
      *number_ = {0, static_cast<int>(pointer(number)->size), limbs(pointer(number))};
    }
  }
  View(const View&) = delete;
  View& operator=(const View&) = delete;
  // GMP may hold only a pointer past the limbs' end, which would not keep them alive.
  ~View() { asm volatile("" : : "g"(owner_)); }

  [[nodiscard]] mpz_srcptr get() const { return number_; }
  [[nodiscard]] const mp_limb_t* digits() const { return number_->_mp_d; }
  [[nodiscard]] mp_size_t size() const { return std::abs(number_->_mp_size); }
  [[nodiscard]] bool is_negative() const { return number_->_mp_size < 0; }

 private:
  Integer owner_;
  mp_limb_t limb_ = 0;
  mpz_t number_;
};

BigInteger* allocate_big(mp_size_t size) {
  if (size > most_bits / GMP_NUMB_BITS + 1) fail_fatally(too_large);
  auto* number =
      allocate<BigInteger, Contents::Bytes>(sizeof(BigInteger) + static_cast<size_t>(size) * sizeof(mp_limb_t));
  number->shape = &integer_shape;
  return number;
}

BigInteger* one_limb(mp_limb_t magnitude, bool negative) {
  BigInteger* number = allocate_big(1);
  number->size = negative ? -1 : 1;
  limbs(number)[0] = magnitude;
  return number;
}

// Gives the limbs their sign, and the number its canonical form.
Integer finish(BigInteger* number, mp_size_t size, bool negative) {
  while (size > 0 && limbs(number)[size - 1] == 0) --size;
  number->size = negative ? -size : size;
  return size == 0 ? small(0) : big::unbox(rt::box(number));
}

// GMP would abort where it finds no memory.
[[maybe_unused]] const bool gmp_fails_cleanly = [] {
  mp_set_memory_functions([](size_t size) { return or_out_of_memory(std::malloc(size)); },
                          [](void* old, size_t, size_t size) { return or_out_of_memory(std::realloc(old, size)); },
                          nullptr);
  return true;
}();

struct Scratch {
  Scratch() { mpz_init(number); }
  Scratch(const Scratch&) = delete;
  Scratch& operator=(const Scratch&) = delete;
  ~Scratch() { mpz_clear(number); }

  mpz_t number;
};

template <typename Compute>
Integer computed(Compute compute) {
  thread_local Scratch scratch;
  compute(scratch.number);
  const auto size = static_cast<mp_size_t>(mpz_size(scratch.number));
  if (size <= 1 && mpz_fits_slong_p(scratch.number) != 0) return to_integer(mpz_get_si(scratch.number));
  BigInteger* number = allocate_big(size);
  mpn_copyi(limbs(number), mpz_limbs_read(scratch.number), size);
  return finish(number, size, mpz_sgn(scratch.number) < 0);
}

Integer binary(void (*operation)(mpz_ptr, mpz_srcptr, mpz_srcptr), Integer left, Integer right) {
  return computed([&](mpz_ptr result) { operation(result, View(left).get(), View(right).get()); });
}

Integer signed_sum(const View& left, bool left_negative, const View& right, bool right_negative) {
  if (mpz_cmpabs(left.get(), right.get()) < 0) return signed_sum(right, right_negative, left, left_negative);
  BigInteger* sum = allocate_big(left.size() + 1);
  const auto combine = left_negative == right_negative ? mpn_add : mpn_sub;
  limbs(sum)[left.size()] = combine(limbs(sum), left.digits(), left.size(), right.digits(), right.size());
  return finish(sum, left.size() + 1, left_negative);
}

Integer product(const View& left, const View& right) {
  if (left.size() < right.size()) return product(right, left);
  if (right.size() == 0) return small(0);
  BigInteger* result = allocate_big(left.size() + right.size());
  if (right.size() == 1) {
    limbs(result)[left.size()] = mpn_mul_1(limbs(result), left.digits(), left.size(), right.digits()[0]);
  } else {
    mpn_mul(limbs(result), left.digits(), left.size(), right.digits(), right.size());
  }
  return finish(result, left.size() + right.size(), left.is_negative() != right.is_negative());
}

int64_t bit_length(mpz_srcptr number) { return static_cast<int64_t>(mpz_sizeinbase(number, 2)); }

// The double nearest to `number` times 2^exponent. `inexact` says that the true number is a little further from zero.
double nearest_double(mpz_srcptr number, int64_t exponent, bool inexact) {
  const int64_t dropped = std::max<int64_t>(0, bit_length(number) - 64);
  Scratch top;
  mpz_tdiv_q_2exp(top.number, number, as_unsigned(dropped));
  inexact = inexact || (dropped > 0 && mpz_scan1(number, 0) < as_unsigned(dropped));
  const auto rounded = static_cast<double>(mpz_getlimbn(top.number, 0) | (inexact ? 1 : 0));
  const double magnitude = std::ldexp(rounded, static_cast<int>(std::clamp<int64_t>(exponent + dropped, -4096, 4096)));
  return mpz_sgn(number) < 0 ? -magnitude : magnitude;
}

}  // namespace

namespace big {

Integer from(int64_t number) {
  return __builtin_bit_cast(Integer, one_limb(as_unsigned(number < 0 ? rt::negate(number) : number), number < 0));
}

Integer from(double whole) {
  return computed([&](mpz_ptr result) { mpz_set_d(result, whole); });
}

Value box(Integer number) {
  if (!is_small(number)) return rt::box(pointer(number));
  return rt::box(one_limb(as_unsigned(std::abs(small_value(number))), small_value(number) < 0));
}

Integer unbox(Value number) {
  auto* big = rt::unbox<BigInteger*>(number);
  constexpr mp_limb_t limit = mp_limb_t{1} << 62;
  if (big->size == 1 && limbs(big)[0] < limit) return small(static_cast<int64_t>(limbs(big)[0]));
  if (big->size == -1 && limbs(big)[0] <= limit) return small(-static_cast<int64_t>(limbs(big)[0]));
  return __builtin_bit_cast(Integer, big);
}

double to_double(Integer number) { return nearest_double(View(number).get(), 0, false); }

int compare(Integer left, Integer right) { return mpz_cmp(View(left).get(), View(right).get()); }

Integer add(Integer left, Integer right) {
  if (are_small(left, right)) return to_integer(small_value(left) + small_value(right));
  const View first(left);
  const View second(right);
  return signed_sum(first, first.is_negative(), second, second.is_negative());
}

Integer subtract(Integer left, Integer right) {
  if (are_small(left, right)) return to_integer(small_value(left) - small_value(right));
  const View first(left);
  const View second(right);
  return signed_sum(first, first.is_negative(), second, !second.is_negative());
}

Integer multiply(Integer left, Integer right) { return product(View(left), View(right)); }
Integer divide(Integer left, Integer right) { return binary(mpz_tdiv_q, left, right); }
Integer remainder(Integer left, Integer right) { return binary(mpz_tdiv_r, left, right); }
Integer bit_and(Integer left, Integer right) { return binary(mpz_and, left, right); }
Integer bit_or(Integer left, Integer right) { return binary(mpz_ior, left, right); }
Integer bit_xor(Integer left, Integer right) { return binary(mpz_xor, left, right); }

Integer modulo(Integer left, Integer right) {
  if (!is_small(right) || small_value(right) < 0) return binary(mpz_fdiv_r, left, right);
  return small(static_cast<int64_t>(mpz_fdiv_ui(View(left).get(), as_unsigned(small_value(right)))));
}

Integer shift_left(Integer value, Integer count) {
  if (value == small(0)) return value;
  if (saturate(count) > most_bits) fail_fatally(too_large);
  return computed([&](mpz_ptr result) { mpz_mul_2exp(result, View(value).get(), as_unsigned(small_value(count))); });
}

Integer shift_right(Integer value, Integer count) {
  return computed([&](mpz_ptr result) { mpz_fdiv_q_2exp(result, View(value).get(), as_unsigned(saturate(count))); });
}

}  // namespace big

Integer power(Integer base, Integer exponent, const Site* site) {
  if (exponent == small(0)) return small(1);
  if (small(-1) <= base && base <= small(1)) return (exponent & small(1)) == small(0) ? multiply(base, base) : base;
  const int64_t count = saturate(exponent);
  const int64_t length = bit_length(View(base).get());
  long scale = 0;
  const double fraction = std::fabs(mpz_get_d_2exp(&scale, View(base).get()));
  if (static_cast<double>(count) * (static_cast<double>(scale) + std::log2(fraction)) > most_bits)
    fail(site, too_large);
  if (count * length > 128)
    return computed([&](mpz_ptr result) { mpz_pow_ui(result, View(base).get(), as_unsigned(count)); });
  Integer result = base;
  for (int64_t i = 1; i < count; ++i) result = multiply(result, base);
  return result;
}

void check_shift(Integer value, Integer count, const Site* site) {
  if (saturate(count) > most_bits && !(value == small(0))) fail(site, too_large);
}

double big_ratio(Integer left, Integer right) {
  const View dividend(left);
  const View divisor(right);
  if (dividend.size() == 0) return divisor.is_negative() ? -0.0 : 0.0;
  // Scaled so that the quotient has more bits than a double.
  const int64_t scale = std::max<int64_t>(0, 66 + bit_length(divisor.get()) - bit_length(dividend.get()));
  Scratch quotient;
  Scratch rest;
  mpz_mul_2exp(quotient.number, dividend.get(), as_unsigned(scale));
  mpz_tdiv_qr(quotient.number, rest.number, quotient.number, divisor.get());
  return nearest_double(quotient.number, -scale, mpz_sgn(rest.number) != 0);
}

double big_difference_sign(Integer left, double right) {
  return std::isnan(right) ? right : mpz_cmp_d(View(left).get(), right);
}

Value decimal_integer(std::string_view text) {
  const bool is_negative = take_minus(text);
  if (text.empty() || !std::all_of(text.begin(), text.end(), is_digit)) return nil;
  const Integer magnitude = integer_of(text, 10);
  return box(is_negative ? negate(magnitude) : magnitude);
}

Integer integer_of(std::string_view digits, int base) {
  int64_t number = 0;
  if (std::from_chars(digits.begin(), digits.end(), number, base).ec == std::errc()) return to_integer(number);
  return computed([&](mpz_ptr result) { mpz_set_str(result, std::string(digits).c_str(), base); });
}

Integer parse_integer(const String* digits, int64_t base) { return integer_of(view(digits), static_cast<int>(base)); }

void append_integer(std::string& text, Integer number) {
  if (is_small(number)) {
    char digits[24];
    text.append(digits, std::to_chars(std::begin(digits), std::end(digits), small_value(number)).ptr);
    return;
  }
  const View big(number);
  const size_t start = text.size();
  text.resize(start + mpz_sizeinbase(big.get(), 10) + 2);
  mpz_get_str(text.data() + start, 10, big.get());
  text.resize(text.find('\0', start));
}

int64_t bit_length(Integer number) { return static_cast<int64_t>(mpz_sizeinbase(View(number).get(), 2)); }

uint64_t hash_of(Integer number) {
  if (is_small(number)) return as_unsigned(small_value(number));
  const View big(number);
  return mpn_mod_1(big.digits(), big.size(), (uint64_t{1} << 61) - 1) + (big.is_negative() ? 1 : 0);
}

// Draws 64 bits more than the limit has, so that the remainder's bias is below anything that could be seen.
Integer random_below(Integer limit) {
  if (is_small(limit)) {
    const auto wide = static_cast<__uint128_t>(random_bits()) << 64 | random_bits();
    return small(static_cast<int64_t>(wide % as_unsigned(small_value(limit))));
  }
  const mp_size_t size = View(limit).size() + 1;
  BigInteger* drawn = allocate_big(size);
  std::generate_n(limbs(drawn), size, random_bits);
  return modulo(finish(drawn, size, false), limit);
}

}  // namespace ta::rt

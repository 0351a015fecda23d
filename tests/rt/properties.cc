// Seeded comparisons of the runtime's integers and tables with what is known to be right.
#include <gmp.h>

#include <algorithm>
#include <vector>

#include "rt/core/table.h"
#include "rt/tandem/library.h"
#include "tests/fuzz/generate/dice.h"
#include "tests/rt/support.h"

using namespace ta;
using namespace ta::test;

namespace {

class Exact {
 public:
  Exact() { mpz_init(number_); }
  Exact(const Exact&) = delete;
  Exact& operator=(const Exact&) = delete;
  ~Exact() { mpz_clear(number_); }

  mpz_ptr get() { return number_; }

  std::string digits() const {
    std::string text(mpz_sizeinbase(number_, 10) + 2, '\0');
    return mpz_get_str(text.data(), 10, number_);
  }

 private:
  mpz_t number_;
};

// Close to where one form of integer gives way to the next, or a sum or product would cross over.
rt::Integer near_an_edge(Dice& dice, Exact& exact) {
  mpz_ui_pow_ui(exact.get(), 2, dice.pick({0, 1, 24, 25, 31, 32, 48, 49, 50, 53, 61, 62, 63, 64, 65, 127, 128, 200}));
  mpz_add_ui(exact.get(), exact.get(), dice.one_in(4) ? dice.bits() >> dice.below(64) : dice.below(3));
  mpz_sub_ui(exact.get(), exact.get(), 1);
  const rt::Integer magnitude = rt::parse_integer(rt::make_string(exact.digits()), 10);
  if (dice.one_in(2)) return magnitude;
  mpz_neg(exact.get(), exact.get());
  return rt::negate(magnitude);
}

// By way of a box, and of the comparison that holds only if each number has one form.
void expect_same(rt::Integer got, Exact& wanted, const char* operation) {
  const rt::Value boxed = rt::box(got);
  cr_assert(rt::show(boxed) == wanted.digits(), "%s gives %s, not %s", operation, rt::show(boxed).c_str(),
            wanted.digits().c_str());
  cr_assert(rt::unbox<rt::Integer>(boxed) == got);
  cr_assert(rt::is_small(got) == (mpz_fits_slong_p(wanted.get()) != 0 && mpz_get_si(wanted.get()) >= INT64_MIN / 2 &&
                                  mpz_get_si(wanted.get()) <= INT64_MAX / 2));
}

void start_tandem() {
  static const rt::Program program{.dialect = &rt::tandem::dialect};
  rt::start_program(program);
}

}  // namespace

TestSuite(properties, .init = start_tandem);

Test(properties, integers_agree_with_gmp) {
  struct Operation {
    const char* name;
    rt::Integer (*ours)(rt::Integer, rt::Integer);
    void (*theirs)(mpz_ptr, mpz_srcptr, mpz_srcptr);
    bool divides = false;
  };
  const Operation operations[] = {
      {"add", rt::add, mpz_add},
      {"subtract", rt::subtract, mpz_sub},
      {"multiply", rt::multiply, mpz_mul},
      {"divide", rt::divide, mpz_tdiv_q, true},
      {"remainder", rt::remainder, mpz_tdiv_r, true},
      {"modulo", rt::modulo, mpz_fdiv_r, true},
      {"and", rt::operator&, mpz_and},
      {"or", rt::operator|, mpz_ior},
      {"xor", rt::operator^, mpz_xor},
  };
  Dice dice(1);
  Exact left;
  Exact right;
  Exact result;
  for (int round = 0; round < 5000; ++round) {
    const rt::Integer a = near_an_edge(dice, left);
    const rt::Integer b = near_an_edge(dice, right);
    for (const Operation& each : operations) {
      if (each.divides && mpz_sgn(right.get()) == 0) continue;
      each.theirs(result.get(), left.get(), right.get());
      expect_same(each.ours(a, b), result, each.name);
    }
    const int count = dice.between(0, 130);
    mpz_mul_2exp(result.get(), left.get(), count);
    expect_same(rt::shift_left(a, rt::small(count)), result, "shift_left");
    mpz_fdiv_q_2exp(result.get(), left.get(), count);
    expect_same(rt::shift_right(a, rt::small(count)), result, "shift_right");
    const int order = mpz_cmp(left.get(), right.get());
    cr_assert((a < b) == (order < 0) && (a == b) == (order == 0));
  }
}

Test(properties, tables_agree_with_a_list_of_pairs) {
  Dice dice(2);
  const auto key_for = [](int number) {
    if (number % 3 == 0) return text("key " + std::to_string(number));
    return rt::box(rt::shift_left(rt::small(number), rt::small(number % 3 == 1 ? 0 : 70)));
  };
  for (const int key_count : {3, 9, 40, 600}) {
    rt::Table* table = rt::make_table();
    std::vector<std::pair<int, int64_t>> model;
    for (int64_t step = 0; step < 4000; ++step) {
      const int number = dice.between(0, key_count);
      const auto found = std::find_if(model.begin(), model.end(), [&](auto entry) { return entry.first == number; });
      const rt::Value held = found != model.end() ? rt::box(found->second) : rt::nil;
      cr_assert(rt::look_up(table, key_for(number)) == held);
      if (dice.one_in(step / 500 % 2 == 0 ? 5 : 2)) {
        cr_assert(rt::remove(table, key_for(number)) == held);
        if (found != model.end()) model.erase(found);
      } else {
        rt::put(table, key_for(number), rt::box(step), nullptr);
        (found != model.end() ? *found : model.emplace_back(number, 0)).second = step;
      }
      cr_assert(table->count == model.size());
      if (step % 20 != 0) continue;
      if (step % 1000 == 0) table = rt::unbox<rt::Table*>(rt::deep_copy(rt::box(table)));
      int64_t position = -1;
      for (int64_t rank = 0; const auto& entry : model) {
        position = rt::next_position(table, position + 1);
        cr_assert(position >= 0 && table->entries[position].value == rt::box(entry.second));
        cr_assert(rt::position_of_entry(table, rank++) == position);
      }
      cr_assert(rt::next_position(table, position + 1) == -1);
    }
  }
}

Test(properties, a_key_that_comes_and_goes_leaves_no_bucket) {
  rt::Table* table = rt::make_table();
  for (int64_t key = 0; key < 100; ++key) rt::put(table, rt::box(key), rt::nil, nullptr);
  for (int64_t turn = 0; turn < 20; ++turn)
    rt::put(table, rt::box(turn % 2), rt::remove(table, rt::box(turn % 2)), nullptr);
  const auto is_used = [](const rt::Bucket& bucket) { return bucket.position != 0; };
  cr_expect_eq(std::count_if(table->buckets, table->buckets + 2 * table->capacity, is_used), 100);
}

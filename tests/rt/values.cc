// What fits in the one word of a dynamic value, and the checks on it.

#include <bit>
#include <cmath>

#include "tests/rt/support.h"

using namespace ta;
using namespace ta::test;
using rt::box;
using rt::Kind;

TestSuite(values, .init = start_runtime);

Test(values, keep_every_bit_of_a_double) {
  const double infinity = HUGE_VAL;
  for (const double number : {0.0, -0.0, 5e-324, -1.5, 1.7e308, infinity, -infinity, std::nan(""), -std::nan("")}) {
    cr_expect(rt::kind_of(box(number)) == Kind::Float, "%a", number);
    cr_expect(std::bit_cast<uint64_t>(rt::unbox<double>(box(number))) == std::bit_cast<uint64_t>(number), "%a", number);
  }
}

Test(values, have_one_kind_each) {
  const std::pair<rt::Value, Kind> samples[] = {
      {rt::nil, Kind::Nil},
      {box(false), Kind::Bool},
      {box(true), Kind::Bool},
      {box(rt::Char{0}), Kind::Char},
      {box(rt::Char{255}), Kind::Char},
      {box(0.0), Kind::Float},
      {text(""), Kind::String},
      {box(rt::make_vector()), Kind::Vector},
  };
  for (const auto& [value, kind] : samples) {
    cr_expect(rt::kind_of(value) == kind);
    cr_expect(rt::is<Kind::Nil>(value) == (kind == Kind::Nil));
    cr_expect(rt::is<Kind::Bool>(value) == (kind == Kind::Bool));
    cr_expect(rt::is<Kind::Char>(value) == (kind == Kind::Char));
    cr_expect(rt::is<Kind::Float>(value) == (kind == Kind::Float));
    cr_expect(rt::is<Kind::String>(value) == (kind == Kind::String));
  }
}

Test(values, are_equal_by_value_or_by_identity) {
  cr_expect(rt::equal(box(0.0), box(-0.0)));
  cr_expect(!rt::equal(box(std::nan("")), box(std::nan(""))));
  cr_expect(rt::equal(text("tea"), text("tea")));
  cr_expect(!rt::equal(text("tea"), text("ten")));
  cr_expect(!rt::equal(text("a"), box(rt::Char{'a'})));
  cr_expect(!rt::equal(rt::nil, box(false)));
  cr_expect(!rt::equal(box(rt::make_vector()), box(rt::make_vector())));
}

Test(values, are_described_when_a_check_fails) {
  const auto refusal = [](rt::Value value) {
    return failure_of([&] { rt::require<Kind::Bool>(value, "not {}!", nullptr); });
  };
  expect_equal(refusal(box(true)), "nothing failed");
  expect_equal(refusal(rt::nil), "not nil!");
  expect_equal(refusal(box(5.0)), "not the number 5!");
  expect_equal(refusal(box(rt::make_vector())), "not a vector!");
  expect_equal(refusal(text("a" + repeat("é", 50))), "not the string \"a" + repeat("é", 19) + "...\"!");
}

Test(values, become_integers_only_if_they_fit) {
  cr_expect_eq(rt::truncate(-2.9, "", nullptr), -2);
  cr_expect_eq(rt::truncate(-0x1p63, "", nullptr), INT64_MIN);
  for (const double number : {0x1p63, std::nan("")})
    expect_equal(failure_of([&] { rt::truncate(number, "no", nullptr); }), "no");
  for (const double number : {0.5, 0x1p63, std::nan("")})
    expect_equal(failure_of([&] { rt::whole(number, "no", nullptr); }), "no");
}

// Constants and names as C++ spells them.

#include "emit/cxx/literals.h"

#include <bit>
#include <cmath>
#include <random>
#include <set>

#include "tests/lex/support.h"

using namespace ta::emit;
using namespace ta::test;
using ta::ir::Type;

Test(literals, keep_any_bytes_inside_a_string) {
  expect_equal(string_literal("a \"b\" \\ */"), R"("a \"b\" \\ */")");
  expect_equal(string_literal("\né"), R"("\012\303\251")");
  // A digit cannot join an escape, nor can question marks make a trigraph.
  expect_equal(string_literal({"\0"
                               "7",
                               2}),
               R"("\0007")");
  expect_equal(string_literal("?\?\?/"), R"("?\?\?/")");
}

Test(literals, give_an_integer_its_type) {
  expect_equal(integer_literal(1, Type::Bool), "true");
  expect_equal(integer_literal(-128, Type::I8), "int8_t{-128}");
  expect_equal(integer_literal(INT64_MIN, Type::I64), "int64_t{INT64_MIN}");
  expect_equal(integer_literal(-1, Type::U64), "uint64_t{18446744073709551615U}");
}

Test(literals, make_a_double_look_like_one) {
  expect_equal(float_literal(3), "3.0");
  expect_equal(float_literal(1e300), "1e+300");
  expect_equal(float_literal(-0.0), "(-0.0)");
  expect_equal(float_literal(-INFINITY), "(-__builtin_inf())");
  expect_equal(float_literal(NAN), "__builtin_nan(\"\")");
}

Test(literals, lose_no_bit_of_a_double) {
  std::mt19937_64 random(1);
  for (int round = 0; round < 10'000; ++round) {
    const auto number = std::bit_cast<double>(random() >> 1);
    if (std::isfinite(number) && std::strtod(float_literal(number).c_str(), nullptr) != number)
      cr_assert_fail("%a", number);
  }
}

Test(identifiers, resemble_the_source) {
  Identifiers identifiers;
  expect_equal(identifiers.fresh("f", "class"), "f_class");
  expect_equal(identifiers.fresh("f", "top level"), "f_top_level");
  expect_equal(identifiers.fresh("f", "__reserved__"), "f_reserved");
  cr_expect_lt(identifiers.fresh("f", repeat("long", 1000)).size(), 100);
}

Test(identifiers, are_never_alike) {
  Identifiers identifiers;
  std::set<std::string> taken;
  for (const char* name : {"a_2", "a", "a", "a_3", "_a", "a_", "", "", "é", "è"}) {
    const std::string identifier = identifiers.fresh("g", name);
    cr_expect(taken.insert(identifier).second, "%s", identifier.c_str());
    expect_lacks(identifier, "__");
  }
}

// Which unit of a divided program has which function. That the units link and run is left to tools/units.sh.

#include "emit/cxx/unit.h"
#include "lex/stream/fmt.h"
#include "tests/check/support.h"

using namespace ta;
using namespace ta::test;

namespace {

using Units = std::vector<std::string>;

// `sums` instructions, then `rest`.
std::string function(std::string_view name, int sums, std::string_view rest = "return") {
  std::string text =
      fmt::format("function @{} -> void {}{{\n^entry:\n%0 = float 1\n", name, name == "main" ? "main " : "");
  for (int i = 0; i < sums; ++i) text += fmt::format("%{} = float.add %{}, %0\n", i + 1, i);
  return fmt::format("{}{}\n}}\n", text, rest);
}

Units units_of(const std::string& text) { return emit::to_cxx_units(verified_module(text), 200); }

std::vector<size_t> units_with(const Units& units, std::string_view part) {
  std::vector<size_t> found;
  for (size_t i = 0; i < units.size(); ++i) {
    if (units[i].find(part) != std::string::npos) found.push_back(i);
  }
  return found;
}

std::vector<size_t> homes_of(const Units& units, std::string_view name) {
  return units_with(units, fmt::format("void f_{}() {{", name));
}

}  // namespace

Test(partition, keeps_a_callee_with_the_loop_that_calls_it) {
  const Units units =
      units_of(function("main", 0, "call @once\ncall @other\ncall @often\nreturn") +
               function("once", 100, "call @callee\nreturn") + function("other", 130) +
               function("often", 100, "jump ^loop\n^loop:\ncall @callee\njump ^loop") + function("callee", 90));
  cr_assert(units.size() == 2);
  cr_expect(homes_of(units, "callee").size() == 1);
  cr_expect(homes_of(units, "callee") == homes_of(units, "often"));
  cr_expect(homes_of(units, "once") == homes_of(units, "other"));
  cr_expect(homes_of(units, "once") != homes_of(units, "often"));
}

Test(partition, copies_only_what_is_small) {
  const std::string_view calls = "call @small\ncall @large\nreturn";
  const Units units = units_of(function("main", 0, "call @left\ncall @right\nreturn") + function("left", 190, calls) +
                               function("right", 190, calls) + function("small", 5) + function("large", 60));
  cr_assert(units.size() == 2);
  cr_expect(homes_of(units, "small").size() == 2);
  cr_expect(units_with(units, "inline void f_small();").size() == 2);
  cr_expect(homes_of(units, "large").size() == 1);
}

Test(partition, gives_a_huge_function_one_unit_and_leaves_none_empty) {
  const Units units = units_of(function("main", 1000, "call @other\nreturn") + function("other", 100));
  cr_expect(units.size() == 2);
  expect_contains(units.front(), "// units 2\n");
}

// The text of emitted C++. That it compiles and runs is left to the tests of tools and programs.

#include "emit/cxx/unit.h"
#include "opt/pipeline.h"
#include "tests/check/support.h"

using namespace ta;
using namespace ta::test;

namespace {

// Of a main function with these blocks.
std::string cxx_of_main(const std::string& blocks, const std::string& others = "") {
  return emit::to_cxx(verified_module("function @main -> void main {\n" + blocks + "\n}\n" + others));
}

std::string cxx_of_program(std::string_view text, opt::Level level, const std::string& name = "f.tachyon") {
  Checked checked(text, name);
  opt::optimize(checked.module, level);
  return emit::to_cxx(checked.module);
}

// "FILE:LINE" of the first line that has `part`, as the C++ compiler would count.
std::string place_of(std::string_view part, std::string_view cxx) {
  std::string file;
  size_t number = 1;
  while (!cxx.empty()) {
    const std::string line(cxx.substr(0, cxx.find('\n')));
    cxx.remove_prefix(line.size() + 1);
    if (line.find(part) != std::string::npos) return file + ':' + std::to_string(number);
    number = line.starts_with("#line ") ? std::stoul(line.substr(6)) : number + 1;
    if (line.starts_with("#line ") && line.ends_with('"')) file = line.substr(line.find('"'));
  }
  return "nowhere";
}

std::string cxx_of_loop(const std::string& arguments) {
  return cxx_of_main("^entry:\n%0 = float 0\njump ^loop(%0, %0, %0)\n"
                     "^loop(%1: f64, %2: f64, %3: f64):\njump ^loop(" +
                     arguments + ")");
}

}  // namespace

Test(edges, move_their_arguments_in_parallel) {
  expect_contains(cxx_of_loop("%2, %1, %3"), "double const old1 = v1; v1 = v2; v2 = old1; goto b1;");
  expect_contains(cxx_of_loop("%3, %1, %2"),
                  "double const old1 = v1; double const old2 = v2; v1 = v3; v2 = old1; v3 = old2; goto b1;");
}

Test(edges, save_nothing_that_is_read_before_it_is_written) {
  expect_contains(cxx_of_loop("%2, %3, %0"), "  v1 = v2; v2 = v3; v3 = 0.0; goto b1;");
}

Test(edges, to_a_handler_are_a_catch) {
  const std::string cxx = cxx_of_main("^0:\njump ^1\n^1 handler ^2:\nfail \"oh\"\n^2:\n%0 = catch\nthrow %0");
  const size_t failure = cxx.find("rt::fail(nullptr, ");
  cr_expect(cxx.find("try {") < failure && failure < cxx.find("catch (const rt::Thrown&"));
  expect_contains(cxx, "goto b2;");
}

Test(instructions, that_are_proven_lose_their_checks) {
  const std::string cxx = cxx_of_main("^0:\n%0: i32 = integer 1\n%1 = add %0, %0\n%2 = proven add %1, %1\nreturn");
  expect_contains(cxx, "int32_t const v1 = rt::add(int32_t{1}, int32_t{1});");
  expect_contains(cxx, "v1 + v1");
}

Test(instructions, check_the_stack_only_where_they_may_recur) {
  const std::string main = "^0:\ncall @f\nreturn";
  expect_lacks(cxx_of_main(main, "function @f -> void {\n^0:\nreturn\n}"), "check_stack");
  expect_contains(cxx_of_main(main, "function @f -> void {\n^0:\ncall @f\nreturn\n}"), "rt::check_stack(");
}

Test(lines, follow_the_source) {
  const std::string cxx =
      cxx_of_program("def f(x) {\n  var y = x * 11.5;\n\n  return y - 12.5;\n}\nSystem.print(f(1));", opt::Level::None,
                     "odd \"name\".tachyon");
  expect_equal(place_of("11.5", cxx), R"("odd \"name\".tachyon":2)");
  expect_equal(place_of("12.5", cxx), R"("odd \"name\".tachyon":4)");
}

Test(unit, of_hello_world_holds_no_unused_prelude) {
  for (const opt::Level level : {opt::Level::None, opt::Level::Quick, opt::Level::Full}) {
    const std::string cxx = cxx_of_program("System.print(\"hello\");", level);
    expect_contains(cxx, "print(");
    for (const char* unused : {"Math", "sqrt", "thread", "mutex", "split", "input", "#include <"})
      expect_lacks(cxx, unused);
  }
}

Test(unit, pays_for_threads_only_if_it_starts_one) {
  expect_contains(cxx_of_program("Mutex.create().lock();", opt::Level::None), "#define TA_SINGLE_THREADED");
  expect_lacks(cxx_of_program("Thread.create(lambda() 1).start();", opt::Level::Full), "TA_SINGLE_THREADED");
}

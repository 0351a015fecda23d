// The levels, on real programs.

#include "opt/pipeline.h"

#include <algorithm>

#include "tests/check/support.h"

using namespace ta;
using namespace ta::test;

namespace {

std::vector<std::filesystem::path> files_in(std::string_view folder, std::string_view extension) {
  std::vector<std::filesystem::path> files;
  for (const auto& entry : std::filesystem::directory_iterator(std::filesystem::path(TA_TEST_DIR) / folder)) {
    if (entry.path().extension() == extension) files.push_back(entry.path());
  }
  cr_assert(!files.empty());
  return files;
}

std::string optimized(std::string_view text, opt::Level level) {
  Checked checked(text);
  opt::optimize(checked.module, level);
  return to_text(checked.module);
}

std::string text_without_positions(ir::Module module) {
  for (ir::Function& function : module.functions)
    ir::for_each_instruction(function, [](ir::Instruction& instruction) { instruction.site = {}; });
  return to_text(module);
}

void expect_round_trip(const ir::Module& module) {
  expect_equal(to_text(module_in(bytes_of(verified_module(to_text(module))))), text_without_positions(module));
}

}  // namespace

Test(pipeline, gives_text_that_survives_a_round_trip) {
  for (const std::filesystem::path& file : files_in("../bench/tachyon", ".tachyon")) {
    Checked checked(InputFile(file).read_all(1), file);
    expect_round_trip(checked.module);
    opt::optimize(checked.module, opt::Level::Full);
    expect_round_trip(checked.module);
  }
}

Test(pipeline, only_prunes_at_level_0) {
  const std::string text = optimized("def f() { return 2 * 3; } System.print(f());", opt::Level::None);
  expect_contains(text, "float.multiply");
  expect_contains(text, "call.value");
  expect_lacks(text, "Mutex");
}

Test(pipeline, leaves_nothing_dynamic_in_a_numeric_loop) {
  const std::string text = optimized("def point(x, y) { return {x: x, y: y}; }"
                                     "var sum = 0;"
                                     "for (var i = 0; i < 1000; i = i + 1) {"
                                     "  var p = point(i, i % 7);"
                                     "  sum = sum + Math.sqrt(p.x * p.y);"
                                     "}"
                                     "System.print(sum);",
                                     opt::Level::Full);
  const std::string main = text.substr(text.find("function @top_level"));
  expect_contains(main, "proven remainder");
  for (const char* op : {"call.value", "member.get", "record.new", "require"})
    expect_lacks(main.substr(0, main.find("\n}")), op);
}

Test(pipeline, has_tests_of_every_pass) {
  const auto tests = files_in("passes", ".ir");
  for (const opt::Pass& pass : opt::all_passes()) {
    const std::string prefix = std::string(pass.name) + '-';
    const auto is_its_own = [&](const auto& file) { return file.filename().string().starts_with(prefix); };
    cr_expect(std::any_of(tests.begin(), tests.end(), is_its_own), "there is no passes/%s*.ir", prefix.c_str());
  }
}

// Whole files and lines of input.

#include <sys/resource.h>

#include <csignal>
#include <cstdio>

#include "rt/core/io.h"
#include "tests/rt/support.h"

using namespace ta;
using namespace ta::test;
namespace fs = std::filesystem;

TestSuite(files, .init = start_runtime);

Test(files, hold_any_bytes) {
  const ScratchFolder folder;
  for (const std::string& bytes : {repeat({"\0\xFF\r\n", 4}, 50'000), std::string("shorter"), std::string()}) {
    rt::write_file("data", bytes, nullptr);
    cr_expect(rt::read_file("data", nullptr) == bytes);
  }
  cr_expect_eq(folder.file_count(), 1);
}

Test(files, that_cannot_be_used_are_named) {
  const ScratchFolder folder;
  expect_equal(failure_of([] { rt::read_file("absent", nullptr); }), "cannot read 'absent': No such file or directory");
  expect_equal(failure_of([] { rt::read_file(".", nullptr); }), "cannot read '.': Is a directory");
  expect_contains(failure_of([] { rt::write_file("absent/data", "", nullptr); }), "cannot write 'absent/data'");
  expect_contains(failure_of([] { rt::write_file({"a\0b", 3}, "", nullptr); }), "Invalid argument");
  cr_expect_eq(folder.file_count(), 0);
}

Test(files, stay_as_they_were_if_a_write_fails) {
  const ScratchFolder folder;
  folder.write("data", "old");
  const rlimit small{1000, 1000};
  std::signal(SIGXFSZ, SIG_IGN);
  cr_assert_eq(setrlimit(RLIMIT_FSIZE, &small), 0);
  expect_equal(failure_of([] { rt::write_file("data", repeat("new", 1000), nullptr); }),
               "cannot write 'data': File too large");
  expect_equal(folder.read("data"), "old");
  cr_expect_eq(folder.file_count(), 1);
}

Test(files, keep_their_permissions_and_links) {
  const ScratchFolder folder;
  folder.write("data", "old");
  fs::permissions("data", fs::perms::owner_all);
  fs::create_symlink("data", "soft");
  rt::write_file("soft", "new", nullptr);
  expect_equal(folder.read("data"), "new");
  cr_expect(fs::is_symlink("soft") && fs::status("data").permissions() == fs::perms::owner_all);
  fs::create_hard_link("data", "hard");
  rt::write_file("data", "newer", nullptr);
  expect_equal(folder.read("hard"), "newer");
}

Test(files, give_lines_without_marks_or_line_ends) {
  const ScratchFolder folder;
  folder.write("input", "\xEF\xBB\xBFone\r\n\nlast");
  cr_assert(std::freopen("input", "r", stdin) != nullptr);
  std::string lines;
  while (const auto line = rt::read_line(nullptr)) lines += '<' + std::string(rt::without_line_end(*line)) + '>';
  expect_equal(lines, "<one><><last>");
}

// Tamago's tokens, and the files that its modules name.

#include "tests/lex/scanned.h"

using namespace ta;
using namespace ta::test;

namespace {

std::string scan(std::string_view text) { return scanned(Language::Tamago, text); }

}  // namespace

Test(tamago_scanner, takes_inner_hyphens_into_a_name) {
  expect_equal(scan("n-1 n - 1 n -1 3-1 a--b x- y->z"),
               "na:n-1 na:n sy:- nu:1 na:n sy:- nu:1 nu:3 sy:- nu:1 na:a--b na:x sy:- na:y sy:-> na:z");
  expect_equal(scan("to-do to-done do-it end End"), "ke:to-do na:to-done na:do-it ke:end na:End");
  expect_equal(scan("all resume return default handler exposing"),
               "na:all na:resume na:return na:default na:handler na:exposing");
}

Test(tamago_scanner, tells_labels_from_names_and_paths) {
  expect_equal(scan("at: with: a :b x:y lib::test::a-b"), "la:at la:with na:a sy:: na:b la:x na:y pa:lib::test::a-b");
  expect_contains(scan("a:: b"), "1:1 a '::' stands between two names");
}

Test(tamago_scanner, takes_the_longest_symbol) {
  expect_equal(scan("==> === =/= => = <- <= ** ++ ... . #( _"),
               "sy:==> sy:=== sy:=/= sy:=> sy:= sy:<- sy:<= sy:** sy:++ sy:... sy:. sy:# sy:( sy:_");
}

Test(tamago_scanner, keeps_the_spelling_of_numbers) {
  expect_equal(scan("1_000 0.000_1 2e-3 1.x"), "nu:1_000 nu:0.000_1 nu:2e-3 nu:1 sy:. na:x");
  for (const std::string bad : {"1_", "1__0", "0xff", "2nd", "1e"}) {
    expect_contains(scan(bad), "1:1 '" + bad + "' is not a number");
  }
}

Test(tamago_scanner, reads_the_escapes_of_json) {
  expect_equal(scan(R"("\/\b\f\n\t\u0041\u00E9\ud83d\udc23")"), scan("\"/\b\f\n\tAé🐣\""));
  for (const char* bad : {R"("\u12")", R"("\ud83d")", R"("\udc23")", R"("\ud83d\u0041")"}) {
    expect_contains(scan(bad), R"(1:2 '\u' needs four hexadecimal digits)");
  }
  expect_contains(scan(R"("\x41")"), R"(1:2 '\x' is not an escape)");
  expect_equal(scan(R"(x "a\")"), "1:3 this string has no closing quote\n");
}

Test(tamago_scanner, skips_a_first_line_that_names_the_language) {
  expect_equal(scan("#!/bin/sh\n% language: tamago\nx // y"), "na:x");
  expect_contains(scan("x\n% language: tamago"), "2:1 only a file's first line");
  expect_contains(scan("% language: tachyon"), "1:1 only a file's first line");
}

Test(tamago_scanner, keeps_primitives_for_the_prelude) {
  expect_equal(scan("@vector.get"), "1:1 unexpected character '@'\n");
  expect_equal(scan("@at: 1"), "1:1 unexpected character '@'\n");
}

Test(tamago_scanner, says_what_tamago_has_instead) {
  expect_contains(scan("a == b"), "1:3 Tamago has no '=='; values are compared with '==='");
  expect_contains(scan("a % b"), "'a mod: b'");
  expect_contains(scan("a += 1"), "'x <- x + 1'");
  expect_contains(scan("my_name"), "1:1 'my_name' is not a name");
  expect_equal(scan("# it's a note\n'a'"), "1:1 a comment starts with //\n2:1 text is written in double quotes\n");
}

Test(tamago_scanner, follows_each_use) {
  const ScratchFolder folder;
  folder.write("main.tamago", "use a; use lib::b as B; use tamago::prelude as P; r.use size;");
  for (const char* name : {"a.tamago", "lib/b.tamago"}) folder.write(name, "");
  Diagnostics diagnostics;
  const lex::TokenizedProgram program = lex::load_files(Language::Tamago, {"main.tamago"}, {}, diagnostics);
  cr_expect(!diagnostics.has_errors());
  std::string targets;
  for (const lex::Token& token : program.tokens[SourceId(1)]) {
    if (token.target) targets += program.sources[token.target].name() + ' ';
  }
  expect_equal(targets, "a.tamago lib/b.tamago <tamago prelude> ");
  expect_contains(scan("use lib::absent as A;"), "1:5 cannot find the file 'lib/absent.tamago'");
}

// Tandem's tokens, and the files that its imports name.

#include "tests/lex/scanned.h"

using namespace ta;
using namespace ta::test;

namespace {

std::string scan(std::string_view text) { return scanned(Language::Tandem, text); }

}  // namespace

Test(tandem_scanner, tells_keywords_from_names) {
  expect_equal(scan("node nodes Until until is_not mod _1"),
               "ke:node na:nodes na:Until ke:until na:is_not ke:mod na:_1");
}

Test(tandem_scanner, takes_the_longest_symbol) {
  expect_equal(scan(R"(**= /\= \/= /\ \/ <<= ||= &&& => == !~)"),
               R"(sy:**= sy:/\= sy:\/= sy:/\ sy:\/ sy:<<= sy:||= sy:&& sy:& sy:=> sy:== sy:! sy:~)");
}

Test(tandem_scanner, keeps_the_spelling_of_numbers) {
  expect_equal(scan("0089 0XfF 0b101 .5 1e3 2.5E-3 123456789012345678901234567890"),
               "nu:0089 nu:0XfF nu:0b101 nu:.5 nu:1e3 nu:2.5E-3 nu:123456789012345678901234567890");
  expect_equal(scan("1..5 7.to_s 2.5.floor"), "nu:1 sy:.. nu:5 nu:7 sy:. na:to_s nu:2.5 sy:. na:floor");
  for (const std::string bad : {"0b12", "0x", "1_000", "3rd", "1e"}) {
    expect_contains(scan(bad), "1:1 '" + bad + "' is not a number");
  }
}

Test(tandem_scanner, skips_three_kinds_of_comment) {
  expect_equal(scan("a # b\nc // d\ne /* f\n/* # */ g"), "na:a na:c na:e na:g");
  expect_equal(scan("a /* b"), "1:3 this comment has no closing '*/'\n");
}

Test(tandem_scanner, reads_escapes_in_both_quotes) {
  expect_equal(scan(R"("\a\b\e\f\n\r\s\t\v")"), scan("'\a\b\x1b\f\n\\r \t\v'"));
  expect_equal(scan(R"('\0\x41\é\'' "\#'")"), R"(st:"0x41é'" st:"#'")");
  expect_equal(scan("'a\\\nb'"), R"(st:"ab")");
  expect_equal(scan(R"(x = 'a\')"), "1:5 this string has no closing quote\n");
}

Test(tandem_scanner, refuses_reserved_words) {
  for (const std::string word : {"fork", "def", "goto", "try", "catch", "finally", "with", "lambda", "some", "none"}) {
    expect_contains(scan(word), "1:1 '" + word + "' is reserved");
    expect_equal(scan(word + 's'), "na:" + word + 's');
  }
}

Test(tandem_scanner, says_what_tandem_has_instead) {
  expect_equal(scan("a; b"), "1:2 Tandem has no ';'; a statement ends with its line\n");
  expect_contains(scan("1...5"), "1:2 Tandem has no '...'");
  expect_contains(scan("a |= 1"), R"(write '\/=')");
  expect_contains(scan("{a: 1}"), "{key => value}");
  expect_equal(scan("@add"), "1:1 unexpected character '@'\n");
}

Test(tandem_scanner, follows_every_form_of_import) {
  const ScratchFolder folder;
  folder.write("main.td", "import a\nimport 'lib/b.td'\nfrom c import a\nfrom \"a.td\" import *\nimport c");
  for (const char* name : {"a.td", "lib/b.td", "c.td"}) folder.write(name, "");
  Diagnostics diagnostics;
  const lex::TokenizedProgram program = lex::load_files(Language::Tandem, {"main.td"}, {}, diagnostics);
  std::string targets;
  for (const lex::Token& token : program.tokens[SourceId(1)]) {
    if (token.target) targets += token.text + '=' + program.sources[token.target].name() + ' ';
  }
  expect_equal(targets, "a=a.td lib/b.td=lib/b.td c=c.td a.td=a.td c=c.td ");
  expect_contains(scan("from absent import a"), "1:6 cannot find the file 'absent.td'");
}

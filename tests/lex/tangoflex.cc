// TangoFlex's scanner.

#include "tests/lex/scanned.h"

using namespace ta;
using namespace ta::test;

namespace {

std::string scan(std::string_view text) { return scanned(Language::TangoFlex, text); }

}  // namespace

Test(tangoflex, has_no_prelude) {
  Diagnostics diagnostics;
  cr_expect_eq(lex::load_text(Language::TangoFlex, "f", "", diagnostics).sources.size(), 1);
}

Test(tangoflex, tells_keywords_from_names) {
  expect_equal(scan("int uint8 int64 void ptr extern"), "ke:int ke:uint8 ke:int64 ke:void ke:ptr ke:extern");
  expect_equal(scan("step uint int128 ptrs _func"), "na:step na:uint na:int128 na:ptrs na:_func");
}

Test(tangoflex, scans_integers) {
  expect_equal(scan("1_000 0xAb_c 0b1_0 089 1..2 0x1e+1"),
               "nu:1_000 nu:0xAb_c nu:0b1_0 nu:089 nu:1 sy:.. nu:2 nu:0x1e sy:+ nu:1");
  for (const char* text : {"1_", "1__0", "0x", "0x_1", "0b2", "0b12", "10u", "1e3"}) {
    expect_contains(scan(text), "1:1 '" + std::string(text) + "' is not a number");
  }
  expect_equal(scan("1.5"), "1:1 TangoFlex has no floating-point numbers\n");
}

Test(tangoflex, reads_escapes) {
  expect_equal(scan(R"("\n\t\r\\\"\'\x414\01" '\'' '"' '\xfF')"),
               R"(st:"\n\t\x0D\\\"'A4\x001" ch:"'" ch:"\"" ch:"\xFF")");
  expect_equal(scan("\"a\\\\\" \"b\nc\""), R"(st:"a\\" st:"b\nc")");
}

Test(tangoflex, points_at_each_bad_escape) {
  expect_equal(scan(R"("é\é \x4")"),
               "1:3 '\\é' is not an escape\n  1:3 the escapes are \\n \\t \\r \\0 \\\\ \\\" \\' \\xHH\n"
               "1:6 '\\x' needs two hexadecimal digits, as in '\\x1b'\n");
  expect_contains(scan("\"a\\\nb\""), "1:3 a backslash cannot end a line");
}

Test(tangoflex, wants_one_byte_in_a_character) {
  expect_contains(scan("''"), "but '' has 0");
  expect_contains(scan("'é'"), "but 'é' has 2");
  expect_contains(scan(R"('\n\n')"), "has 2");
}

Test(tangoflex, skips_comments) {
  expect_equal(scan("a /* é /* \n **/ b /**/ c // d */\n/ e"), "na:a na:b na:c sy:/ na:e");
}

Test(tangoflex, reports_what_is_left_open) {
  expect_equal(scan("a /* b *"), "1:3 this comment has no closing '*/'\n");
  expect_equal(scan("/*/"), "1:1 this comment has no closing '*/'\n");
  expect_equal(scan(R"("a\")"), "1:1 this string has no closing quote\n");
  expect_equal(scan(R"("a\)"), "1:1 this string has no closing quote\n");
  expect_equal(scan("'\\'\nb"), "1:1 this character literal has no closing quote\n");
}

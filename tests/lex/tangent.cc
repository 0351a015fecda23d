// Tangent's scanner.

#include "tests/lex/scanned.h"

using namespace ta;
using namespace ta::test;

namespace {

std::string scan(std::string_view text) { return scanned(Language::Tangent, text); }

}  // namespace

Test(tangent, has_no_keywords) { expect_equal(scan("class this using _1"), "na:class na:this na:using na:_1"); }

Test(tangent, makes_a_token_of_each_symbol) {
  expect_equal(scan("<= -> ^\\ = > =>~> ~"), "sy:< sy:= sy:- sy:> sy:^ sy:\\ sy:= sy:> sy:=> sy:~> sy:~");
  expect_equal(scan("'a' @b.c #"), "sy:' na:a sy:' sy:@ na:b sy:. na:c sy:#");
}

Test(tangent, goes_by_unicode_categories) {
  expect_equal(scan("πr2 名前 Ⅷ a‿b e\u0301 x٣"), "na:πr2 na:名前 na:Ⅷ na:a‿b na:e\u0301 na:x٣");
  expect_equal(scan("a×b€⟨–🧮"), "na:a sy:× na:b sy:€ sy:⟨ sy:– sy:🧮");
  expect_equal(scan("a\u2003b\u3000c\u0085d\u2028e"), "na:a na:b na:c na:d na:e");
  expect_equal(scan("x²"), "1:2 unexpected character '²' (U+00B2)\n");
  expect_equal(scan("a`"), "1:2 unexpected character '`'\n");
  expect_equal(scan("a\u200Bb"), "1:2 unexpected invisible character U+200B\n");
}

Test(tangent, refuses_curly_quotes_of_any_category) {
  for (const char* text : {"“a”", "„a“", "‚a‘"}) expect_contains(scan(text), "is a curly quote");
}

Test(tangent, scans_numbers) {
  expect_equal(scan("007 1.50 1. .5 1.2.3 3x"), "nu:007 nu:1.50 nu:1 sy:. sy:. nu:5 nu:1.2 sy:. nu:3 nu:3 na:x");
}

Test(tangent, scans_strings) {
  expect_equal(scan(R"("\"\\\01\n" "")"), R"(st:"\"\\\x001\n" st:"")");
  expect_equal(scan("@\"a\\n\"\"\nb\" @\"\" @\"\"\"\""), R"(st:"a\\n\"\nb" st:"" st:"\"")");
  expect_contains(scan(R"("\'")"), "is not an escape");
  expect_contains(scan("\"a\nb"), "1:1 this string has no closing quote on its line");
  expect_contains(scan("@\"a\"\""), "1:1 this string has no closing quote");
}

Test(tangent, skips_comments) {
  expect_equal(scan("a/* * // **/b // c\u2028d"), "na:a na:b na:d");
  expect_equal(scan("a /* b"), "1:3 this comment has no closing '*/'\n");
}

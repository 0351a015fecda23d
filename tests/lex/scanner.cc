// From bytes to Tachyon's tokens.

#include "lex/decode.h"
#include "lex/load.h"
#include "tests/lex/scanned.h"

using namespace ta;
using namespace ta::test;
using namespace std::string_literals;

namespace {

std::string scan(std::string_view text) { return scanned(Language::Tachyon, text); }

std::string decoded(std::string_view bytes) { return lex::decode("f", bytes).text; }

}  // namespace

Test(decode, gives_one_text_for_every_encoding) {
  const std::string text = "é\n€\n";
  expect_equal(decoded(text), text);
  expect_equal(decoded("\xEF\xBB\xBFé\r\n€\r"), text);
  expect_equal(decoded("\xFF\xFE\xE9\0\r\0\n\0\xAC\x20\n\0"s), text);
  expect_equal(decoded("\xFE\xFF\0\xE9\0\n\x20\xAC\0\n"s), text);
  expect_equal(decoded("\xE9\r\n\x80\n"), text);
  expect_equal(decoded("\xFE\xFF\xD8\x3D\xDE\x00"s), "😀");
  expect_equal(decoded("a\r\r\nb"), "a\n\nb");
}

Test(decode, warns_once_of_windows_1252) {
  expect_equal(scan("a\r\n\"\xE9\xE9\""), "2:2 this file is not UTF-8, so it is read as Windows-1252\n");
}

Test(decode, names_what_it_cannot_read) {
  const auto refusal = [](const std::string& bytes) { return message_thrown_by([&] { decoded(bytes); }); };
  expect_contains(refusal("\xFF\xFEx"), "cut short or damaged");
  expect_contains(refusal("\xFE\xFF\xD8\x3D"), "cut short or damaged");
  expect_contains(refusal("\xFF\xFE\0\0x\0\0\0"s), "UTF-32");
  expect_contains(refusal("v\0x\0"s), "without a byte-order mark");
  expect_contains(refusal("\x82\xA2ta\x01"), "a Ta stream");
}

Test(scanner, takes_the_longest_token) {
  expect_equal(scan("if iffy _9 1<<=2 a&&&b"), "ke:if na:iffy na:_9 nu:1 sy:<< sy:= nu:2 na:a sy:&& sy:& na:b");
  expect_equal(scan("1.5e+3 1.e 007 1--1"), "nu:1.5e+3 nu:1 sy:. na:e nu:007 nu:1 sy:- sy:- nu:1");
}

Test(scanner, knows_no_escapes) {
  expect_equal(scan("'\\' '\"' \"a\\\" \"//\r\n\0\" 'a','b'"s),
               R"(ch:"\\" ch:"\"" st:"a\\" st:"//\n\x00" ch:"a" sy:, ch:"b")");
}

Test(scanner, skips_what_is_not_code) {
  expect_equal(scan("#!/usr/bin/env tacc\na\u00A0\v\fb // \"c\\\nd //"), "na:a na:b na:d");
  expect_equal(scan(""), "");
  expect_equal(scan("#!"), "");
}

Test(scanner, keeps_primitive_names_for_the_prelude) {
  expect_equal(scan("@vector.get"), "1:1 unexpected character '@'\n");
  Diagnostics diagnostics;
  const lex::TokenizedProgram program = lex::load_text(Language::Tachyon, "f.tachyon", "", diagnostics);
  cr_expect(program.sources[SourceId(0)].is_prelude());
  expect_contains(to_text(program, true), "name      @");
}

Test(scanner, reports_each_mistake_once) {
  expect_equal(scan("f(“a $ b”);"), "1:3 “ is a curly quote; write the straight quote \" instead\n");
  expect_equal(scan("$$$ a \0"s), "1:1 unexpected character '$'\n1:7 unexpected invisible character U+0000\n");
  expect_equal(scan("/* it's\n** */ a"), "1:1 Tachyon has no /* */ comments; start each line with //\n");
  expect_equal(scan("a\n# it's"), "2:1 a comment starts with //\n");
  expect_equal(scan("'a"), "1:1 this character literal has no closing quote\n");
}

Test(scanner, explains_bad_literals) {
  expect_contains(scan("'\\n'"), "no escapes");
  expect_contains(scan("'\\''"), "no escapes");
  expect_contains(scan("'word'"), "double quotes");
  expect_contains(scan("'é'"), "'é' has 2");
  expect_contains(scan("0x1F"), "'0x1F' is not a number");
  expect_contains(scan("größe"), "must be ASCII");
}

Test(scanner, finds_the_string_that_lost_its_quote) {
  expect_equal(scan("f(\"a);\ng(\"b\");\n"),
               "2:5 this string has no closing quote\n"
               "  1:3 this one runs past the end of its line; is the quote missing here?\n");
}

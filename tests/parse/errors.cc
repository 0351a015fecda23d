// What a syntax error says, where it points, and what is reported after it.

#include "tests/parse/support.h"

using namespace ta;
using namespace ta::test;

namespace {

std::string errors(std::string_view text) { return Parsed(text).messages(); }

std::string places(std::string_view text) { return Parsed(text).places(); }

}  // namespace

Test(errors, say_what_was_expected) {
  expect_equal(errors("x = ;"), "1:5 expected an expression before ';'\n");
  expect_equal(errors("f(a b);"), "1:5 expected ',' or ')' before 'b'\n");
  expect_equal(errors("def f(1) {}"), "1:7 expected a name or ')' before '1'\n");
  expect_equal(errors("if (a) \"s\";"), "1:8 expected '{' before the string\n");
  expect_equal(errors(");"), "1:1 expected a statement before ')'\n");
  expect_equal(errors("}"), "1:1 this '}' has no '{' to close\n");
}

Test(errors, point_at_the_line_that_stops_short) {
  expect_equal(errors("f() // comment\n\ng();"), "1:4 expected ';' after ')'\n");
  expect_equal(errors("x = 1 +\nvar y = 2;"), "1:8 expected an expression after '+'\n");
  expect_equal(errors("x = 1 +\n\n"), "1:8 expected an expression after '+'\n");
  expect_equal(errors("x = 1 +\n  * 2;"), "2:3 expected an expression before '*'\n");
}

Test(errors, show_the_bracket_that_is_open) {
  expect_equal(errors("f(1,\n  2;"), "2:4 expected ',' or ')' before ';'\n  1:2 this '(' is still open\n");
  expect_equal(errors("def f() {\n  if (a) {\n    b;\n}\ndef g() {\n}\n"),
               "6:2 expected '}' before the end of the file\n  2:10 this '{' is still open\n");
}

Test(errors, name_a_keyword_that_is_used_as_a_name) {
  for (const char* text :
       {"var block = 1;", "o.block();", "f({block: 1});", "def f(block) {}", "x = block;", "block = 1;"}) {
    expect_contains(errors(text), "'block' is a keyword");
  }
}

Test(errors, come_from_rules_beyond_the_grammar) {
  expect_equal(errors("a + b = 1;"), "1:7 the left side of this assignment is not a variable or a member\n");
  expect_contains(errors("(a) = 1;"), "left side");
  const ScratchFolder folder;
  folder.write("a", "");
  expect_equal(errors("{ import \"a\"; }"), "1:3 an import must be at the top level of its file\n");
}

Test(errors, know_the_habits_of_other_languages) {
  const std::pair<std::string_view, std::string_view> cases[] = {
      {"f(v[0]);", "1:4 Tachyon has no 'x[i]'"},
      {"x <<= 1;", "1:3 Tachyon has no '<<='; write 'x = x << y'"},
      {"x++;", "1:2 Tachyon has no '++'"},
      {"--x;", "1:1 these are two signs"},
      {"a === b;", "write '=='"},
      {"a ** b;", "Math.pow"},
      {"f(x => 1);", "lambda"},
      {"{ break }", "1:3 Tachyon has no 'break'"},
      {"let x = 1;", "1:1 Tachyon has no 'let'"},
      {"if (a) {} elif (b) {}", "1:11 Tachyon has no 'elif'"},
      {"a or b;", "write '||'"},
      {"var x;", "a first value for 'x'"},
      {"f = def (a) {};", "expected an expression"},
      {"def (a) {}", "'lambda'"},
      {"for (var x in v) {}", "a loop is written"},
      {"o = {\"k\": 1};", "key is a name"},
      {"f = lambda() {k: 1};", "starts a block"},
      {"x = .5;", "before its '.'"},
      {"x = 5.;", "after its '.'"},
      {"def f() {};", "no ';' is needed"},
      {"a; else {}", "does not follow the block of an 'if'"},
  };
  for (const auto& [text, advice] : cases) expect_contains(errors(text), advice);
}

Test(errors, do_not_come_from_code_that_only_resembles_a_habit) {
  expect_equal(errors("var let = 1; let = a++ + --b; x = - -y; break;"), "");
}

Test(recovery, finds_each_independent_error) {
  expect_equal(places("a = 1\nb = 2\nf(a)\n"), "1:6 2:6 3:5");
  expect_equal(places("x = ; y = ;\ndef f() { a a; b b }\nz z;"), "1:5 1:11 2:13 2:18 3:3");
  expect_equal(places("o = {\n  f: lambda() { x = ; },\n  g: lambda() { y = ; },\n};"), "2:21 3:21");
  expect_equal(places("f(1;\nvar = 2;\nwhile (a {\n  b;\n}\nc c;"), "1:4 2:5 3:10 6:3");
}

Test(recovery, reports_no_echoes) {
  expect_equal(places("if a { b; } else { c; }\nd;"), "1:4");
  expect_equal(places("if (a)\n  b;\nelse\n  c;\nd;"), "1:7");
  expect_equal(places("for (var i = 0; i < ; i = i + 1) { a; }\nb;"), "1:21");
  expect_equal(places("def f() {\n  if (a)\n    b;\n  }\n  c;\n}\n"), "2:9");
  expect_equal(places("o = {\n  a: 1\n  b: lambda() { return 2; },\n};\nc;"), "2:7");
  expect_equal(places("{a: 1}.f();\nb;"), "1:1");
  expect_equal(places("def f() { g(1,"), "1:15");
}

Test(recovery, stops_at_the_limit) {
  const Parsed parsed(repeat("x = ;\n", 1000));
  cr_expect_eq(parsed.diagnostics.all().size(), Diagnostics::limit);
}

// Whatever is left out, the parser ends, and either complains or has built the unit.
Test(recovery, survives_the_loss_of_any_character) {
  const std::string text =
      "def f(a,b){if(a){return{k:[1,lambda(){}]};}else{for(var i=0;i<b;i=i+1){try{g(-i).h;}catch(e){}}}}";
  for (size_t i = 0; i < text.size(); ++i) {
    for (const std::string& damaged : {text.substr(0, i), text.substr(0, i) + text.substr(i + 1)}) {
      const Parsed parsed(damaged);
      cr_expect(parsed.diagnostics.has_errors() || parsed.program.units[SourceId(1)], "%s", damaged.c_str());
      cr_expect_leq(parsed.diagnostics.all().size(), 2, "%s\n%s", damaged.c_str(), parsed.messages().c_str());
    }
  }
}

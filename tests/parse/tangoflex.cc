// TangoFlex's grammar: its trees, where its statements end, and its errors.

#include "parse/ast/schema.h"
#include "tests/parse/support.h"

using namespace ta;
using namespace ta::test;

namespace {

Parsed file(std::string_view text) { return Parsed(text, Language::TangoFlex); }

// The statements start on line 2.
Parsed body(std::string_view statements) { return file("func f() : void {\n" + std::string(statements) + "\n}"); }

std::string tree(std::string_view statements) {
  const Parsed parsed = body(statements);
  if (parsed.diagnostics.has_errors()) return parsed.messages();
  std::string out;
  for (const ast::NodeId id : parsed.program[parsed.program[parsed.unit().children[0]].children[2]].children) {
    out += (out.empty() ? "" : " ") + bracketed(parsed.program, id);
  }
  return out;
}

std::optional<uint64_t> value_of(const char* text) {
  return ast::integer_value({.kind = ast::Kind::Integer, .text = text});
}

}  // namespace

Test(tangoflex, declares_functions_and_globals) {
  expect_equal(file("extern func e(s : string ptr ptr) : void; var g : int = 1\nfunc f() : uint8 {}").tree(),
               "(external-function e (parameters (parameter s (pointer-type (pointer-type string)))) -) "
               "(variable g int 1) (function f (parameters) uint8 (block))");
  expect_equal(file("").tree(), "");
}

Test(tangoflex, orders_the_operators) {
  expect_equal(tree("a = b = c || d && e | f ^ g & h == i < j << k + l * -m[n]"),
               "(assign a (assign b (or c (and d (bit-or e (bit-xor f (bit-and g (equal h (less i (shift-left j "
               "(add k (multiply l (negate (index m n))))))))))))))");
  expect_equal(tree("a - b - c & &d[0]"), "(bit-and (subtract (subtract a b) c) (address-of (index d 0)))");
}

Test(tangoflex, tells_casts_from_parentheses) {
  expect_equal(tree("(int)-a * b"), "(multiply (cast int (negate a)) b)");
  expect_equal(tree("(n) - a"), "(subtract (parenthesized n) a)");
  expect_equal(tree("(int ptr)(a)[0]"), "(cast (pointer-type int) (index (parenthesized a) 0))");
}

Test(tangoflex, drops_parentheses_round_a_place) {
  expect_equal(tree("((a)) = &(p[(i)])"), "(assign a (address-of (index p (parenthesized i))))");
  cr_expect_eq(body("((a)) = &(b)").program.nodes.size(), body("a = &b").program.nodes.size());
  expect_equal(tree("(a + b) = 1"), "2:9 the left side of this assignment is not a variable or an element\n");
  expect_equal(tree("&f()"), "2:1 only a variable or an element has an address\n");
}

Test(tangoflex, has_step_as_a_keyword_only_where_it_is_one) {
  expect_equal(tree("for (var step : int = step .. (int)step step step) { step }"),
               "(range-for step int step (cast int step) step (block step))");
  expect_equal(tree("for (var i : int = 0..f(step)) {}"), "(range-for i int 0 (call f step) - (block))");
}

Test(tangoflex, ends_a_statement_at_a_line_end) {
  expect_equal(tree("a\n-b\n(c)\nreturn\nd"), "a (negate b) (parenthesized c) (return -) d");
  expect_equal(tree("a /* \n */ b;; { c } d; { break };"), "a b (block c) d (block (break))");
  expect_equal(tree("f()\n{}"), "(call f) (block)");
}

Test(tangoflex, carries_a_line_on) {
  expect_equal(tree("a =\nb +\n\nc"), "(assign a (add b c))");
  expect_equal(tree("f(a\n- b,\np[c\n]\n)"), "(call f (subtract a b) (index p c))");
  expect_equal(tree("if (a)\n{}\nelse if (b)\n{}\n\nelse\n{}"), "(if a (block) (if b (block) (block)))");
  expect_equal(file("func f() : int ptr\n{}").tree(), "(function f (parameters) (pointer-type int) (block))");
}

Test(tangoflex, says_what_was_expected) {
  expect_equal(tree("a b"), "2:3 expected a line end or ';' before 'b'\n");
  expect_equal(tree("f(1\ng()"), "2:4 expected ',' or ')' after '1'\n");
  expect_equal(tree("if (a)\nreturn"), "2:7 expected '{' after ')'\n");
  expect_equal(tree("var a : int ptr\nb"), "2:5 expected '=' and a first value for 'a'\n");
  expect_equal(tree("var a = 1"), "2:5 expected ':' and a type for 'a'; types are never inferred\n");
  expect_equal(tree("var a : = 1"), "2:9 expected a type before '='\n");
  expect_equal(tree("var string : int = 1"), "2:5 'string' is a keyword, so it cannot be used as a name\n");
}

Test(tangoflex, knows_the_habits_of_c) {
  const std::pair<const char*, const char*> cases[] = {
      {"a += 1", "TangoFlex has no '+='"},
      {"a++", "TangoFlex has no '++'"},
      {"++a", "TangoFlex has no '++'"},
      {"a--\nf()", "TangoFlex has no '--'"},
      {"*p = 1", "'p[0]'"},
      {"int a = 1", "'var name : int = value'"},
      {"var p : int* = q", "'int ptr'"},
      {"var p : void ptr = q", "'uint8 ptr'"},
      {"var a : int[3] = 0", "no arrays"},
      {"var c : char = 0", "'uint8'"},
      {"a = (long)b", "'int64'"},
      {"a = int(b)", "'(int)x'"},
      {"for (var i : int = 0; i < n; i++) {}", "a loop is written"},
      {"a = b\n+ c", "end it with the operator"},
      {"extern func g() : int {}", "has no body"},
      {"func g() {}", "a result type"},
      {"func g(int a) : int {}", "'name : int'"},
  };
  for (const auto& [text, advice] : cases) {
    const Parsed parsed = body(text);
    expect_contains(parsed.messages(), advice);
    cr_expect_eq(parsed.diagnostics.all().size(), 1, "%s", text);
  }
  expect_contains(file("print(1)").messages(), "statements belong in a function");
  expect_equal(body("a--b").messages(), "");
}

Test(tangoflex, reports_each_mistake_once) {
  expect_equal(body("f(1\ng(2)\nh(3 4)\nif a { b c }\nelse { d }\nvar e : int\ni").places(), "2:4 4:5 5:4 7:5");
  expect_equal(file("func f( : int {\n  a b\n}\nfunc g() : int {\n  c d\n}").places(), "1:9 5:5");
}

Test(tangoflex, tells_a_lost_brace_from_a_nested_function) {
  expect_equal(tree("func g() : void {}"), "2:6 'g' must be declared at the top level, not inside a function\n");
  expect_equal(file("func f() : void {\n  if (a) {\n}\nfunc g() : void {}\nfunc h() : void {}").messages(),
               "5:19 expected '}' before the end of the file\n  2:10 this '{' is still open\n");
}

Test(tangoflex, integers_have_64_bits) {
  cr_expect(value_of("010") == 10U && value_of("0XfF") == 255U && value_of("0b1_01") == 5U);
  cr_expect(value_of("18446744073709551615") == UINT64_MAX && value_of("0x0ffff_ffff_ffff_ffff") == UINT64_MAX);
  cr_expect(!value_of("18446744073709551616") && !value_of("0x1_0000_0000_0000_0000"));
  cr_expect(ast::integer_value({.kind = ast::Kind::Character, .text = "\xff"}) == 255U);
}

Test(tangoflex, integers_in_a_stream_are_checked) {
  const Parsed parsed = file("var a : int = 1");
  ast::Node integer = parsed.program[parsed.program[parsed.unit().children[0]].children[1]];
  const ast::Shape& shape = *find_shape(Language::TangoFlex, ast::Kind::Integer);
  cr_expect(!find_violation(parsed.program, integer, shape));
  for (const char* text : {"", "0x", "_", "0b2", "1f", "-1"}) {
    integer.text = text;
    cr_expect(find_violation(parsed.program, integer, shape).has_value(), "%s", text);
  }
}

// The trees that Tachyon's grammar makes.

#include "tests/parse/support.h"

using namespace ta;
using namespace ta::test;

namespace {

std::string tree(std::string_view text) { return Parsed(text).tree(); }

}  // namespace

Test(grammar, orders_the_operators) {
  expect_equal(tree("a = b || c && d | e ^ f & g == h < i << j + k * -l.m();"),
               "(assign a (or b (and c (bit-or d (bit-xor e (bit-and f (equal g (less h (shift-left i "
               "(add j (multiply k (negate (call (member m l))))))))))))))");
  expect_equal(tree("~a % b - c >> d >= e != f;"),
               "(not-equal (greater-equal (shift-right (subtract (remainder (complement a) b) c) d) e) f)");
}

Test(grammar, groups_to_the_left_except_assignment) {
  expect_equal(
      tree("a / b * c; a > b <= c; a = b.c = !+d;"),
      "(multiply (divide a b) c) (less-equal (greater a b) c) (assign a (assign (member c b) (not (plus d))))");
}

Test(grammar, keeps_parentheses) {
  expect_equal(tree("o.f(x); (o.f)(x);"), "(call (member f o) x) (call (parenthesized (member f o)) x)");
}

Test(grammar, has_every_statement) {
  expect_equal(tree("def f(a, b) { return; return a; }"),
               "(function f (parameters a b) (block (return -) (return a)))");
  expect_equal(tree("if (a) {} else if (b) {} else { c; } if (d) {}"),
               "(if a (block) (if b (block) (block c))) (if d (block) -)");
  expect_equal(tree("for (var i = 0; c; s) {} while (nil) {}"),
               "(for (variable i 0) c s (block)) (while (nil) (block))");
  expect_equal(tree("try { true; } catch (e) { false; }"), "(try (block (true)) e (block (false)))");
  expect_equal(tree(""), "");
}

Test(grammar, allows_trailing_commas) {
  expect_equal(tree("f([1,], {a: 'b',}, lambda(x,) \"s\",);"),
               "(call f (list 1) (object (field a (character b))) (lambda (parameters x) (string s)))");
  expect_contains(tree("f(,);"), "expected an expression or ')'");
}

Test(grammar, tells_blocks_from_objects) {
  expect_equal(tree("{} block { {} } x = {}; {}"), "(block) (block (block)) (assign x (object)) (block)");
  expect_equal(tree("f(lambda() {}, lambda() ({}));"),
               "(call f (lambda (parameters) (block)) (lambda (parameters) (parenthesized (object))))");
  expect_equal(tree("for (var o = {}; {}.a; {}) {}"),
               "(for (variable o (object)) (member a (object)) (object) (block))");
}

Test(grammar, gives_a_lambda_all_that_follows) {
  expect_equal(tree("f = lambda(a) lambda(b) c = a + b;"),
               "(assign f (lambda (parameters a) (lambda (parameters b) (assign c (add a b)))))");
}

Test(grammar, needs_no_semicolon_after_a_lambdas_body) {
  const std::string lambda = "(lambda (parameters) (block))";
  expect_equal(tree("var f = lambda() {}"), "(variable f " + lambda + ")");
  expect_equal(tree("f = lambda() {} g; lambda() {} [1]; lambda() {} {}"),
               "(assign f " + lambda + ") g " + lambda + " (list 1) " + lambda + " (block)");
  expect_equal(tree("{ return lambda() lambda() {} }"), "(block (return (lambda (parameters) " + lambda + ")))");
  expect_equal(tree("o = {f: lambda() {}};"), "(assign o (object (field f " + lambda + ")))");
  expect_equal(tree("lambda() {}();"), "(call " + lambda + ")");
  expect_contains(tree("o = {f: lambda() {}}"), "expected ';'");
}

Test(grammar, spans_and_anchors_each_node) {
  const Parsed parsed("var v = -a.m(1) + (f)();");
  std::string out;
  for (const ast::Node& node : parsed.program.nodes) {
    if (node.span.source != SourceId(1) || node.children.empty() || node.kind == ast::Kind::Unit) continue;
    out.append(text_of(parsed.program.sources, node.span)).append(" at ") +=
        line_and_column(parsed.program.sources, node.anchor) + '\n';
  }
  expect_equal(out, "a.m at 1:12\na.m(1) at 1:12\n-a.m(1) at 1:9\n(f) at 1:19\n(f)() at 1:22\n-a.m(1) + (f)() at 1:17\n"
                    "var v = -a.m(1) + (f)(); at 1:5\n");
}

Test(grammar, resolves_imports) {
  const ScratchFolder folder;
  folder.write("a", "1;");
  folder.write("b", "int b;");
  const Parsed parsed(R"(import "a"; cimport "b";)");
  const ast::Program& program = parsed.program;
  cr_expect(program.units[program[parsed.unit().children[0]].target]);
  expect_equal(program.sources[program[parsed.unit().children[1]].target].text(), "int b;");
}

Test(grammar, takes_long_and_deep_programs) {
  expect_equal(Parsed("1" + repeat("+1", 10'000) + ";").messages(), "");
  expect_equal(Parsed("if (a) {}" + repeat(" else if (a) {}", 1000)).messages(), "");
  expect_equal(Parsed(repeat("(", 1000) + "1" + repeat(")", 1000) + ";").messages(), "");
  expect_equal(Parsed("[" + repeat("1,", 100'000) + "];").messages(), "");
}

Test(grammar, refuses_what_is_too_deep) {
  expect_contains(Parsed(repeat("(", 100'000)).messages(), "1:25001 this is nested too deeply");
  expect_contains(Parsed("1" + repeat("+1", 30'000) + ";").messages(), "nested too deeply");
}

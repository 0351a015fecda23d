// The trees that Tandem's filter and grammar make, and what they say of a text that has none.

#include "lex/stream/fmt.h"
#include "tests/parse/support.h"

using namespace ta;
using namespace ta::test;

namespace {

// A variable is shown as $name.
std::string tree(std::string_view text) { return Parsed(text, Language::Tandem).tree(); }
std::string errors(std::string_view text) { return Parsed(text, Language::Tandem).messages(); }
std::string places(std::string_view text) { return Parsed(text, Language::Tandem).places(); }

// The tree of a text in which x is a variable.
std::string with_x(const std::string& text) {
  const std::string whole = tree("x = 0\n" + text);
  const std::string_view first = "(assign $x 0) ";
  return whole.starts_with(first) ? whole.substr(first.size()) : whole;
}

}  // namespace

Test(tandem_grammar, orders_the_operators) {
  expect_equal(tree(R"(a = b .. c || d && e == f < g \/ h ^ i /\ j << k + l * -m ** n | o)"),
               "(assign $a (range b (or c (and d (equal e (less f (bit-or g (bit-xor h (bit-and i (shift-left j "
               "(add k (multiply l (negate (power m (pipe n o)))))))))))))))");
  expect_equal(tree("a or b xor c and not d in e is f mod g = 1"),
               "(or a (xor b (and c (not (in d (equal e (remainder f (assign $g 1))))))))");
  expect_equal(tree("a is not b not in c"), "(not-in (not-equal a b) c)");
}

Test(tandem_grammar, groups_powers_and_assignments_to_the_right) {
  expect_equal(tree("1 ** 2 ** 3 - 4 - 5"), "(subtract (subtract (power 1 (power 2 3)) 4) 5)");
  expect_equal(with_x("y = x **= x[0] &= 1"), "(assign $y (power= $x (bit-and= (index $x 0) 1)))");
}

Test(tandem_grammar, lets_any_operand_start_with_a_prefix_or_a_block) {
  expect_equal(tree("2 ** -1 * 3"), "(multiply (power 2 (negate 1)) 3)");
  expect_equal(tree("a = not b"), "(assign $a (not b))");
  expect_equal(tree("1 + loop break 2 end * 3"), "(add 1 (multiply (loop (block (break 2))) 3))");
}

Test(tandem_grammar, tells_integers_from_doubles) {
  const Parsed parsed("[010, 0x1e3, 0b1, 1e3, .5]", Language::Tandem);
  std::string kinds;
  for (const ast::NodeId id : parsed.program[parsed.unit().children[0]].children) {
    kinds += std::string(name_of(parsed.program[id].kind)) + ' ';
  }
  expect_equal(kinds, "integer integer integer number number ");
}

Test(tandem_grammar, reads_collections) {
  expect_equal(tree("[[], {}, {1,}, {1 => 2, f 3 => 4}]"),
               "(list (list) (hash) (set 1) (hash (entry 1 2) (entry (spaces f 3) 4)))");
}

Test(tandem_calls, depend_on_the_space_before_a_bracket) {
  expect_equal(tree("f(1, 2)[3]"), "(index (parentheses f 1 2) 3)");
  expect_equal(tree("f (1) g(2) g (3)"), "(spaces f (parenthesized 1) (parentheses g 2) g (parenthesized 3))");
  expect_equal(with_x("f[1]\nf [1]\nf x [1]\nf x[1]\nx [1]"),
               "(index f 1) (spaces f (list 1)) (spaces f $x (list 1)) (spaces f (index $x 1)) (index $x 1)");
}

Test(tandem_calls, depend_on_the_spaces_round_a_minus) {
  expect_equal(with_x("f -1\nf - 1\nf-1\nx -1"), "(spaces f (negate 1)) (subtract f 1) (subtract f 1) (subtract $x 1)");
  expect_equal(with_x("f x -x.abs 2"), "(spaces f $x (negate (member abs $x)) 2)");
  expect_equal(with_x("f 1 + x -1"), "(subtract (add (spaces f 1) $x) 1)");
}

Test(tandem_calls, take_a_range_of_two_plain_numbers) {
  expect_equal(with_x("f 1..6 2\nf 1..x\nf x..6\nf 1..6.abs"),
               "(spaces f (range 1 6) 2) (range (spaces f 1) $x) (range (spaces f $x) 6) "
               "(range (spaces f 1) (member abs 6))");
}

Test(tandem_calls, know_which_attributes_take_arguments) {
  expect_equal(with_x("x.push -1\nx.size -1\nx.first [0]\nOuter.size -1"),
               "(spaces (member push $x) (negate 1)) (subtract (member size $x) 1) (index (member first $x) 0) "
               "(spaces (member size Outer) (negate 1))");
  expect_equal(with_x("f x.join 1"), "(spaces f (member join $x) 1)");
}

Test(tandem_calls, are_tighter_than_the_bar) {
  expect_equal(tree("f 1 2 | g | A.h ** 2"), "(power (pipe (pipe (spaces f 1 2) g) (member h A)) 2)");
  expect_contains(errors("5 | Scale 2"), "1:5 'Scale' is a stage of a pipeline");
}

Test(tandem_variables, count_from_the_end_of_the_right_side) {
  expect_equal(tree("a = a -1\na -1"), "(assign $a (spaces a (negate 1))) (subtract $a 1)");
  expect_equal(tree("[a = 1, a, (b = b) + b]"), "(list (assign $a 1) $a (add (parenthesized (assign $b b)) $b))");
  expect_equal(tree("a = 1 mod a"), "(remainder (assign $a 1) $a)");
  expect_equal(tree("a = not 1 is a or a"), "(or (assign $a (not (equal 1 a))) $a)");
  expect_equal(tree("a = loop\na\nend"), "(assign $a (loop (block a)))");
  expect_equal(tree("a += 1\na"), "(add= a 1) $a");
}

Test(tandem_variables, belong_to_one_node) {
  expect_equal(with_x("node f(p) [p, x, y = 1] end\n[p, x, y]"),
               "(function f (parameters p) (block (list $p x (assign $y 1))) -) (list p $x y)");
  expect_equal(tree("for i in i\ni\nend\ni"), "(for-each i i (block $i)) $i");
}

Test(tandem_lines, go_on_in_brackets_and_after_an_operator) {
  expect_equal(tree("1 +\n\n2\n-3\n(4\n- 5)\nf |\ng"),
               "(add 1 2) (negate 3) (parenthesized (subtract 4 5)) (pipe f g)");
  expect_equal(tree("f /* a\nb */ g"), "f g");
  expect_equal(tree("return\n1\nreturn -1"), "(return -) 1 (return (negate 1))");
}

Test(tandem_lines, count_again_in_a_block_in_brackets) {
  expect_equal(tree("[unless f\n-1\ng\nend\n, 2]"), "(list (unless f (block (negate 1) g) -) 2)");
}

Test(tandem_lines, are_needed_only_before_a_statement) {
  expect_equal(tree("private node f() [1] end"), "(function f (parameters) (block (list 1)) (private))");
  expect_equal(tree("if a else b end"), "(if a (block) (block b))");
  expect_equal(tree("cond a end -1\nb end end"), "(cond (arm a (block)) (arm (negate 1) (block b)))");
  expect_equal(errors("node f() end node g() end"), "1:14 expected a line end before 'node'\n");
}

Test(tandem_grammar, finds_the_while_that_closes_a_do) {
  expect_equal(tree("do\nwhile a\nb\nend\nwhile c\n\nend"), "(do-while (block (while a (block b))) c)");
  expect_equal(tree("do do a while b end while c end"), "(do-while (block (do-while (block a) b)) c)");
  expect_equal(tree("do\nv = while a end\nwhile b end"), "(do-while (block (assign $v (while a (block)))) b)");
}

Test(tandem_grammar, reads_imports) {
  const ScratchFolder folder;
  folder.write("m.td", "");
  expect_equal(tree("from m import *\nrequire 'set'\nfrom 'm.td' import A,\nB.c\nimport m\n[1]"),
               "(import m) (spaces require (string set)) (selective-import m.td A (member c B)) (import m) (list 1)");
  expect_equal(errors("1\nimport m"), "2:1 an import must come before all other code\n  1:1 move it above this\n");
  expect_equal(places("node f()\nimport m\nend"), "2:1");
}

Test(tandem_errors, say_what_was_expected) {
  expect_equal(errors("a =\n"), "1:4 expected an expression after '='\n");
  expect_equal(errors("{1 => 2, 3}"), "1:11 expected '=>' before '}'\n");
  expect_equal(errors("f(1) 2"), "1:6 expected a line end before '2'\n");
  expect_equal(errors("f.size = 1"), "1:8 the left side of this assignment is not a variable or an element\n");
  expect_contains(errors("if a\nend"), "1:1 this 'if' has no 'else'\n  2:1 ");
}

Test(tandem_errors, explain_calls) {
  expect_contains(errors("f (1, 2)"), "1:3 after a space, '(' holds one argument");
  expect_contains(errors("f 1, 2"), "1:4 commas separate arguments only in parentheses");
  expect_contains(errors("f 1+2 3"), "1:7 the call ended at the operator before this");
  expect_equal(errors("f !a"), "1:3 an argument that starts with '!' needs parentheses\n");
  expect_equal(errors("f = 1\nf(2)"), "2:1 'f' is a variable here, so it cannot be given arguments\n");
}

Test(tandem_errors, refuse_chains) {
  for (const std::string op : {"==", "!=", "..", "is", "is not", "in", "not in"}) {
    expect_contains(errors(fmt::format("1 {0} 2 {0} 3", op)), "'" + op + "' does not chain");
  }
}

Test(tandem_errors, know_the_habits_of_ruby) {
  expect_equal(places("f 1 if a\ng"), "1:5");
  expect_contains(errors("f 1 if a"), "'if' cannot follow a statement");
  expect_equal(errors("while a do\nend"), "1:9 no 'do' is needed here; the body starts on the next line\n");
  expect_contains(errors("if true then\nelse end"), "1:9 Tandem has no 'then'");
  expect_contains(errors("node f\nend"), "1:6 expected the parameters of 'f'");
  expect_contains(errors("f\n| g"), "2:1 to continue a pipeline");
  expect_contains(errors("cond\nelse\n1\nend\nend"), "2:1 a 'cond' has no 'else'");
}

Test(tandem_errors, name_a_keyword_that_is_used_as_a_name) {
  for (const char* text : {"end = 1\nf", "node loop()\nend", "node f(a, if)\nend", "for do in f\nend", "f.end"}) {
    const Parsed parsed(text, Language::Tandem);
    expect_contains(parsed.messages(), "is a keyword, so it cannot be used as a name");
    cr_expect(parsed.diagnostics.all().size() == 1, "%s", text);
  }
}

Test(tandem_errors, find_the_block_that_lost_its_end) {
  expect_equal(errors("node f()\n  loop\n    1\nend\nf"), "2:3 this 'loop' has no 'end'\n");
  expect_equal(errors("cond\n  a\n    1\nend"), "2:3 this arm of a 'cond' has no 'end'\n");
  expect_contains(errors("if a\n  1\nelse if b\n  2\nelse\nend"), "1:1 this 'if' has no 'end'; each 'else if'");
  expect_equal(errors("f\nend\ng"), "2:1 this 'end' has nothing to close\n");
  expect_equal(errors("do\n  1\nend\nf"), "3:1 a 'do' loop needs 'while' and a condition before its 'end'\n");
}

Test(tandem_errors, are_each_reported_once) {
  expect_equal(places("a = (1 + 2\nf a\nb = ,"), "1:11 3:5");
  expect_equal(places("node f()\n  a = )\n  b = ]\nend\nwhile ,\n  1\nend\nc = )"), "2:7 3:7 5:7 8:5");
  expect_equal(places("[if a\n1 +\nelse\n2\nend]\nb = ,"), "2:4 6:5");
}

Test(tandem_warnings, point_out_what_does_not_do_as_it_seems) {
  expect_contains(errors("a = 7 mod 4"), "1:7 the assignment is done first, and is the left operand of 'mod'");
  expect_equal(places("a = 1\na += 1 or 2\n(a = 1) and 2\na = (1 is 2)\n1 and a = 2"), "2:8");
  expect_equal(places("a = 1\na++\n--a\na - -a"), "2:2");
  expect_contains(errors("a = 1\n++a"), "2:1 these are two signs");
}

Test(tandem_grammar, limits_the_depth_of_blocks) {
  expect_equal(errors(repeat("loop ", 200) + repeat("end ", 200)), "");
  expect_contains(errors(repeat("loop ", 20'000) + repeat("end ", 20'000)), "nested too deeply");
}

// Tangent's grammar: its trees, the words that are keywords only in places, the ';' after a '}', and its errors.

#include "tests/parse/support.h"

using namespace ta;
using namespace ta::test;

namespace {

Parsed file(std::string_view text) { return Parsed(text, Language::Tangent); }

// The statements start on line 2.
Parsed body(std::string_view statements) { return file("f => {\n" + std::string(statements) + "\n};"); }

// As `bracketed`, but a run is in [ ], a phrase in < >, and a symbol bare.
std::string shown(const ast::Program& program, ast::NodeId id) {
  if (!id) return "_";
  const ast::Node& node = program[id];
  if (!node.text.empty()) return node.text;
  std::string children;
  for (const ast::NodeId child : node.children) children += ' ' + shown(program, child);
  if (node.kind == ast::Kind::Run) return '[' + children.substr(1) + ']';
  if (node.kind == ast::Kind::Phrase) return '<' + children.substr(1) + '>';
  return '(' + std::string(name_of(node.kind)) + children + ')';
}

// Any diagnostics, and then the children unless there is an error.
std::string shown_children(const Parsed& parsed, const ast::Node& parent) {
  std::string out;
  for (const ast::NodeId id : parent.children) out += (out.empty() ? "" : " ") + shown(parsed.program, id);
  return parsed.messages() + out;
}

std::string declarations(std::string_view text) {
  const Parsed parsed = file(text);
  return parsed.diagnostics.has_errors() ? parsed.messages() : shown_children(parsed, parsed.unit());
}

std::string statements(std::string_view text) {
  const Parsed parsed = body(text);
  if (parsed.diagnostics.has_errors()) return parsed.messages();
  return shown_children(parsed, parsed.program[parsed.program[parsed.unit().children[0]].children[2]]);
}

void expect_one_error(const Parsed& parsed, std::string_view place, std::string_view words) {
  cr_expect(parsed.diagnostics.has_errors());
  expect_equal(parsed.places(), place);
  expect_contains(parsed.messages(), words);
}

}  // namespace

Test(tangent, finds_declarations) {
  expect_equal(declarations("using .a.b; namespace c.d { top speed: int = 1; } id => List<int>; go => {};"),
               "(using (path . a b)) (namespace (path _ c d) (field-declaration <top speed> [int] [1])) "
               "(type-definition <id> [List < int >]) (method <go> _ (block))");
  expect_equal(declarations(""), "");
}

Test(tangent, tells_parameters_from_other_parentheses) {
  expect_equal(declarations("(a b: int) += f((c: ~> 'd'), ()) => int {};"),
               "(method <(parameter <a b> [int]) + = f ( (parameter <c> [~> (symbol-type d)]) , ( ) )> [int] (block))");
}

Test(tangent, finds_the_members_of_classes_and_enums) {
  expect_equal(declarations("a => b with abstract goose goose class { (this).x: int; private { y => int; } };"),
               "(type-definition <a> [b with (class (goose) (abstract) (field-declaration <(this) . x> [int] _) "
               "(private (abstract-method <y> [int])))])");
  expect_equal(declarations("a => enum { (this) => {} values { +, b c } };"),
               "(type-definition <a> [(enum (values <+> <b c>) (method <(this)> _ (block)))])");
}

Test(tangent, leaves_statements_flat) {
  expect_equal(statements("if a <= 1.5 { g(this, \"s\"); } else {};"),
               "[if a < = 1.5 (block [g (parenthesized this , s)]) else (block)]");
  expect_equal(statements("each (x: int in xs) {}; a b: c -> d = e = 2; z: t;"),
               "[each (parenthesized x : int in xs) (block)] (variable <a b> [c - > d] [e = 2]) (variable <z> [t] _)");
  expect_equal(statements("f'(x) + g''; a [ b;"), "[f ' (parenthesized x) + g ' '] [a [ b]");
}

Test(tangent, finds_where_an_anonymous_method_starts) {
  expect_equal(statements("g (1) (a: t) (b: u) => v {} h;"),
               "[g (parenthesized 1) (lambda (parameters (parameter <a> [t]) (parameter <b> [u])) [v] (block)) h]");
  expect_equal(declarations("x: t = (a: t) => {};"),
               "(field-declaration <x> [t] [(lambda (parameters (parameter <a> [t])) _ (block))])");
}

Test(tangent, reserves_no_word) {
  expect_equal(declarations("using it => t; namespace: t; private class => t; values: t;"),
               "(type-definition <using it> [t]) (field-declaration <namespace> [t] _) "
               "(type-definition <private class> [t]) (field-declaration <values> [t] _)");
  expect_equal(statements("if seat = first class { g; }; this: goose = enum;"),
               "[if seat = first class (block [g])] (variable <this> [goose] [enum])");
  expect_equal(statements("k = class { x: t; };"), "[k = (class _ _ (field-declaration <x> [t] _))]");
}

Test(tangent, needs_no_semicolon_after_a_declarations_brace) {
  expect_equal(declarations("a => class {} b => {} c: t = {} d => class {} with class {}"),
               "(type-definition <a> [(class _ _)]) (method <b> _ (block)) (field-declaration <c> [t] [(block)]) "
               "(type-definition <d> [(class _ _) with (class _ _)])");
  expect_equal(declarations("a => class {} {}"), "(method <a> [(class _ _)] (block))");
  expect_equal(statements("x: t = {} g;"), "(variable <x> [t] [(block)]) [g]");
}

Test(tangent, warns_of_a_semicolon_missing_after_a_statements_brace) {
  expect_equal(statements("if a {} x: t; if b {}"),
               "2:7 a ';' is missing after this '}'\n2:21 a ';' is missing after this '}'\n"
               "[if a (block)] (variable <x> [t] _) [if b (block)]");
  expect_equal(statements("if a {} g;"), "[if a (block) g]");
}

Test(tangent, warns_of_names_that_are_not_meant) {
  expect_contains(statements("g\nx: t;"), "2:2 the name of a variable runs on here");
  expect_contains(statements("y = a ? b : c;"), "2:11 this ':' declares a variable");
}

Test(tangent, points_at_the_line_that_lacks_its_semicolon) {
  expect_one_error(file("using a\nf => {};"), "1:8", "expected ';' after 'a'");
  expect_one_error(file("x: t = 1\ny: t;"), "1:9", "expected ';' after '1'");
  expect_one_error(file("a => class {} with b\n(x: t) c => {};"), "1:21", "expected ';' after 'b'");
  expect_one_error(body("g 1\nx: t;"), "2:4", "expected ';' after '1'");
  expect_one_error(body("g 1"), "2:4", "expected ';' after '1'");
}

Test(tangent, knows_the_habits_of_csharp) {
  expect_one_error(file("void Main() { g; }"), "1:13", "a method is declared as in");
  expect_one_error(file("class A { }"), "1:9", "a class is declared as in");
  expect_one_error(file("a => class : b { };"), "1:12", "a class inherits as in");
  expect_one_error(file("a => enum { b, c };"), "1:18", "an enum lists its values");
  expect_one_error(file("int x = 5;"), "1:1", "this is not a declaration");
  expect_one_error(file("g(\"s\");"), "1:1", "this is not a declaration");
  expect_one_error(file("f(a: t, b: t) => {};"), "1:10", "each parameter has parentheses of its own");
  expect_one_error(file("f(a: t = 1) => {};"), "1:8", "no default value");
  expect_one_error(file("f(a: t): t {};"), "1:12", "a method has '=>'");
  expect_one_error(file("x: t, y: t;"), "1:8", "a declaration has one name");
  expect_one_error(body("x := 1;"), "2:4", "a type is needed");
  expect_one_error(body("g(x => x);"), "2:5", "an anonymous method has");
  expect_one_error(body("g((x: t) => x);"), "2:14", "an anonymous method has");
  expect_one_error(body("g => t {};"), "2:3", "cannot be declared inside a block");
  expect_one_error(body("y: t = a ? b : c;"), "2:14", "no '?:'");
  expect_one_error(body("return a ? 1 : 2;"), "2:14", "no '?:'");
  expect_one_error(body("for (i: t = 0; i < 3; i += 1) {};"), "2:14", "a counting loop");
}

Test(tangent, keeps_each_declaration_to_its_place) {
  expect_one_error(file("x: t; using a;"), "1:7", "before any declaration");
  expect_one_error(file("namespace a { using b; }"), "1:15", "outside any namespace");
  expect_one_error(file("private { }"), "1:9", "only a class or an enum");
  expect_one_error(file("a => class { private { private {} } };"), "1:24", "inside another");
  expect_one_error(file("a => class { values { b } };"), "1:14", "only an enum");
  expect_one_error(file("a => enum {};"), "1:6", "has no values");
  expect_one_error(file("a => enum { values {} };"), "1:21", "at least one value");
  expect_one_error(file("a => enum { values { b, } };"), "1:25", "after the ','");
  expect_one_error(file("a => enum { values { b } values { c } };"), "1:26", "only one");
  expect_one_error(file("a => enum { values { b } private { x: t; } };"), "1:36", "cannot have fields");
  expect_one_error(file("a => enum { values { b } (this) => t; };"), "1:26", "needs a body");
  expect_one_error(file("x (a: t): t;"), "1:3", "the name of a field");
  expect_one_error(file("f ((this): t) => {};"), "1:4", "the name of a parameter");
  expect_one_error(body("g;;"), "2:3", "nothing for this ';'");
}

Test(tangent, reports_lost_brackets) {
  expect_one_error(body("g(1;"), "2:4", "expected ')'");
  expect_one_error(file("f => {}; }"), "1:10", "has no '{'");
  expect_one_error(file("f => {\n  if a {\n    b;\n};\ng => {\n};"), "2:8", "has no '}'");
}

Test(tangent, goes_on_after_an_error) {
  expect_equal(file("f => {\n  x: = 1;\n  g(;\n};\nc => class {\n  y: ;\n};\nz => ;").places(), "2:6 3:5 6:6 8:6");
}

Test(tangent, limits_depth_but_not_length) {
  expect_contains(body(std::string(ast::max_depth, '(')).messages(), "nested too deeply");
  const Parsed parsed = body(std::string(size_t{2} * ast::max_depth, '-') + ';');
  expect_equal(parsed.messages(), "");
}

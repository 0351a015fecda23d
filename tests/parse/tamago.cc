// The trees that Tamago's filter and grammar make, and what they say of a text that has none.

#include "parse/ast/schema.h"
#include "tests/parse/support.h"

using namespace ta;
using namespace ta::test;

namespace {

// An application of a shape is shown in square brackets.
std::string tree(std::string_view text) { return Parsed(text, Language::Tamago).tree(); }
std::string errors(std::string_view text) { return Parsed(text, Language::Tamago).messages(); }
std::string places(std::string_view text) { return Parsed(text, Language::Tamago).places(); }
size_t count_statements(std::string_view text) {
  const Parsed parsed(text, Language::Tamago);
  return parsed.diagnostics.has_errors() ? 0 : parsed.unit().children.size();
}

std::string pattern(const std::string& text) {
  const std::string whole = tree("match x with | " + text + " => end");
  const std::string_view before = "(match x (case ";
  const std::string_view after = " - (block)))";
  return whole.starts_with(before) ? whole.substr(before.size(), whole.size() - before.size() - after.size()) : whole;
}

}  // namespace

Test(tamago_grammar, orders_the_five_shapes) {
  expect_equal(tree("a + not f(b) c d at: e put: g.h"), "[[a + [not [[(call f b) c] d]]] at: e put: (member h g)]");
  expect_equal(tree("if: a then: b; 1 ** 2 ** 3"), "[if: a then: b] [[1 ** 2] ** 3]");
  expect_equal(tree("a size is B.C or: d"), "[(is [a size] (member C B)) or: d]");
  expect_equal(tree("f(1)(2) { a }.(k)"), "(dynamic-member (extend (call (call f 1) 2) (field a a)) k)");
}

Test(tamago_grammar, lets_the_weakest_forms_take_all_that_follows) {
  expect_equal(tree("fun(a, _) -> a b: c"), "(lambda (parameters a _) [a b: c])");
  expect_equal(tree("!say: a ++ b; yield all a to: b"), "(perform [say: [a ++ b]]) (yield-all [a to: b])");
  expect_equal(tree("a map: fun(x) -> x b: c"), "[a map: (lambda (parameters x) [x b: c])]");
}

Test(tamago_grammar, narrows_a_yield_that_is_an_operand) {
  expect_equal(tree("yield 1 + 2"), "(yield [1 + 2])");
  expect_equal(tree("yield f(1, 2) a - yield 2 - 3"), "[[(yield [(call f 1 2) a]) - (yield 2)] - 3]");
  expect_equal(tree("yield 1 + 2 + yield 3"), "(yield [[1 + 2] + (yield 3)])");
  expect_equal(tree("yield all a + yield all yield b"), "[(yield-all a) + (yield-all (yield b))]");
  expect_equal(tree("(yield a, b + yield c)"), "(tuple (yield a) [b + (yield c)])");
  expect_equal(tree("yield !a + !b"), "(yield [(perform a) + (perform b)])");
}

Test(tamago_grammar, finds_signs) {
  expect_equal(tree("(n -1, n - -1, f(n)-1, n a -1, n b: -1_0, +2.5, -1 abs)"),
               "(tuple [n - 1] [n - -1] [(call f n) - 1] [[n a] - 1] [n b: -10] 2.5 [-1 abs])");
  expect_equal(tree("begin end -1; (begin end -1)"), "(block) -1 (parenthesized [(block) - 1])");
}

Test(tamago_grammar, keeps_holes_where_they_make_a_function) {
  expect_equal(tree("_ + _; f(_); _ is A; _ a b"), "[_ + _] (call f _) (is _ A) [[_ a] b]");
  expect_equal(places("_;\n(_);\n_.x;\n_(1);\n[_];\na is _;\n_ {}"), "1:1 2:2 3:1 4:1 5:2 6:6 7:1");
}

Test(tamago_grammar, builds_structures) {
  expect_equal(tree("(); (1); (1,); #(1); (1, 2,)"), "(tuple) (parenthesized 1) (tuple 1) (tuple 1) (tuple 1 2)");
  expect_equal(tree("[1,]; [...a]; [1, ...a b]"), "(list 1) (prepend (list) a) (prepend (list 1) [a b])");
  expect_equal(tree("{ a, b = 1, c : 2, (d): 3, end: e f: 4, }.end"),
               "(member end (object (field a a) (field b 1) (field c 2) (dynamic-field d 3) (field end [e f: 4])))");
}

Test(tamago_grammar, names_a_definition_by_its_shape) {
  expect_equal(tree("define a = 1; define f() = 1"), "(lazy a 1 -) (function f (parameters) 1 -)");
  expect_equal(tree("define a and _ = 1"), "(function _ and _ (parameters a _) 1 -)");
  expect_equal(tree("define not a = 1; define a b = 1"),
               "(function not _ (parameters a) 1 -) (function _ b (parameters a) 1 -)");
  expect_equal(tree("define a b: c d: e = begin 1 where 2 end"),
               "(function _ b: _ d: _ (parameters a c e) (block 1) (block 2))");
  expect_equal(
      tree("open A exposing b, not _, _ + _, _ c, d: _, _ e: _ f: _"),
      "(open A (exposed b) (exposed not _) (exposed _ + _) (exposed _ c) (exposed d: _) (exposed _ e: _ f: _))");
}

Test(tamago_grammar, reads_declarations) {
  expect_equal(tree("data A { x, end = 0 }"), "(data A (field-declaration x -) (field-declaration end 0))");
  expect_equal(tree("data U = A {} | B {}; effect E = | C {}"), "(union U (data A) (data B)) (effect E (data C))");
  expect_equal(tree("interface I(a) with requires M.J(a); method a b; method c(a) = 1 end"),
               "(interface I (parameters a) (requires (member J M) (roles a)) (required-method _ b (parameters a)) "
               "(method c (parameters a) 1))");
  expect_equal(tree("implement I(A.itself) with end"), "(implement I (roles (member itself A)))");
  expect_equal(tree("namespace a::b use tamago::prelude as P end"), "(import tamago::prelude P)");
}

Test(tamago_grammar, reads_patterns) {
  expect_equal(pattern("(a, (_), -1) is T as b"), "(as-pattern b (is-pattern (tuple-pattern a _ -1) T))");
  expect_equal(pattern("[^a + 1, ...[]]"), "(prepend-pattern (list-pattern (pin-pattern [a + 1])) (list-pattern))");
  expect_equal(pattern("A.B { c, d = {}, (e): f }"), "(record-pattern (member B A) (field-pattern c c) (field-pattern "
                                                     "d (record-pattern -)) (dynamic-field-pattern e f))");
  expect_equal(pattern("default"), "_");
  expect_equal(pattern("[default]"), "(list-pattern default)");
}

Test(tamago_grammar, ends_a_statement_with_its_block_form) {
  for (const std::string form : {"begin 1 end", "match a with | 1 => 2 end", "if a then 1 end", "process end", "do end",
                                 "handle 1 with | _ => 2 end", "for a in begin b end begin end", "repeat end",
                                 "repeat with a = if b then 1 end + 1, begin end", "fun(a) -> begin end"}) {
    for (const std::string start : {"", "let a = ", "define a b = ", "test \"t\" = ", "a <- "}) {
      cr_expect(count_statements(start + form + " (1)") == 2, "%s%s", start.c_str(), form.c_str());
      cr_expect(count_statements(start + form + "; (1)") == 2, "%s%s", start.c_str(), form.c_str());
    }
    cr_expect(count_statements("assert " + form + " (1)") == 1, "%s", form.c_str());
  }
  expect_equal(tree("continue with a = begin end + 1"), "(continue (bindings (binding a [(block) + 1])))");
}

Test(tamago_grammar, chains_else_if_only_on_one_line) {
  expect_equal(tree("if a then else if b then end"), "(if a (block) (if b (block) -))");
  expect_equal(tree("if a then else\nif b then end end"), "(if a (block) (block (if b (block) -)))");
}

Test(tamago_grammar, has_keywords_that_are_names_elsewhere) {
  expect_equal(tree("yield all; yield all - 1; yield all -1"), "(yield all) (yield [all - 1]) (yield-all -1)");
  expect_equal(tree("return a; default handler"), "[return a] [default handler]");
  expect_equal(tree("match p resume with | _ => end"), "(match [p resume] (case _ - (block)))");
  expect_equal(tree("handle resume with | _ => if a then return -1 end resume with return end"),
               "(handle (block resume) (case _ - (block (if a (block (return -1)) -) (resume return))))");
  expect_equal(tree("default handler h with | _ => return 1 end 2"),
               "(default-handler h (case _ - (block (return 1)))) 2");
  expect_equal(tree("open exposing exposing exposing"), "(open exposing (exposed exposing))");
}

Test(tamago_errors, refuse_mixed_operators_once) {
  expect_contains(errors("a * b + c * d"), "1:7 '*' and '+' cannot be mixed");
  expect_equal(places("a * b + c * d;\na + b is C;\na is B and c;\n(a + b) * not c * d"), "1:7 2:7 3:8");
}

Test(tamago_errors, refuse_what_is_repeated_or_misplaced) {
  expect_equal(errors("{ a, a: 2 }"), "1:6 the label 'a' is given twice\n  1:3 it is first given here\n");
  expect_equal(places("data A { x, x };\ndata U = B {} | B {};\nmatch 1 with | { a, a: b } => end"), "1:13 2:17 3:21");
  expect_contains(errors("begin use tamago::prelude as P end"), "a 'use' can only be at the top level");
  expect_contains(errors("do default handler h with | _ => end end"), "only be at the top level");
  expect_contains(errors("1; namespace a"), "1:4 a 'namespace' can only be the first thing");
  expect_equal(places("implement A(B) with\nmethod a b;\nrequires C(a) end"), "2:10 3:1");
}

Test(tamago_errors, find_a_missing_semicolon) {
  expect_equal(errors("let a = 1\nlet b = 2"), "1:10 expected ';' after '1'\n");
  expect_equal(errors("let a = 1\nprint(a)"), "1:10 expected ';' at the end of this statement\n");
  expect_equal(errors("data A {}\ndata B {}"), "1:10 expected ';' after '}'\n");
  expect_contains(errors("let a = xs\n  first.name"), "2:8 'first' is a postfix call");
}

Test(tamago_errors, find_the_block_that_lost_its_end) {
  expect_equal(errors("define f() = begin\n  if a then\n    1\nend\nf()"), "2:3 this 'if' has no 'end'\n");
  expect_equal(errors("print(if a then 1);"), "1:7 this 'if' has no 'end'\n");
  expect_contains(errors("implement A(B) with\n  method a b = begin\n    1\n  method a c = 2;\nend"),
                  "2:16 this 'begin'");
  expect_equal(errors("1 end"), "1:3 this 'end' has nothing to close\n");
}

Test(tamago_errors, name_a_keyword_that_is_used_as_a_name) {
  for (const char* text : {"let end = 1; f()", "define f(test) = 1", "let a = open;", "process <- 1"}) {
    const Parsed parsed(text, Language::Tamago);
    expect_contains(parsed.messages(), "is a keyword, so it cannot be used as a name");
    cr_expect(parsed.diagnostics.all().size() == 1, "%s", text);
  }
}

Test(tamago_errors, say_what_to_write) {
  const std::pair<const char*, const char*> cases[] = {
      {"let a = begin 1 end + 2", "1:21 the statement ended at the 'end'"},
      {"f(-x)", "write '0 - x'"},
      {"a = 1", "assign with '<-'"},
      {"if a<-1 then end", "write '< -'"},
      {"xs[1]", "'xs at: 1'"},
      {"a at: symbol: b", "1:7 an operand that starts with 'symbol:' needs parentheses"},
      {"return 5", "1:1 'return' only leaves a handler's case"},
      {"let mut a = 1", "write 'let mutable'"},
      {"if a then 1 elif b then 2 end", "1:13 Tamago has no 'elif'"},
      {"let (a, b) = c", "a 'let' binds one name"},
      {"fun(a) -> assert a", "'assert' is a statement"},
      {"match a with 1 => 2 end", "each case starts with '|'"},
      {"match a with | B.C => 2 end", "a tag in a pattern needs '{}'"},
      {"begin 1 where 2 end", "a 'where' belongs inside"},
      {"if a 1 end", "expected 'then' before '1'"},
  };
  for (const auto& [text, advice] : cases) expect_contains(errors(text), advice);
}

Test(tamago_errors, are_each_reported_once) {
  expect_equal(places("f(1;\ndefine g() = begin\n  a +;\n  [,];\nend\nh(,)"), "1:4 3:6 4:4 6:3");
  expect_equal(places("match a with\n| 1 2 => f();\n| 3 => g();\nend\nh(,)"), "2:5 5:3");
  expect_equal(places("for a in b c(a) end\nh(,)"), "1:13 2:3");
  expect_equal(places("interface A(a) with\nlet b = 1;\nmethod ;\nend\nh(,)"), "1:20 3:8 5:3");
  expect_equal(places("handle 1 end\nf();"), "1:10");
}

Test(tamago_grammar, limits_the_depth_of_blocks) {
  expect_equal(errors(repeat("begin ", 200) + repeat("end ", 200)), "");
  expect_contains(errors(repeat("begin ", 30'000) + repeat("end ", 30'000)), "nested too deeply");
}

Test(tamago_schema, holds_a_shape_to_its_operands) {
  const Parsed parsed("a at: b", Language::Tamago);
  ast::Node node = parsed.program[parsed.unit().children[0]];
  const auto is_valid = [&](const char* text) {
    node.text = text;
    return !find_violation(parsed.program, node, *find_shape(Language::Tamago, node.kind));
  };
  for (const char* text : {"_ at: _", "_ + _", "a: _ b-c: _"}) cr_expect(is_valid(text), "%s", text);
  for (const char* text : {"", "at", "_ at", "_ % _", "_ a: _ b: _", "_ a: _ ", "_ @a: _", "_ a_b: _"}) {
    cr_expect(!is_valid(text), "%s", text);
  }
}

Test(tamago_schema, names_each_kind_as_the_other_languages_do) {
  for (unsigned number = 0; number <= UINT8_MAX; ++number) {
    const auto kind = static_cast<ast::Kind>(number);
    for (const LanguageInfo& row : languages) {
      if (const ast::Shape* shape = find_shape(row.language, kind)) cr_expect(shape->name == name_of(kind));
    }
  }
}

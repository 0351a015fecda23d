// What Tachyon's names may mean, and what is said when they mean nothing.

#include "tests/check/support.h"

using namespace ta;
using namespace ta::test;

namespace {

std::string messages_for(std::string_view text) { return Checked(text).messages(); }

}  // namespace

Test(names, that_are_in_scope_are_accepted) {
  for (const char* text : {
           "f(); def f() {}",
           "def f() { return later; } var later = 1;",
           "var f = lambda() f();",
           "var x = 1; { var x = x + 1; }",
           "var Math = 1;",
           "for (var i = 0; i < 1; i = i + 1) {} var i = 0;",
           "try {} catch (e) { e.throw(); }",
       }) {
    expect_equal(messages_for(text), "");
  }
}

Test(names, that_are_undeclared_are_each_reported) {
  expect_equal(messages_for("apple;\nbanana = 1;"), "1:1 nothing is named 'apple' here\n"
                                                    "  1:1 a variable is declared as in 'var apple = ...;'\n"
                                                    "2:1 nothing is named 'banana' here\n"
                                                    "  2:1 a variable is declared as in 'var banana = ...;'\n");
}

Test(names, end_with_their_scopes) {
  for (const char* text : {"{ var gone = 1; }\ngone;", "def f(gone) {}\ngone;", "try {} catch (gone) {}\ngone;",
                           "for (var gone = 0; false; 0) {}\ngone;", "{ def gone() {} }\ngone();"}) {
    expect_contains(messages_for(text), "2:1 nothing is named 'gone' here");
  }
}

Test(names, that_are_misspelt_get_a_suggestion) {
  expect_contains(messages_for("var total = 0;\ntotl;"), "  1:5 did you mean 'total'?");
  expect_contains(messages_for("system.print(1);"), "did you mean 'System'?");
  expect_contains(messages_for("null;"), "'nil'");
}

Test(names, cannot_be_used_before_their_declarations) {
  expect_equal(messages_for("x;\nvar x = 1;"), "1:1 'x' is used before its declaration\n  2:5 it is declared here\n");
  expect_contains(messages_for("var x = x;"), "1:9 'x' is used before its declaration");
}

Test(names, are_declared_once_in_a_scope) {
  for (const char* text :
       {"var x = 1; var\nx = 2;", "def x() {} var\nx = 2;", "def f(x,\nx) {}", "def f(x) { var\nx = 1; }"}) {
    const Checked checked(text);
    cr_expect(checked.diagnostics.has_errors(), "%s", text);
    cr_expect(checked.messages().starts_with("2:1 'x'"), "%s", checked.messages().c_str());
    expect_contains(checked.messages(), "\n  1:");
  }
}

Test(diagnostics, refuse_return_at_the_top_level) {
  expect_contains(messages_for("if (true) { return; }"), "1:13 'return' is outside a function");
}

Test(diagnostics, warn_of_a_repeated_key) {
  const Checked checked("var o = {a: 1, a: 2};");
  cr_expect(!checked.diagnostics.has_errors());
  expect_equal(checked.messages(), "1:16 the key 'a' is given twice; the last value counts\n"
                                   "  1:10 it is first given here\n");
}

Test(diagnostics, warn_of_a_member_only_if_it_looks_misspelt) {
  const Checked checked("[].lenght();");
  cr_expect(!checked.diagnostics.has_errors());
  expect_equal(checked.messages(), "1:4 no object has a member named 'lenght'\n  1:4 did you mean 'length'?\n");
  expect_equal(messages_for("[].lenght(); Vec.lenght = nil;"), "");
  expect_equal(messages_for("[].unlike_any_other;"), "");
}

Test(diagnostics, leave_failures_to_the_run) {
  expect_equal(messages_for("1 + \"a\"; nil(); if (1) {} def f(a) {} f();"), "");
}

Test(diagnostics, are_limited_and_leave_no_code) {
  const Checked checked(repeat("missing;\n", 100));
  cr_expect_eq(checked.diagnostics.all().size(), Diagnostics::limit);
  cr_expect(checked.module.functions.empty());
}

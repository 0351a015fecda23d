// The IR that Tachyon's constructs become. What it does when run is left to the tests of whole programs.

#include <algorithm>

#include "tests/check/support.h"

using namespace ta;
using namespace ta::test;
using ir::Op;

namespace {

const ir::Function& function_named(const Checked& checked, std::string_view name) {
  const auto& functions = checked.module.functions;
  const auto found =
      std::find_if(functions.begin(), functions.end(), [&](const auto& each) { return each.name == name; });
  cr_assert(found != functions.end());
  return *found;
}

// "OP@COLUMN " for each instruction of the function f that has one of the ops.
std::string uses_in_f(std::string_view text, std::initializer_list<Op> ops) {
  const Checked checked(text);
  std::string uses;
  ir::for_each_instruction(function_named(checked, "f"), [&](const ir::Instruction& instruction) {
    if (std::find(ops.begin(), ops.end(), instruction.op) == ops.end()) return;
    uses += std::string(info_of(instruction.op).name) + '@' +
            std::to_string(position_of(checked.module.sources, instruction.site).column) + ' ';
  });
  return uses;
}

size_t count_of(Op op, const ir::Function& function) {
  size_t count = 0;
  ir::for_each_instruction(function, [&](const ir::Instruction& each) { count += each.op == op ? 1 : 0; });
  return count;
}

}  // namespace

Test(lowering, fills_its_roles) {
  const Checked checked("");
  expect_equal(checked.module.runtime, "tachyon");
  const ir::Module& module = checked.module;
  cr_expect(module.setup && module.main && module.make_exception && module.explain_exception);
}

Test(lowering, checks_operands_at_the_operator_after_both_are_evaluated) {
  expect_equal(uses_in_f("def f(a, b) { a() + b(); }", {Op::CallValue, Op::Require, Op::FloatAdd}),
               "call.value@15 call.value@21 require@19 require@19 float.add@19 ");
}

Test(lowering, looks_up_a_method_before_its_arguments) {
  expect_equal(uses_in_f("def f(o) { o.at(o.msg); }", {Op::MemberGet, Op::CallValue}),
               "member.get@14 member.get@19 call.value@14 ");
}

Test(lowering, does_bitwise_work_on_integers) {
  expect_equal(uses_in_f("def f(a, b) { a & b; }", {Op::Truncate, Op::And, Op::Convert}),
               "truncate@17 truncate@17 and@17 convert@17 ");
}

Test(lowering, makes_proto_the_link) {
  expect_equal(uses_in_f("def f(o) { o.proto = o.proto; }", {Op::LinkGet, Op::MemberGet}), "link.get@24 ");
  cr_expect_eq(count_of(Op::LinkSet, function_named(Checked("def f(o) { o.proto = nil; }"), "f")), 1);
}

Test(lowering, branches_on_a_condition_without_making_its_value) {
  const Checked checked("def f(a, b, c) { if (a && !b || c) {} }");
  cr_expect_eq(count_of(Op::Branch, function_named(checked, "f")), 3);
  cr_expect_eq(count_of(Op::Not, function_named(checked, "f")), 0);
}

Test(lowering, gives_a_cell_only_to_a_captured_variable_that_changes) {
  const Checked checked("def reads(x) { return lambda() x; }"
                        "def writes(x) { return lambda() x = 1; }"
                        "def alone(x) { x = 1; }");
  cr_expect_eq(count_of(Op::CellNew, function_named(checked, "reads")), 0);
  cr_expect_eq(count_of(Op::CellNew, function_named(checked, "writes")), 1);
  cr_expect_eq(count_of(Op::CellNew, function_named(checked, "alone")), 0);
}

Test(lowering, guards_only_the_body_of_a_try) {
  const Checked checked("def f(g) { g(); try { g(); } catch (e) { g(); } g(); }");
  std::string guarded;
  for (const ir::Block& block : function_named(checked, "f").blocks) {
    for (const ir::Instruction& each : block.instructions) {
      if (each.op == Op::CallValue && block.handler) guarded += line_and_column(checked.module.sources, each.site);
    }
  }
  expect_equal(guarded, "1:23");
}

Test(lowering, never_has_a_function_of_the_prelude_fail_there) {
  const Checked checked("def f() {}");
  cr_expect(!function_named(checked, "f").borrows_site);
  const ir::Function& pop = function_named(checked, "pop");
  cr_expect(pop.borrows_site);
  ir::for_each_instruction(pop, [](const ir::Instruction& each) { cr_expect(!each.site); });
}

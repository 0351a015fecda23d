// Who calls whom, and who may be called again before returning.

#include "opt/analysis/call_graph.h"

#include "tests/check/support.h"

using namespace ta;
using namespace ta::ir;
using namespace ta::test;
using opt::CallGraph;

namespace {

// Function n calls the functions callees[n].
Module module_of(const std::vector<std::vector<size_t>>& callees) {
  Module module;
  for (const std::vector<size_t>& calls : callees) {
    Block block;
    for (const size_t callee : calls) block.instructions.push_back({.op = Op::Call, .immediate = FunctionId(callee)});
    module.functions[module.functions.add({})].blocks.add(block);
  }
  return module;
}

const Instruction& instruction_of(const Module& module, size_t function, size_t index) {
  return module.functions[FunctionId(function)].blocks[Function::entry].instructions[index];
}

}  // namespace

Test(call_graph, puts_callees_first) {
  const CallGraph calls(module_of({{2, 1, 1}, {}, {1}}), CallGraph::Calls::Direct);
  cr_expect(calls.callees_first() == (std::vector{FunctionId(1), FunctionId(2), FunctionId(0)}));
  cr_expect_eq(calls.direct_calls_of(FunctionId(1)), 3);
  cr_expect_eq(calls.direct_calls_of(FunctionId(0)), 0);
}

Test(call_graph, finds_cycles) {
  const Module module = module_of({{1}, {2}, {1, 3}, {3, 4}, {}});
  const CallGraph calls(module, CallGraph::Calls::Direct);
  std::string recursive;
  for (const FunctionId id : module.functions.ids()) recursive += calls.is_recursive(id) ? 'y' : 'n';
  expect_equal(recursive, "nyyyn");
  cr_expect(calls.may_recur(FunctionId(2), instruction_of(module, 2, 0)));
  cr_expect(!calls.may_recur(FunctionId(2), instruction_of(module, 2, 1)));
}

Test(call_graph, lets_a_call_of_a_value_reach_any_closure) {
  const Module module = verified_module(R"(
    function @apply -> any {
    ^entry(%self: closure, %callee: any):
      %result = call.value %callee, %callee
      return %result
    }
    function @outside -> void {
    ^entry(%callee: any):
      %result = call.value %callee
      %closure = closure.new @apply
      return
    })");
  const CallGraph all(module, CallGraph::Calls::All);
  cr_expect(all.has_closures(FunctionId(0)) && !all.has_closures(FunctionId(1)));
  cr_expect(all.may_recur(FunctionId(0), instruction_of(module, 0, 0)));
  cr_expect(!all.may_recur(FunctionId(1), instruction_of(module, 1, 0)));
  cr_expect(!CallGraph(module, CallGraph::Calls::Direct).is_recursive(FunctionId(0)));
}

Test(call_graph, of_a_long_ring_needs_no_deep_recursion) {
  std::vector<std::vector<size_t>> callees(100'000);
  for (size_t i = 0; i < callees.size(); ++i) callees[i] = {(i + 1) % callees.size()};
  cr_expect(CallGraph(module_of(callees), CallGraph::Calls::Direct).is_recursive(FunctionId(0)));
}

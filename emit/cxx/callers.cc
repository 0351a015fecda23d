// A call without a site is not in the source: it is a prelude's, or joins the pieces of one function.
#include "emit/cxx/callers.h"

namespace ta::emit {

using namespace ir;

Callers::Callers(const Module& module, const opt::CallGraph& graph)
    : module_(module), functions_(module.functions.size()) {
  const opt::CallGraph direct(module, opt::CallGraph::Calls::Direct);
  for (const FunctionId id : module.functions.ids()) {
    functions_[id].may_fail_within = graph.is_recursive(id);
    functions_[id].can_name_caller =
        direct.direct_calls_of(id) == 1 && !direct.has_closures(id) && !direct.is_recursive(id);
  }
  for_each_entry_point(module, [&](FunctionId id) { functions_[id].can_name_caller = false; });
  for (const FunctionId id : direct.callees_first())
    for_each_instruction(module.functions[id], [&](const Instruction& instruction) { survey(id, instruction); });
}

void Callers::survey(FunctionId id, const Instruction& instruction) {
  Info& info = functions_[id];
  if (instruction.site && can_fail(module_, instruction) && instruction.op != Op::Call) info.may_fail_within = true;
  if (instruction.op == Op::Call) {
    const FunctionId callee = instruction.get<FunctionId>();
    if (functions_[callee].can_name_caller) functions_[callee].only_call = {id, &instruction};
    info.may_fail_within |=
        functions_[callee].may_fail_within || (instruction.site && module_.functions[callee].borrows_site);
  }
  // What fails behind such a call knows nothing of this function's caller, whose call must then be marked. Nor need
  // what is thrown again, which a closure may have caught.
  if (instruction.op == Op::ThrowAt || (!instruction.site && hides_callers(instruction))) {
    info.may_fail_within = true;
    info.can_name_caller = false;
  }
}

bool Callers::hides_callers(const Instruction& call) const {
  if (call.op != Op::Call) return call.op == Op::CallValue;
  const Info& callee = functions_[call.get<FunctionId>()];
  return callee.may_fail_within && !callee.can_name_caller;
}

Callers::Call Callers::only_call_of(FunctionId function) const {
  Call call = functions_[function].only_call;
  while (call.caller && !call.instruction->site) call = functions_[call.caller].only_call;
  return call;
}

bool Callers::needs_marker(const Instruction& call) const {
  return module_.environment != Environment::Freestanding && call.site && hides_callers(call);
}

}  // namespace ta::emit

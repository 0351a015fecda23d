// A closure's function must take and give `any`. Where one is also called directly, its body moves to a function
// for those calls, whose signature is free to change, and the closure keeps an entry that calls that.
#include "opt/analysis/call_graph.h"
#include "opt/edit/rewriter.h"
#include "opt/passes/passes.h"

namespace ta::opt {
namespace {

using namespace ir;

void make_entry(Module& module, Function& entry, FunctionId body) {
  const size_t count = entry.parameters().size();
  entry.values.clear();
  entry.locals.clear();
  entry.blocks.clear();
  Builder builder(module, entry);

  builder.enter(builder.add_block());
  for (size_t i = 0; i < count; ++i) builder.add_parameter(Function::entry, i == 0 ? Type::Closure : Type::Any);
  builder.emit(Op::Return, {builder.emit(Op::Call, entry.parameters(), body)});
}

}  // namespace

bool separate_entries(Module& module) {
  const CallGraph calls(module, CallGraph::Calls::Direct);
  IdVector<FunctionId, FunctionId> bodies(module.functions.size());
  for (const FunctionId id : bodies.ids()) {
    if (!calls.has_closures(id) || calls.direct_calls_of(id) == 0) continue;
    Function body = module.functions[id];
    body.captures = body.optional = 0;
    bodies[id] = module.functions.add(std::move(body));
    make_entry(module, module.functions[id], bodies[id]);
  }
  for (Function& function : module.functions) {
    for_each_instruction(function, [&](Instruction& instruction) {
      if (instruction.op != Op::Call) return;
      const FunctionId callee = instruction.get<FunctionId>();
      if (bodies.contains(callee) && bodies[callee]) instruction.immediate = bodies[callee];
    });
  }
  return module.functions.size() > bodies.size();
}

}  // namespace ta::opt

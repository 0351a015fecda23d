#include "opt/edit/retype.h"

#include "opt/analysis/call_graph.h"
#include "opt/edit/rewriter.h"

namespace ta::opt {
namespace {

using namespace ir;
using Verdict = Rewriter::Verdict;

// Gives each parameter that changes type a new value. Returns the old value of each new one.
IdVector<ValueId, ValueId> retype_parameters(Function& function, FunctionId id, bool is_fixed,
                                             const Retyping& retyping) {
  IdVector<BlockId, bool> stays(function.blocks.size());
  stays[Function::entry] = is_fixed;
  for (const Block& block : function.blocks) {
    if (block.handler) stays[block.handler->target] = true;
  }
  IdVector<ValueId, ValueId> old_values(function.values.size());
  for (const BlockId block : function.blocks.ids()) {
    if (stays[block]) continue;
    for (ValueId& parameter : function.blocks[block].parameters) {
      const Type type = retyping.parameter(id, parameter);
      if (type == function.type_of(parameter)) continue;
      old_values.add(parameter);
      parameter = function.values.add({type, function.values[parameter].name});
    }
  }
  return old_values;
}

// The declarations have their new types already, so whatever disagrees with one is converted.
bool adapt(Module& module, Function& function, const IdVector<ValueId, ValueId>& old_values, const Retyping& retyping) {
  Rewriter rewriter(module, function);
  const auto fit = [&](ValueId value, Type type) {
    return rewriter.type_of(value) == type ? value : retyping.convert(rewriter, value, type);
  };
  const auto at_start = [&](BlockId block) {
    for (const ValueId parameter : Values(function.blocks[block].parameters)) {
      if (const ValueId old = old_values[parameter])
        rewriter.substitution.replace(old, fit(parameter, function.type_of(old)));
    }
  };
  const auto visit = [&](Instruction& instruction) {
    for (Edge& edge : instruction.edges) {
      for (size_t i = 0; i < edge.arguments.size(); ++i) {
        edge.arguments[i] = fit(edge.arguments[i], function.type_of(function.blocks[edge.target].parameters[i]));
      }
    }
    const Op op = instruction.op;
    if (op != Op::Call && op != Op::Return && op != Op::GlobalGet && op != Op::GlobalSet) return Verdict::Keep;
    const Signature signature = declared_signature(module, function, instruction);
    for (size_t i = 0; i < instruction.operands.size(); ++i) {
      instruction.operands[i] = fit(instruction.operands[i], signature.parameters[i]);
    }
    if (!instruction.result || function.type_of(instruction.result) == signature.result) return Verdict::Keep;
    const ValueId result = rewriter.emit(op, instruction.operands, instruction.immediate);
    return rewriter.replace(instruction, fit(result, function.type_of(instruction.result)));
  };
  return rewriter.run(visit, at_start);
}

}  // namespace

IdVector<FunctionId, bool> find_fixed_signatures(const Module& module) {
  const CallGraph calls(module, CallGraph::Calls::Direct);
  IdVector<FunctionId, bool> fixed;
  for (const FunctionId id : module.functions.ids()) fixed.add(calls.has_closures(id));
  for_each_entry_point(module, [&](FunctionId id) { fixed[id] = true; });
  return fixed;
}

bool retype(Module& module, const Retyping& retyping) {
  const IdVector<FunctionId, bool> fixed = find_fixed_signatures(module);
  IdVector<FunctionId, IdVector<ValueId, ValueId>> old_values;
  for (const FunctionId id : module.functions.ids()) {
    old_values.add(retype_parameters(module.functions[id], id, fixed[id], retyping));
    if (!fixed[id]) module.functions[id].result = retyping.result(id);
  }
  for (const GlobalId id : module.globals.ids()) module.globals[id].type = retyping.global(id);

  bool changed = false;
  for (const FunctionId id : module.functions.ids())
    changed |= adapt(module, module.functions[id], old_values[id], retyping);
  return changed;
}

}  // namespace ta::opt

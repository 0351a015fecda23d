// How a failure will learn the calls that led to it: see rt/core/trace.h.
#pragma once

#include "check/ir/module.h"
#include "opt/analysis/call_graph.h"

namespace ta::emit {

class Callers {
 public:
  Callers(const ir::Module& module, const opt::CallGraph& graph);

  struct Call {
    ir::FunctionId caller;
    const ir::Instruction* instruction = nullptr;
  };

  // The call in the source that every run of the function comes from; or none.
  Call only_call_of(ir::FunctionId function) const;

  // Whether the call must be marked, as nothing else would tell a failure that it came through here.
  bool needs_marker(const ir::Instruction& call) const;

 private:
  struct Info {
    Call only_call;
    bool can_name_caller = false;
    bool may_fail_within = false;  // At a site of its own or of a callee's, and not at one that it has borrowed.
  };

  void survey(ir::FunctionId id, const ir::Instruction& instruction);
  bool hides_callers(const ir::Instruction& call) const;

  const ir::Module& module_;
  IdVector<ir::FunctionId, Info> functions_;
};

}  // namespace ta::emit

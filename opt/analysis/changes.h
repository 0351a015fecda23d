// Which containers an instruction or a function may change.
#pragma once

#include "opt/analysis/call_graph.h"
#include "opt/analysis/reach.h"

namespace ta::opt {

class Changes {
 public:
  Changes(const ir::Module& module, const Facts& facts, const CallGraph& calls);

  // By the instruction itself: for a direct call, ask about its callee.
  Reach by(ir::FunctionId id, const ir::Instruction& instruction) const;
  // By the function, and all that it calls.
  const Reach& by(ir::FunctionId id) const { return by_function_[id]; }

 private:
  const ir::Module& module_;
  const Facts& facts_;
  IdVector<ir::FunctionId, Reach> by_function_;
};

}  // namespace ta::opt

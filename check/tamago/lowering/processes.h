// Processes, each of which is a function that takes one step.
#pragma once

#include "check/common/coroutine.h"
#include "check/tamago/lowering/code.h"

namespace ta::check::tamago {

// The value of a `process` block.
ir::ValueId process(Code& code, ast::NodeId id);

// The function of that block, which takes the instance and the reply.
class ProcessStep {
 public:
  explicit ProcessStep(Code& code) : code_(code), builder_(code.builder), coroutine_(code.builder, code.parameter(0)) {}

  void lower(ast::NodeId body);
  ir::ValueId yield(ir::ValueId value);
  ir::ValueId yield_all(ir::ValueId source);

 private:
  Code& code_;
  ir::Builder& builder_;
  Coroutine coroutine_;
};

}  // namespace ta::check::tamago

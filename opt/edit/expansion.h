// Builds a function's body in place of a call of it.
#pragma once

#include "check/ir/builder.h"

namespace ta::opt {

// Gives the call's result. The builder has appended the instructions that give the call's operands.
ir::ValueId expand_call(ir::Builder& builder, const ir::Function& callee, const ir::Instruction& call);

}  // namespace ta::opt

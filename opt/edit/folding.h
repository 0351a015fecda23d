// Simplifies an instruction by looking at those that give its operands: constants, conversions that cancel, and
// closures that are used where they are made. Algebra on machine types is left to the C++ compiler.
#pragma once

#include "check/ir/builder.h"

namespace ta::opt {

// A value that stands for the instruction's result, built if need be; none if nothing simpler is known. The builder
// is about to append the instruction, and has appended those that give its operands.
ir::ValueId fold_value(ir::Builder& builder, const ir::Instruction& instruction);

// Takes the negations off a branch's condition, and makes a jump of one that can go only one way. Says if it did.
bool fold_branch(ir::Builder& builder, ir::Instruction& branch);

}  // namespace ta::opt

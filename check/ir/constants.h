// Works out an op on constant operands, with the very functions that the runtime would use.
#pragma once

#include <optional>

#include "check/ir/module.h"

namespace ta::ir {

// The operands and the result are the immediates of `integer` and `float` instructions. An op of one operand ignores
// `right`. Nothing if the op is not arithmetic, or would fail.
std::optional<Immediate> evaluate_constant(Op op, Type operand, Type result, const Immediate& left,
                                           const Immediate& right);

}  // namespace ta::ir

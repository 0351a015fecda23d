// Works out an op on constant operands, with the very functions that the runtime would use.
#pragma once

#include <optional>

#include "check/ir/module.h"

namespace ta::opt {

// The operands and the result are the immediates of `integer` and `float` instructions. An op of one operand ignores
// `right`. Nothing if the op is not arithmetic, or would fail.
std::optional<ir::Immediate> evaluate_constant(ir::Op op, ir::Type operand, ir::Type result, const ir::Immediate& left,
                                               const ir::Immediate& right);

}  // namespace ta::opt

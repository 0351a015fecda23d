// The intrinsics of Tachyon's prelude. Their operands are checked, with a message in the name of the prelude's
// function. Tachyon has only doubles, so an integer operand must be a whole number, and an integer result becomes one.
#pragma once

#include <optional>
#include <span>
#include <string_view>

#include "check/ir/builder.h"

namespace ta::check::tachyon {

// As `check::lower_intrinsic`.
std::optional<ir::ValueId> lower_intrinsic(ir::Builder& builder, std::string_view name,
                                           std::span<const ir::ValueId> arguments);

}  // namespace ta::check::tachyon

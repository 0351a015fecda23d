// The intrinsics of Tandem's prelude.
#pragma once

#include <optional>
#include <span>
#include <string_view>

#include "check/ir/builder.h"
#include "check/tandem/context.h"

namespace ta::check::tandem {

// As `check::lower_intrinsic`.
std::optional<ir::ValueId> lower_intrinsic(ir::Builder& builder, const Context& context, std::string_view name,
                                           std::span<const ir::ValueId> arguments);

}  // namespace ta::check::tandem

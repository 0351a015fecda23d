// The calls through which Tachyon's prelude reaches IR ops and the runtime's primitives, such as `@vector.get(v, i)`.
// Tachyon has only doubles, so an integer operand must be a whole number, and an integer result becomes a double.
#pragma once

#include <optional>
#include <span>
#include <string_view>

#include "check/ir/builder.h"

namespace ta::check::tachyon {

struct IntrinsicCall {
  std::string_view name;  // Without its '@'.
  std::span<const ir::ValueId> operands;
  std::optional<std::string_view> message;  // The last argument, if that is a string literal.
};

// Nothing if there is no such intrinsic, or it takes other arguments.
std::optional<ir::ValueId> lower_intrinsic(ir::Builder& builder, const IntrinsicCall& call);

}  // namespace ta::check::tachyon

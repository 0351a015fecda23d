// A method of the prelude whose body is `@intrinsic "name";` is an op of the IR, a primitive of the runtime, or one of
// a few things that the compiler makes. Those that run blocks or declare variables are left to expand.h.
#pragma once

#include <string_view>

#include "check/tangent/lowering/values.h"

namespace ta::check::tangent {

// The arguments and the result are converted as the method's signature says.
ValueId emit_intrinsic(Builder& builder, const Expression& call, std::string_view name, Values arguments);

}  // namespace ta::check::tangent

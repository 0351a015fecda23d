// From expanded code to IR.
#pragma once

#include <span>

#include "check/tangent/lowering/operations.h"

namespace ta::check::tangent {

// What methods.h asks for as an EmitBody.
ValueId emit_body(Output& output, Builder& builder, Phrase& phrase, std::span<const Input> inputs);

}  // namespace ta::check::tangent

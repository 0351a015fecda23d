// The calls through which a prelude reaches IR ops and the runtime's primitives, such as `@vector.get(v, i)`.
//
// An intrinsic is named as a primitive is, or an op. An op that works on several types has `int.` or `float.` before
// its name; an op's text is its last argument, as a literal; `is.KIND` tests for a kind; and `fail.KIND` fails as one.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "check/ir/builder.h"
#include "check/ir/primitives.h"

namespace ta::check {

// Thrown if the prelude does not have what a checker counts on, as can happen only to a stream that was tampered with.
struct BrokenPrelude {
  std::string name;
};

// How a language's values become an intrinsic's operands, and its result one of them.
struct Conventions {
  ir::ValueId (*to_operand)(ir::Builder&, ir::ValueId, ir::Type);
  ir::ValueId (*from_result)(ir::Builder&, ir::ValueId);  // It is given none for void.
};

// For a language with unbounded integers whose prelude tests kinds for itself: nothing is checked.
extern const Conventions trusting_conventions;

// `name` is without its '@'. Nothing if there is no such intrinsic, or it takes other arguments.
std::optional<ir::ValueId> lower_intrinsic(ir::Builder& builder, const Conventions& conventions, std::string_view name,
                                           std::span<const ir::ValueId> arguments);

}  // namespace ta::check

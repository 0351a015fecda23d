// The runners of the ops that ops.def spells in C++. write_steps.cc makes them from those spellings, during the build.
#pragma once

#include <span>

#include "check/ir/ops.h"
#include "emit/run/step.h"

namespace ta::run {

// What a runner is made for.
struct Variant {
  ir::Op op;
  bool proven;                    // Only if the op has a second spelling.
  std::array<ir::Type, 4> types;  // The result's and then the operands', but for an op that takes any number.
  uint8_t kind = rt::kind_count;  // The one kind of its immediate, if it has just one.

  auto operator<=>(const Variant&) const = default;  // NOLINT(modernize-use-nullptr)
};

struct Spelled {
  Variant variant;
  Runner runner;
};

// In order.
extern const std::span<const Spelled> spelled_runners;

constexpr bool takes_list(const ir::OpInfo& info) {
  return info.operands[0].form == ir::TypeRule::Form::Repeated || info.operands[1].form == ir::TypeRule::Form::Repeated;
}

// These need no runner, or have one of control.h. Any other op must have a spelling.
constexpr bool is_translated_by_hand(ir::Op op) {
  using enum ir::Op;
  return is_constant(op) || op == LocalGet || op == LocalSet || op == Refine || op == Unlikely || op == ForeignGet ||
         op == ForeignSet || op == Call || op == CallPrimitive || op == Jump || op == Branch || op == Return;
}

}  // namespace ta::run

// The literals that several languages lower alike.
#pragma once

#include <functional>
#include <string_view>

#include "check/ir/builder.h"

namespace ta::check {

// A vector of what `element` gives for each index in turn.
ir::ValueId vector_literal(ir::Builder& builder, size_t count, const std::function<ir::ValueId(size_t)>& element);

// The negative of a number that is a constant, so that `-1` is one too; none for any other value.
ir::ValueId negated_constant(ir::Builder& builder, ir::ValueId value);

// An `int`, from digits of that base.
ir::ValueId unbounded_literal(ir::Builder& builder, std::string_view digits, unsigned base);

}  // namespace ta::check

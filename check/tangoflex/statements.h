// Checks the body of a TangoFlex function.
#pragma once

#include "check/tangoflex/expressions.h"

namespace ta::check::tangoflex {

// `declaration` is a Function node, and `callable` what it declares.
Statements check_body(Context& context, ExpressionChecker& expressions, const ast::Node& declaration,
                      const Callable& callable);

}  // namespace ta::check::tangoflex

// `for` is sugar for `while`.
#pragma once

#include "check/tangoflex/tree.h"

namespace ta::check::tangoflex {

struct ForLoop {
  Span site;
  ir::LocalId variable;
  Expression start;
  Expression end;
  Expression step;
  bool negated = false;  // The variable is unsigned, and `step` is what a negative literal takes off it.
  Statements body = {};
};

// Adds the loop's statements to `statements`, and any local that they need to `function`.
void expand(ForLoop loop, ir::Function& function, ir::Strings& strings, Statements& statements);

}  // namespace ta::check::tangoflex

// The code of an expression that neither changes the flow of control nor touches a local variable, given its operands.
#pragma once

#include "check/tangent/lowering/dispatch.h"
#include "check/tangent/lowering/kinds.h"

namespace ta::check::tangent {

// What the functions of a program share.
struct Output {
  Output(Checker& checker, const EmitBody& emit_body)
      : checker(checker),
        methods(checker, functions, layouts, emit_body),
        objects(checker, functions, layouts, emit_body) {}

  Checker& checker;
  ir::Module module;
  Functions functions{module};
  Layouts layouts{checker, module};
  Choices choices{checker, functions, layouts};
  Methods methods;
  Objects objects;
  Kinds kinds{checker, functions, layouts, choices, objects};
  Dispatch dispatch{checker, layouts, choices, methods};
};

// A call has no operand for a type that is known when compiling, and a cell for a `vardecl`. A constant type, and the
// default of one, have that type's captures.
ValueId emit_operation(Output& output, Builder& builder, const Expression& expression, Values operands);

}  // namespace ta::check::tangent

// A body in which the methods that take blocks, and those blocks, have been expanded. Each expansion has variables of
// its own, and it is known which of them closures capture.
#pragma once

#include <deque>
#include <string>
#include <vector>

#include "check/common/bindings.h"
#include "check/tangent/model/model.h"

namespace ta::check::tangent {

enum class Exit : uint8_t {
  Return = 1,
  Repeat,
  Abandon,  // A generator's consumer wants no more: nothing else is run but `finally` blocks.
};

// One expansion of a routine, which is what an exit leaves.
struct Activation {
  const Routine* routine;
  BindingId result = {};
  BindingId pending = {};  // The Exit that a block has left for it to take, or zero. None if no block of it exits.
};

// That of a block takes one argument: whether it is only being asked `has exited`. That of any other lazy value takes
// none.
struct Closure {
  std::string name;
  Span span;
  RoutineId routine = {};
  BindingId parameter = {};
};

struct Code {
  enum class Form : uint8_t {
    Operation,  // expression, operand...: see operations.h
    Zero,
    True,
    Declare,   // variable, value
    Assign,    // variable, value
    Read,      // variable
    Share,     // variable: gives its cell
    Sequence,  // code...: gives the last
    Choose,    // condition, if true, if false
    Close,     // closure, body
    Apply,     // closure, argument?
    Try,       // body, Catch...
    Catch,     // variable, body: for an exception of its type
    // exits.h has these.
    Run,        // activation, body
    Start,      // activation
    Statement,  // activation, statement
    Block,      // activation, body
    HasExited,  // activation
    Leave,      // activation, exit
    Detour,     // variable, body
    IsClear,    // variable
    Resume,     // variable
  };

  Form form;
  const Type* type;
  Span site;
  std::vector<const Code*> operands = {};
  const Expression* expression = nullptr;
  BindingId variable = {};
  const Activation* activation = nullptr;
  const Closure* closure = nullptr;
  Exit exit = Exit::Return;
  bool reaches_activation = false;  // Of a Block: jumps alone can get from it to its activation's own code.
};

struct Expansion {
  const Code* body = nullptr;
  std::vector<BindingId> inputs;
  Bindings bindings;

  std::deque<Code> codes;
  std::deque<Activation> activations;
  std::deque<Closure> closures;
};

}  // namespace ta::check::tangent

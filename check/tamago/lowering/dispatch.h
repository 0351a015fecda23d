// The methods of interfaces.
//
// Each method of a settled interface is a row of tests, nearest first, which the optimizer folds where it knows the
// arguments. Any other interface is searched at run time, by the prelude, which caches what it finds.
#pragma once

#include <vector>

#include "check/tamago/lowering/code.h"

namespace ta::check::tamago {

// Which of its interface's parameters a method dispatches on, and which of its own arguments those are.
struct Dispatching {
  std::vector<size_t> places;
  std::vector<size_t> arguments;
};
Dispatching dispatching_of(const Code& code, EntityId method);

// The implementation's own function for the method, or else the default.
EntityId method_of(const Code& code, ast::NodeId implementation, EntityId method);

// These are whole functions: a method's, and the one that checks an interface's `requires`.
void dispatch(Code& code, EntityId method);
void check_requirements(Code& code, const ast::Node& interface);

}  // namespace ta::check::tamago

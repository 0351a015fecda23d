// Gives new types to the places where values meet: parameters, results and globals. A value is converted on its way
// into such a place and back on its way out, and `simplify` then cancels most of those conversions in pairs.
#pragma once

#include <functional>

#include "check/ir/builder.h"

namespace ta::opt {

struct Retyping {
  // Each gives the type that the place is to have.
  std::function<ir::Type(ir::FunctionId, ir::ValueId)> parameter;
  std::function<ir::Type(ir::FunctionId)> result;
  std::function<ir::Type(ir::GlobalId)> global;
  // Either way, between an old type and a new one.
  ir::ValueId (*convert)(ir::Builder&, ir::ValueId, ir::Type);
};

// Leaves alone the signatures that the runtime relies on, and the parameters of handlers. Returns whether anything
// changed.
bool retype(ir::Module& module, const Retyping& retyping);

// Whether each function must keep its signature, since the runtime or a call of a value may call it.
IdVector<ir::FunctionId, bool> find_fixed_signatures(const ir::Module& module);

}  // namespace ta::opt

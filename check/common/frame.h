// The variables of one routine while it is lowered: each is a global, a local, or a local that holds a shared cell.
#pragma once

#include <unordered_map>
#include <vector>

#include "check/common/bindings.h"
#include "check/ir/builder.h"

namespace ta::check {

using GlobalsOfBindings = std::unordered_map<BindingId, ir::GlobalId>;

class Frame {
 public:
  Frame(ir::Builder& builder, const Bindings& bindings, GlobalsOfBindings& globals)
      : builder_(builder), bindings_(bindings), globals_(globals) {}

  // Starts the function of a closure, which will be `function` in the module.
  void unpack(RoutineId routine, ir::FunctionId function, ir::ValueId closure);

  // Comes where the variable's scope starts, and `initialise` where its declaration runs.
  void enter_scope(BindingId variable);
  void initialise(BindingId variable, ir::ValueId value);

  ir::ValueId read(BindingId variable);
  void assign(BindingId variable, ir::ValueId value);

  // Makes a closure of a routine that lies directly within this one.
  ir::ValueId close_over(RoutineId routine, ir::FunctionId function);

 private:
  ir::GlobalId global_of(BindingId variable);
  ir::LocalId local_of(BindingId variable);
  ir::ValueId read_local(BindingId variable) { return builder_.emit(ir::Op::LocalGet, {}, local_of(variable)); }
  void write_local(BindingId variable, ir::ValueId value);

  ir::Builder& builder_;
  const Bindings& bindings_;
  GlobalsOfBindings& globals_;
  std::unordered_map<BindingId, ir::LocalId> locals_;
};

}  // namespace ta::check

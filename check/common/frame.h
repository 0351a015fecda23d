// The variables of one routine while it is lowered: each is a global, a plain value, a local, or a local that holds
// a shared cell.
#pragma once

#include <unordered_map>
#include <vector>

#include "check/common/bindings.h"
#include "check/ir/builder.h"

namespace ta::check {

using GlobalsOfBindings = std::unordered_map<BindingId, ir::GlobalId>;

class Frame {
 public:
  // How a language takes a value to `any` and back. It leaves alone one that has the type already.
  using Convert = ir::ValueId (*)(ir::Builder&, ir::ValueId, ir::Type);
  static ir::ValueId box_or_unbox(ir::Builder& builder, ir::ValueId value, ir::Type type) {
    return builder.unbox(value, type);
  }

  Frame(ir::Builder& builder, const Bindings& bindings, GlobalsOfBindings& globals, Convert convert = box_or_unbox)
      : builder_(builder), bindings_(bindings), globals_(globals), convert_(convert) {}

  // Starts the function of a closure, which will be `function` in the module.
  void unpack(RoutineId routine, ir::FunctionId function, ir::ValueId closure);

  // Comes where the variable's scope starts, and `initialise` where its declaration runs.
  void enter_scope(BindingId variable);
  void initialise(BindingId variable, ir::ValueId value);

  ir::ValueId read(BindingId variable);
  void assign(BindingId variable, ir::ValueId value);

  // For a variable that needs a cell: that cell, and in place of `initialise`, one that was made elsewhere.
  ir::ValueId cell_of(BindingId variable) { return read_local(variable); }
  void adopt_cell(BindingId variable, ir::ValueId cell) { write_local(variable, cell); }

  // Makes a closure of a routine that lies directly within this one.
  ir::ValueId close_over(RoutineId routine, ir::FunctionId function);

 private:
  ir::ValueId as_any(ir::ValueId value) { return convert_(builder_, value, ir::Type::Any); }
  ir::GlobalId global_of(BindingId variable);
  ir::LocalId local_of(BindingId variable);
  ir::ValueId read_local(BindingId variable);
  void write_local(BindingId variable, ir::ValueId value);

  ir::Builder& builder_;
  const Bindings& bindings_;
  GlobalsOfBindings& globals_;
  Convert convert_;
  std::unordered_map<BindingId, ir::LocalId> locals_;
  std::unordered_map<BindingId, ir::ValueId> values_;
};

}  // namespace ta::check

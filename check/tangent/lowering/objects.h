// Makes instances and types as values, and keeps static variables. `captures` are always those of `captures_of` the
// type, each as an `any`.
#pragma once

#include <map>
#include <vector>

#include "check/tangent/lowering/methods.h"

namespace ta::check::tangent {

class Objects {
 public:
  Objects(Checker& checker, Functions& functions, Layouts& layouts, EmitBody emit_body)
      : checker_(checker), functions_(functions), layouts_(layouts), emit_body_(std::move(emit_body)) {}

  ValueId make_default(Builder& builder, const Type* type, Values captures);
  ValueId make_type_value(Builder& builder, const Type* type, Values captures);

  // Where a static variable or an enum's value is. It is initialised when it is first used.
  ir::GlobalId ready_global(Builder& builder, const Variable* variable);

  // What must run before the program starts, in order.
  const std::vector<ir::FunctionId>& eager_initialisers() const { return eager_initialisers_; }

 private:
  struct Static {
    ir::GlobalId value;
    ir::GlobalId is_ready = {};  // None if it is initialised before the program starts.
    ir::FunctionId initialise = {};
  };

  ValueId construct(Builder& builder, const Type* type, Values hidden);
  ValueId build_constructor(Builder& builder, const Type* type, Values members);
  ValueId make_enum_value(Builder& builder, const Variable* value);
  const Static& static_for(ir::Module& module, const Variable* variable);

  Checker& checker_;
  Functions& functions_;
  Layouts& layouts_;
  EmitBody emit_body_;
  std::map<const Type*, ir::FunctionId> constructors_;
  std::map<const Type*, ir::GlobalId> type_values_;
  std::map<const Variable*, Static> statics_;
  std::vector<ir::FunctionId> eager_initialisers_;
};

}  // namespace ta::check::tangent

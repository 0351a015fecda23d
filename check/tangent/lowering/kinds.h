// `default`, `with` and `intersect` on a type that is known only at run time. Each is a choice among the types that a
// value of its kind may be.
#pragma once

#include <functional>
#include <map>

#include "check/tangent/lowering/choices.h"
#include "check/tangent/lowering/objects.h"

namespace ta::check::tangent {

class Kinds {
 public:
  Kinds(Checker& checker, Functions& functions, Layouts& layouts, Choices& choices, Objects& objects)
      : checker_(checker), functions_(functions), layouts_(layouts), choices_(choices), objects_(objects) {}

  // `type` is a value of the kind.
  ValueId make_default(Builder& builder, ValueId type, const Type* kind);

  // For a With or an Intersect.
  ValueId mix(Builder& builder, const Expression& mixture, Values operands);

 private:
  ir::FunctionId define_default(const Type* kind);
  ValueId build_mixture(Builder& builder, const Expression& mixture, const Values& operands);
  void for_each_type(Builder& builder, ValueId value, const Type* kind, const std::function<void(const Type*)>& take);

  Checker& checker_;
  Functions& functions_;
  Layouts& layouts_;
  Choices& choices_;
  Objects& objects_;
  std::map<const Type*, ir::FunctionId> defaults_;
};

}  // namespace ta::check::tangent

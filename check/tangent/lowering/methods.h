// The function of each method that is called and not expanded.
#pragma once

#include <functional>
#include <map>
#include <span>

#include "check/tangent/lowering/functions.h"
#include "check/tangent/lowering/layouts.h"

namespace ta::check::tangent {

// A parameter, or a variable that a class captures. If it can be assigned, the value is its cell.
struct Input {
  const Variable* variable;
  ValueId value;
};

// Emits the body of a method or the initialiser of a field, and gives its result. Bodies call methods and make objects,
// which have bodies in their turn: this is all that those need to know of them.
using EmitBody = std::function<ValueId(Builder& builder, Phrase& phrase, std::span<const Input> inputs)>;

Header header_of(const Checker& checker, const Phrase& method);

class Methods {
 public:
  Methods(Checker& checker, Functions& functions, Layouts& layouts, EmitBody emit_body)
      : checker_(checker), functions_(functions), layouts_(layouts), emit_body_(std::move(emit_body)) {}

  ir::FunctionId function_for(Phrase& method);

  ValueId call(Builder& builder, Phrase& method, Values arguments) {
    return emit_call(builder, function_for(method), std::move(arguments), representation_of(method.result));
  }

 private:
  ValueId build(Builder& builder, Phrase& method, const Values& parameters);

  Checker& checker_;
  Functions& functions_;
  Layouts& layouts_;
  EmitBody emit_body_;
  std::map<const Phrase*, ir::FunctionId> known_;
};

}  // namespace ta::check::tangent

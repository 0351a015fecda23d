// A call that run-time types may send to a member or to another overload goes through a function that chooses.
#pragma once

#include <map>
#include <tuple>
#include <vector>

#include "check/tangent/lowering/choices.h"
#include "check/tangent/lowering/methods.h"

namespace ta::check::tangent {

bool needs_dispatch(const Checker& checker, const Expression& call);

class Dispatch {
 public:
  Dispatch(Checker& checker, Layouts& layouts, Choices& choices, Methods& methods)
      : checker_(checker), layouts_(layouts), choices_(choices), methods_(methods) {}

  ir::FunctionId function_for(const Expression& call);

 private:
  // Classes that have the same members for a call, and so share their code.
  struct Group {
    std::vector<Phrase*> targets;
    std::vector<Layout> layouts = {};
  };

  std::vector<Phrase*> targets_for(const Expression& call, const Type* receiver);
  std::vector<Group> group_receivers(const Expression& call);
  void build(Builder& builder, const Expression& call, const Values& arguments, ir::Join& result);
  ValueId invoke(Builder& builder, Phrase& target, const Phrase& chosen, const Values& arguments);

  Checker& checker_;
  Layouts& layouts_;
  Choices& choices_;
  Methods& methods_;
  std::map<std::tuple<const Phrase*, const Type*, std::vector<Phrase*>>, ir::FunctionId> known_;
};

}  // namespace ta::check::tangent

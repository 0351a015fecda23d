// The ways out of a piece of code, within one function: `return`, `repeat`, an abandoned `yield` and exceptions.
#pragma once

#include <functional>
#include <map>
#include <utility>
#include <vector>

#include "check/common/frame.h"
#include "check/tangent/lowering/code.h"
#include "check/tangent/lowering/values.h"

namespace ta::check::tangent {

// The exits that go through each detour, by its variable. A detour may be in a closure of the function that resumes it.
using Detours = std::map<BindingId, std::vector<std::pair<const Activation*, Exit>>>;

class Exits {
 public:
  using Body = std::function<ValueId()>;

  Exits(Builder& builder, Frame& frame, const Bindings& bindings, Detours& detours)
      : builder_(builder), frame_(frame), bindings_(bindings), detours_(detours) {}

  // A routine's body, which `return` ends, and the place in it that `repeat` goes back to.
  void run(const Code& run, const Body& body);
  void mark_start();

  // Takes any exit that the statement has left pending.
  ValueId run_statement(const Activation& owner, const Body& statement);

  // A block that is run by a method which must be left to finish. An exit only ends it, and is left pending.
  ValueId run_block(const Code& block, const Body& body);
  ValueId has_exited(const Activation& owner);

  void leave(const Activation& owner, Exit exit);

  void guard(const Body& body, const std::function<void(ValueId exception, ValueId site)>& handle);

  // However the body ends, control comes out here, and `resume` goes on with what was interrupted. In between `escape`
  // is nil, the index of an exit, or a vector of an exception and its site.
  void run_detour(BindingId escape, const Body& body);
  ValueId is_clear(BindingId escape);
  void resume(BindingId escape);

 private:
  // Something that is being emitted, and that an exit has to get out of: a Run, a Block or a Detour.
  struct Region {
    Code::Form form;
    BlockId end;
    const Activation* owner = nullptr;
    bool reaches_owner = false;
    BindingId escape = {};
    BlockId start = {};
  };

  ValueId run_within(const Region& region, const Body& body);
  ValueId number_of(Exit exit) { return builder_.integer(static_cast<int64_t>(exit), ir::Type::I32); }
  ValueId no_exit() { return builder_.integer(0, ir::Type::I32); }

  Builder& builder_;
  Frame& frame_;
  const Bindings& bindings_;
  Detours& detours_;
  std::vector<Region> regions_;
  std::map<const Activation*, size_t> deferrals_;  // How many of its exits have been left pending so far.
};

}  // namespace ta::check::tangent

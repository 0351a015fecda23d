// A program's variables, and which of its nested functions capture which. A language's name resolution fills this
// in, and frame.h then decides from it where each variable lives.
#pragma once

#include <string_view>
#include <vector>

#include "check/ir/type.h"
#include "lex/stream/id.h"

namespace ta::check {

using BindingId = Id<struct Binding>;
using RoutineId = Id<struct Routine>;

struct Binding {
  std::string_view name;
  RoutineId owner;               // None for a global.
  RoutineId initial_value = {};  // The function that it is declared to hold, if it is declared with one.
  bool assigned = false;         // After its declaration.
  bool captured = false;
  bool captured_early = false;  // By a closure that may be made before the declaration has run.
  bool captured_by_its_value = false;
  bool declared_first = false;    // Control reaches no use of it but through its declaration.
  ir::Type type = ir::Type::Any;  // Of its value. A cell or a closure holds that as an `any`.

  // A variable that never changes once captured is copied into each closure. Any other is shared through a cell.
  bool needs_cell() const { return needs_early_cell() || (captured && assigned); }
  bool needs_early_cell() const { return captured_early || (captured_by_its_value && assigned); }

  bool needs_local() const { return assigned || !declared_first || needs_cell(); }

  // Then the routine need not capture the variable, since it is given its own closure.
  bool always_holds(RoutineId routine) const { return initial_value == routine && !assigned; }
};

// A function of the source, or its top level.
struct Routine {
  RoutineId parent;
  std::vector<BindingId> free = {};  // The variables of outer routines that it, or a routine within it, uses.
};

struct Bindings {
  IdVector<BindingId, Binding> variables;
  IdVector<RoutineId, Routine> routines;

  // The routine directly within the variable's owner that `user` is or lies in: its closure is what captures the
  // variable. None if the use captures nothing.
  RoutineId capturer(BindingId variable, RoutineId user) const;

  // Notes a use. `initialised` says whether the declaration has run whenever the capturer's closure is made.
  void use(BindingId variable, RoutineId user, bool initialised);
};

}  // namespace ta::check

// What each variable stands for while a body is expanded, and which closure the expansion has got into.
#pragma once

#include <deque>
#include <map>
#include <set>
#include <string_view>
#include <utility>
#include <vector>

#include "check/tangent/lowering/code.h"

namespace ta::check::tangent {

struct Context;

// What a variable stands for in one expansion. A `vardecl` parameter shares its argument's.
struct Slot {
  BindingId binding = {};

  // Or else it is a lazy argument, a Delay, that is expanded wherever it is run.
  const Expression* deferred = nullptr;
  Context* home = nullptr;
  uint32_t uses = 1;
};

// A routine that is being expanded.
struct Context {
  const Routine* routine;
  Context* enclosing = nullptr;  // Whose variables it sees.
  Context* caller = nullptr;     // In whose code it is expanded.
  Span site = {};                // Where the prelude's code fails.
  std::map<const Variable*, Slot*> slots = {};
  bool borrows = false;  // Its `vardecl` argument was not declared for it, and is used after it.

  Activation* activation = nullptr;        // None if it only returns a value.
  RoutineId function = {};                 // That its own code is in.
  std::set<RoutineId> statements_in = {};  // That one, and the closures of its blocks.

  bool has_pending() const { return activation != nullptr && activation->pending; }

  // Null if the variable has no value, as with a parameter of a class that is a type argument.
  Slot* find(const Variable* variable) const;
};

class Environment {
 public:
  Environment(Bindings& bindings, std::string name);

  // The function that code now goes into: the outermost, or a closure.
  RoutineId function() const { return open_.back().routine; }
  const std::string& function_name() const { return open_.back().name; }

  // A loop's body runs only while its maker waits. What was bound in a closure is undone when that ends.
  RoutineId open_closure(std::string name, bool is_loop_body);
  void close_closure();

  // Whether jumps alone can get from here to the code of that function.
  bool reaches(RoutineId function) const;

  // A new variable of this function.
  BindingId add(const Type* type, std::string_view name, bool is_assigned);
  BindingId declare(Context& context, const Variable* variable, bool is_assigned);
  // The variable becomes a new one, which the closures that have captured the old do not see.
  BindingId renew(Slot& slot, const Variable* variable);
  void defer(Context& context, const Variable* parameter, const Slot& lazy);

  // These note how this function uses the variable, and give it back. To share it is to hand out its cell.
  BindingId use(BindingId variable);
  BindingId share(BindingId variable);

  // Each statement of a routine looks for a pending exit if a closure might have left one.
  void use_pending_in_statements(const Context& context);

 private:
  struct Open {
    RoutineId routine;
    std::string name;
    bool is_loop_body = false;
    std::vector<std::pair<Slot*, BindingId>> replaced = {};
  };

  BindingId bind(Slot& slot, BindingId binding);

  Bindings& bindings_;
  std::vector<Open> open_;
  std::deque<Slot> slots_;
};

}  // namespace ta::check::tangent

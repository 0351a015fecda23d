#include "check/common/bindings.h"

#include <algorithm>

namespace ta::check {

RoutineId Bindings::capturer(BindingId variable, RoutineId user) const {
  const RoutineId owner = variables[variable].owner;
  if (!owner || owner == user) return RoutineId::none();
  while (routines[user].parent != owner) user = routines[user].parent;
  return user;
}

void Bindings::use(BindingId variable, RoutineId user, bool initialised) {
  const RoutineId outermost = capturer(variable, user);
  if (!outermost) return;
  Binding& binding = variables[variable];
  if (outermost == binding.initial_value) {
    binding.captured_by_its_value = true;
  } else {
    binding.captured = true;
    binding.captured_early = binding.captured_early || !initialised;
  }
  for (; user != binding.owner; user = routines[user].parent) {
    std::vector<BindingId>& free = routines[user].free;
    if (std::find(free.begin(), free.end(), variable) != free.end()) return;
    free.push_back(variable);
  }
}

}  // namespace ta::check

#include "check/tangent/lowering/environment.h"

#include "check/tangent/lowering/values.h"

namespace ta::check::tangent {

Slot* Context::find(const Variable* variable) const {
  for (const Context* each = this; each != nullptr; each = each->enclosing) {
    const auto found = each->slots.find(variable);
    if (found == each->slots.end()) continue;
    return found->second->binding || found->second->deferred != nullptr ? found->second : nullptr;
  }
  return nullptr;
}

Environment::Environment(Bindings& bindings, std::string name) : bindings_(bindings) {
  open_.push_back({bindings.routines.add({}), std::move(name)});
}

RoutineId Environment::open_closure(std::string name, bool is_loop_body) {
  open_.push_back({bindings_.routines.add({function()}), std::move(name), is_loop_body});
  return function();
}

void Environment::close_closure() {
  for (auto& replaced = open_.back().replaced; !replaced.empty(); replaced.pop_back())
    replaced.back().first->binding = replaced.back().second;
  open_.pop_back();
}

bool Environment::reaches(RoutineId function) const {
  auto each = open_.rbegin();
  while (each->routine != function && each->is_loop_body) ++each;
  return each->routine == function;
}

BindingId Environment::add(const Type* type, std::string_view name, bool is_assigned) {
  return bindings_.variables.add({.name = name,
                                  .owner = function(),
                                  .assigned = is_assigned,
                                  .declared_first = true,
                                  .type = representation_of(type)});
}

BindingId Environment::bind(Slot& slot, BindingId binding) {
  open_.back().replaced.emplace_back(&slot, slot.binding);
  return slot.binding = binding;
}

BindingId Environment::declare(Context& context, const Variable* variable, bool is_assigned) {
  Slot& slot = *(context.slots[variable] = &slots_.emplace_back());
  return bind(slot, add(variable->type, variable->name, is_assigned));
}

BindingId Environment::renew(Slot& slot, const Variable* variable) {
  return bind(slot, add(variable->type, variable->name, true));
}

void Environment::defer(Context& context, const Variable* parameter, const Slot& lazy) {
  context.slots[parameter] = &slots_.emplace_back(lazy);
}

BindingId Environment::use(BindingId variable) {
  bindings_.use(variable, function(), true);
  return variable;
}

BindingId Environment::share(BindingId variable) {
  Binding& binding = bindings_.variables[variable];
  binding.captured = binding.assigned = true;
  return use(variable);
}

void Environment::use_pending_in_statements(const Context& context) {
  if (!context.has_pending() || !bindings_.variables[context.activation->pending].captured) return;
  for (const RoutineId each : context.statements_in) bindings_.use(context.activation->pending, each, true);
}

}  // namespace ta::check::tangent

#include "check/tamago/lowering/entries.h"

#include "check/tamago/lowering/blocks.h"
#include "check/tamago/lowering/roles.h"

namespace ta::check::tamago {

using ast::Kind;
using ast::NodeId;

namespace {

std::vector<EntityId> new_top_level_entities(const Context& context) {
  std::vector<EntityId> found;
  for (const EntityId id : context.names.entities.ids()) {
    const Entity& entity = context.names[id];
    if (entity.is_top_level && !context.has_run(entity.declaration)) found.push_back(id);
  }
  return found;
}

bool declares_effects(const Context& context) {
  for (const EntityId id : context.names.entities.ids()) {
    if (context.is_effect(id) && !context.has_run(context.names[id].declaration)) return true;
  }
  return false;
}

void renew_effect_test(Code& code) {
  const ir::ValueId test = code.plain_closure(
      {.borrows_site = true}, 1, [](Code& body) { body.leave(is_declared_effect(body, body.parameter(0))); });
  code.builder.emit(ir::Op::GlobalSet, {code.builder.box(test)}, code.context.effect_test);
}

// If its `let` fails, the name still has the value that it had.
void inherit_value(Code& code, const Entity& variable) {
  const Entity& hidden = code.names[variable.hides];
  code.frame.assign(variable.binding, code.frame.read(hidden.binding));
  code.frame.assign(variable.has_run, code.frame.read(hidden.has_run));
}

// Its tests run at once, and so does a computation that it ends with, as one that `main:` gives would.
void finish_entry(Code& code, const ast::Node& unit, ir::ValueId value) {
  for (const NodeId item : unit.children) {
    const Kind kind = code.program[item].kind;
    code.at(code.program[item]);
    const bool may_test = kind == Kind::Function || kind == Kind::Lazy || kind == Kind::Test;
    if (may_test && code.names.nodes[item].routine) run_test(code, item);
  }
  code.context.increment->give_result(code.builder, code.call("@outcome", {value}));
}

}  // namespace

// Functions come first, since making a role calls the prelude's.
void want_new_values(Context& context) {
  const std::vector<EntityId> entities = new_top_level_entities(context);
  for (const EntityId id : entities) {
    if (context.names[id].routine) context.want_value(id);
  }
  for (const EntityId id : entities) {
    if (context.names[id].sort != Sort::Variable && context.names[id].sort != Sort::Mutable) context.want_value(id);
  }
}

void run_increment(Code& code) {
  const Increment* increment = code.context.increment;
  const bool is_prelude = !has_run(increment, code.names.order.front());
  if (is_prelude || declares_effects(code.context)) renew_effect_test(code);
  if (!is_prelude) code.call("@after-failure", {});
  for (const EntityId id : new_top_level_entities(code.context)) {
    if (code.names[id].hides) inherit_value(code, code.names[id]);
  }
  for (const SourceId source : code.names.order) {
    if (has_run(increment, source)) continue;
    const NodeId unit = code.program.units[source];
    const ir::ValueId value = sequence(code, unit);
    if (source == increment->entry) finish_entry(code, code.program[unit], value);
  }
  code.builder.emit(ir::Op::Return);
}

// An entry's `define` replaces an earlier one of its name and sort. Anything else is new, and only hides the old.
void link_globals(Context& context) {
  const auto link = [&](BindingId binding, std::string_view name, Span declaration, Sort sort) {
    if (const auto global = context.globals.find(binding); global != context.globals.end())
      context.increment->linkage.globals[global->second] = {std::string(name), declaration, static_cast<uint8_t>(sort)};
  };
  for (const Entity& entity : context.names.entities) {
    if (!entity.is_top_level) continue;
    const ast::Node& declaration = context.program[entity.declaration];
    const bool replaces = context.is_in_entry(entity.declaration) &&
                          (declaration.kind == Kind::Function || declaration.kind == Kind::Lazy);
    link(entity.binding, entity.name, replaces ? Span{} : declaration.span, entity.sort);
    link(entity.has_run, "has run", declaration.span, entity.sort);
  }
}

}  // namespace ta::check::tamago

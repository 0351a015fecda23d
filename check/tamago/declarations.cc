// Files, blocks and definitions. A block's statements are declared first, then walked, and then settled: see `settle`.
#include <algorithm>
#include <optional>
#include <utility>

#include "check/common/imports.h"
#include "check/tamago/resolver.h"

namespace ta::check::tamago {

using ast::Kind;
using ast::Node;
using ast::NodeId;

namespace {

bool is_variable(Sort sort) { return sort == Sort::Variable || sort == Sort::Mutable; }

}  // namespace

Names Resolver::resolve() && {
  names_.nodes.resize(program_.nodes.size());
  names_.files.resize(program_.sources.size());
  names_.order = order_by_imports(program_);
  for (const SourceId source : names_.order)
    names_.files[source].routine = add_routine({Form::File, program_.units[source]});

  // Files may use one another, so all are declared before any is walked.
  std::vector<SequenceId> units;
  for (const SourceId source : names_.order) units.push_back(declare_all(program_.units[source]));
  for (const bool entries : {false, true}) {
    for (size_t i = 0; i < units.size(); ++i) {
      if (is_entry(increment_, program_.sources[names_.order[i]]) == entries) file(names_.order[i], units[i]);
    }
  }
  for (const SequenceId unit : units) settle(unit);
  return std::move(names_);
}

// The prelude's scopes stay open, around all others. So do an entry's, which is why entries are walked last.
void Resolver::file(SourceId source, SequenceId sequence) {
  place_ = {names_.files[source].routine};
  scopes_.open();
  for (const NodeId item : program_[program_.units[source]].children) {
    if (is_import(program_[item])) import(item);
  }
  scopes_.open();
  statements(sequence);
  if (program_.sources[source].is_prelude() || is_entry(increment_, program_.sources[source])) return;
  scopes_.close();
  scopes_.close();
}

void Resolver::import(NodeId id) {
  const Node& node = program_[id];
  for (const NodeId child : node.children) {
    const Node& name = program_[child];
    const EntityId entity = node.kind == Kind::Import ? add(Sort::Namespace, id, {}) : exported(node.target, name);
    if (node.kind == Kind::Import) recorder_.declare(name, Declaration::Sort::Namespace);
    const auto* known = scopes_.find(name.text);
    if (entity && (known == nullptr || known->meaning != entity)) introduce(entity, child);
  }
}

EntityId Resolver::exported(SourceId source, const Node& name) {
  const auto& definitions = names_.files[source].definitions;
  if (const auto found = definitions.find(name.text); found != definitions.end()) {
    recorder_.use(name, program_[names_[found->second].declaration]);
    return found->second;
  }
  const Source& from = program_.sources[source];
  Diagnostic& error = diagnostics_.error(
      name.anchor,
      fmt::format("{} defines no {}", from.is_prelude() ? "the prelude" : quote(from.name()), quote(name.text)));
  std::vector<std::string_view> defined;
  for (const auto& each : definitions) {
    if (!each.first.starts_with('@')) defined.push_back(each.first);
  }
  std::sort(defined.begin(), defined.end());
  if (const auto meant = suggest(name.text, defined)) error.did_you_mean(*meant);
  return {};
}

Resolver::SequenceId Resolver::declare_all(NodeId block) {
  const SequenceId sequence = sequences_.add({block});
  int position = 0;
  for (const NodeId id : program_[block].children) {
    declare(id, {sequence, position++});
    const Entity* entity = names_.named_by(id);
    if (entity == nullptr || !entity->is_top_level) continue;
    auto& definitions = names_.files[program_[block].span.source].definitions;
    definitions[entity->name] = names_.nodes[id].entity;
    if (entity->sort != Sort::Interface) continue;
    for (const EntityId method : entity->parts) definitions[names_[method].name] = method;
  }
  return sequence;
}

void Resolver::declare(NodeId id, Home home) {
  const Node& node = program_[id];
  EntityId& declared = names_.nodes[id].entity;
  switch (node.kind) {
    case Kind::Variable: declared = add(Sort::Variable, id, home); break;
    case Kind::MutableVariable: declared = add(Sort::Mutable, id, home); break;
    case Kind::Function:
    case Kind::Method: declared = add_code(Sort::Function, Form::Expression, id, node.children[1], home); break;
    case Kind::Lazy: declared = add_code(Sort::Lazy, Form::Expression, id, node.children[0], home); break;
    case Kind::Data: declare_tag(id, home); break;
    case Kind::Union:
    case Kind::Effect:
      declared = add(Sort::Union, id, home);
      for (const NodeId child : node.children) {
        const EntityId part = declare_tag(child, home);
        recorder_.declare(program_[child], Declaration::Sort::Case);
        names_.entities[part].group = declared;
        names_.entities[declared].parts.push_back(part);
      }
      break;
    case Kind::Interface: declare_interface(id, home); break;
    case Kind::Implement:
      for (const NodeId method : node.children_from(2)) declare(method, home);
      break;
    default: break;
  }
}

EntityId Resolver::declare_tag(NodeId id, Home home) {
  for (const NodeId field : program_[id].children) {
    if (const NodeId value = program_[field].children[0])
      names_.nodes[field].entity = add_code(Sort::Function, Form::Expression, field, value, home);
  }
  const EntityId maker = add_code(Sort::Function, Form::Maker, id, id, home);
  names_.bodies[names_[maker].routine].parameters.resize(2);
  const EntityId declared = names_.nodes[id].entity = add(Sort::Tag, id, home);
  names_.entities[declared].helper = maker;
  return declared;
}

void Resolver::declare_interface(NodeId id, Home home) {
  const EntityId requirements = add_code(Sort::Function, Form::Requirements, id, id, home);
  const EntityId declared = names_.nodes[id].entity = add(Sort::Interface, id, home);
  names_.entities[declared].helper = requirements;
  for (const NodeId member : program_[id].children_from(1)) {
    if (program_[member].kind == Kind::Requires) continue;
    declare(member, home);
    const EntityId method = add_code(Sort::Method, Form::Dispatch, member, member, home);
    names_.entities[method].group = declared;
    names_.entities[method].helper = names_.nodes[member].entity;
    names_.entities[declared].parts.push_back(method);
  }
}

EntityId Resolver::add(Sort sort, NodeId declaration, Home home) {
  const std::string_view name = program_[declaration].text;
  const bool is_top_level = home.sequence && program_[sequences_[home.sequence].node].kind == Kind::Unit;
  const BindingId binding = names_.bindings.variables.add(
      {.name = name, .owner = is_top_level ? RoutineId::none() : place_.routine, .assigned = sort == Sort::Mutable});
  const EntityId entity = names_.entities.add({sort, name, declaration, is_top_level, binding});
  // The REPL goes on after a failure, so any statement may be left out.
  if (increment_ != nullptr && is_top_level && is_variable(sort) && !program_.in_prelude(program_[declaration].span))
    names_.entities[entity].has_run = names_.bindings.variables.add({.name = "has run", .owner = {}, .assigned = true});
  homes_.add(home);
  if (home.sequence) names_.declared_in[sequences_[home.sequence].node].push_back(entity);
  return entity;
}

EntityId Resolver::add_code(Sort sort, Form form, NodeId declaration, NodeId code, Home home) {
  const EntityId entity = add(sort, declaration, home);
  const RoutineId routine = names_.entities[entity].routine = add_routine({form, code, entity});
  if (sort != Sort::Lazy) names_.bindings.variables[names_[entity].binding].initial_value = routine;
  return entity;
}

void Resolver::statements(SequenceId sequence) {
  const std::vector<NodeId>& all = program_[sequences_[sequence].node].children;
  for (const NodeId id : all) introduce_definition(id);
  for (const NodeId id : all) statement(id, {sequence, ++sequences_[sequence].position});
  ++sequences_[sequence].position;
}

void Resolver::introduce_definition(NodeId id) {
  const Entity* entity = names_.named_by(id);
  if (entity == nullptr || is_variable(entity->sort)) return;
  introduce(names_.nodes[id].entity, id);
  if (entity->sort != Sort::Interface) return;
  for (const EntityId method : entity->parts) introduce(method, names_[method].declaration);
}

void Resolver::statement(NodeId id, Home home) {
  const Node& node = program_[id];
  const EntityId declared = names_.nodes[id].entity;
  switch (node.kind) {
    case Kind::Import:
    case Kind::SelectiveImport: return;
    case Kind::Variable:
    case Kind::MutableVariable: return variable(node, declared);
    case Kind::Function:
    case Kind::Lazy:
      function(declared, node.kind == Kind::Function ? node.children[0] : NodeId::none());
      if (node.children.back()) enclose(id, Form::Expression, {});
      return;
    case Kind::Test: return enclose(id, Form::Expression, {});
    case Kind::Data: return tag(id);
    case Kind::Union:
    case Kind::Effect:
      for (const NodeId child : node.children) tag(child);
      return;
    case Kind::Interface: return interface(id);
    case Kind::Implement: return implementation(id);
    case Kind::Open: return open(node, home);
    case Kind::DefaultHandler: return cases(id, 0);
    default: return expression(id);
  }
}

void Resolver::variable(const Node& node, EntityId declared) {
  expression(node.children[0]);
  if (const auto* earlier = scopes_.find(node.text); increment_ != nullptr && earlier != nullptr) {
    const Entity& hidden = names_[earlier->meaning];
    if (names_[declared].is_top_level && hidden.has_run)
      names_.entities[declared].hides =
          has_run(increment_, earlier->declared_at.source) ? earlier->meaning : hidden.hides;
  }
  scopes_.declare(node, declared);
}

void Resolver::function(EntityId entity, NodeId parameters) {
  const RoutineId routine = names_[entity].routine;
  within({routine}, [&] {
    if (parameters) bind_parameters(parameters);
    expression(names_.bodies[routine].node);
  });
}

void Resolver::tag(NodeId id) {
  const RoutineId maker = names_[names_.named_by(id)->helper].routine;
  for (const NodeId field : program_[id].children) {
    const EntityId value = names_.nodes[field].entity;
    if (!value) continue;
    function(value, {});
    within({maker}, [&] { use(value); });
  }
}

void Resolver::interface(NodeId id) {
  const Node& node = program_[id];
  const EntityId declared = names_.nodes[id].entity;
  within({names_[names_[declared].helper].routine}, [&] {
    bind_parameters(node.children[0]);
    for (const NodeId member : node.children_from(1)) {
      const Node& needed = program_[member];
      if (needed.kind == Kind::Requires) interface_named(needed.children[0], needed.children[1]);
    }
  });
  for (const EntityId method : std::vector(names_[declared].parts)) {
    const NodeId parameters = program_[names_[method].declaration].children[0];
    record_shared_parameters(node.children[0], parameters);
    const RoutineId dispatch = names_[method].routine;
    within({dispatch}, [&] {
      use(declared);
      if (!names_[method].helper) bind_parameters(parameters);
    });
    names_.bodies[dispatch].parameters.assign(program_[parameters].children.size(), {});
    if (names_[method].helper) function(names_[method].helper, parameters);
  }
}

// A method dispatches on those of its parameters that are named as its interface's are.
void Resolver::record_shared_parameters(NodeId shared, NodeId own) {
  if (!recorder_.is_wanted()) return;
  for (const NodeId parameter : program_[own].children) {
    for (const NodeId model : program_[shared].children) {
      if (program_[parameter].text == program_[model].text) recorder_.use(program_[parameter], program_[model]);
    }
  }
}

EntityId Resolver::interface_named(NodeId name, NodeId roles) {
  const bool was_sound = !diagnostics_.has_errors();
  expression(name);
  children(program_[roles]);
  const Entity* entity = names_.named_by(name);
  if (entity == nullptr || entity->sort != Sort::Interface) {
    if (entity != nullptr || (was_sound && !diagnostics_.has_errors()))
      diagnostics_.error(program_[name].anchor, fmt::format("{} is not an interface", quote(program_[name].text)));
    return {};
  }
  const Node& declaration = program_[entity->declaration];
  const size_t wanted = program_[declaration.children[0]].children.size();
  if (const size_t given = program_[roles].children.size(); given != wanted) {
    diagnostics_.error(program_[name].anchor, fmt::format("{} takes {} role{}, but is given {}", quote(entity->name),
                                                          wanted, wanted == 1 ? "" : "s", given));
  }
  return names_.nodes[name].entity;
}

void Resolver::implementation(NodeId id) {
  const Node& node = program_[id];
  const EntityId implemented = interface_named(node.children[0], node.children[1]);
  for (const NodeId method : node.children_from(2)) function(names_.nodes[method].entity, program_[method].children[0]);
  if (!implemented) return;
  names_.entities[implemented].implementations.push_back(id);
  const Entity& interface = names_[implemented];
  use(interface.helper);

  Scopes<NodeId> given(program_, recorder_);
  given.open();
  for (const NodeId method : node.children_from(2)) {
    const Node& own = program_[method];
    given.declare_once(own, method, diagnostics_);
    const EntityId declared = part_named(implemented, own);
    if (!declared) {
      diagnostics_.error(own.anchor, fmt::format("{} has no method {}", quote(interface.name), quote(own.text)));
    } else if (const Node& model = program_[names_[declared].declaration];
               program_[model.children[0]].children.size() != program_[own.children[0]].children.size()) {
      diagnostics_.error(
          own.anchor, fmt::format("{} has another number of parameters in {}", quote(own.text), quote(interface.name)));
    }
  }
  for (const EntityId method : interface.parts) {
    if (given.find(names_[method].name) != nullptr) continue;
    if (names_[method].helper) {
      use(names_[method].helper);
    } else {
      diagnostics_.error(node.anchor, fmt::format("this implementation of {} lacks the method {}",
                                                  quote(interface.name), quote(names_[method].name)));
    }
  }
}

// A name of a namespace, or a tag of a known union, is opened now. Anything else is a label, to be read at run time.
void Resolver::open(const Node& node, Home home) {
  const EntityId opened = path(node.children[0]);
  const bool is_namespace = opened && names_[opened].sort == Sort::Namespace;
  const SourceId source = is_namespace ? program_[names_[opened].declaration].target : SourceId::none();
  for (const NodeId id : node.children_from(1)) {
    const Node& name = program_[id];
    EntityId entity;
    if (is_namespace) {
      entity = exported(source, name);
    } else if (opened && names_[opened].sort == Sort::Union) {
      entity = part_named(opened, name);
    }
    if (!entity && !is_namespace) {
      if (name.text.find(' ') != std::string::npos)
        diagnostics_.error(name.anchor,
                           fmt::format("only a namespace can expose {}, which is no label", quote(name.text)));
      if (opened) use(opened, node.children[0]);
      entity = names_.nodes[id].entity = add(Sort::Variable, id, home);
    }
    if (entity) scopes_.declare(name, entity);
  }
}

// A definition holds throughout its block, but is made where it stands unless something above may use it. Most then
// capture variables that have their values, and need neither a cell nor a check.
void Resolver::settle(SequenceId id) {
  const std::vector<NodeId>& all = program_[sequences_[id].node].children;
  const int count = static_cast<int>(all.size());
  // These are by position + 1, since other files' uses come before all the statements or after them all.
  std::vector<std::vector<int>> needs(all.size() + 2);
  std::vector<std::optional<int>> earliest(needs.size());
  const auto at = [](auto& table, int position) -> auto& { return table[static_cast<size_t>(position) + 1]; };
  const auto is_implement = [&](int position) {
    return program_[all[static_cast<size_t>(position)]].kind == Kind::Implement;
  };

  const std::vector<Use> uses = std::move(sequences_[id].uses);
  for (const Use& each : uses) {
    if (!is_variable(names_[each.entity].sort)) at(needs, each.position).push_back(homes_[each.entity].position);
  }
  for (int position = 0; position < count; ++position) {
    if (is_implement(position)) at(needs, -1).push_back(position);
  }
  for (int start = -1; start <= count; ++start) {
    for (std::vector<int> pending{start}; !pending.empty();) {
      const int position = pending.back();
      pending.pop_back();
      if (at(earliest, position)) continue;
      at(earliest, position) = start;
      if (start < position) names_.nodes[all[static_cast<size_t>(position)]].is_early = true;
      pending.insert(pending.end(), at(needs, position).begin(), at(needs, position).end());
    }
  }

  // Early definitions are made first, then the implementations, and then the statements run.
  const auto rank = [&](int position) {
    return std::pair(*at(earliest, position) == position ? 2 : is_implement(position) ? 1 : 0, position);
  };
  for (const Use& each : uses) {
    Entity& entity = names_.entities[each.entity];
    const int declared = homes_[each.entity].position;
    if (!entity.is_top_level) names_.bindings.use(entity.binding, each.user, rank(declared) < rank(each.position));
    const bool may_be_left_out = increment_ != nullptr && entity.is_top_level && entity.has_run && each.node;
    if (!is_variable(entity.sort) || (*at(earliest, each.position) > declared && !may_be_left_out)) continue;
    const RoutineId owner = names_.bindings.variables[entity.binding].owner;
    if (!entity.has_run)
      entity.has_run = names_.bindings.variables.add({.name = "has run", .owner = owner, .assigned = true});
    names_.bindings.use(entity.has_run, each.user, true);
    names_.nodes[each.node].is_early = true;
  }
}

}  // namespace ta::check::tamago

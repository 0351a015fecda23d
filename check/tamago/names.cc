// The names in expressions and patterns, and where the words that leave a construct may stand.
#include <algorithm>
#include <utility>

#include "check/tamago/resolver.h"
#include "parse/tamago/foreign_words.h"

namespace ta::check::tamago {

using ast::Kind;
using ast::Node;
using ast::NodeId;

EntityId Names::find_part(const Entity& whole, std::string_view name) const {
  const auto found =
      std::find_if(whole.parts.begin(), whole.parts.end(), [&](EntityId part) { return entities[part].name == name; });
  return found == whole.parts.end() ? EntityId::none() : *found;
}

Names resolve_names(const ast::Program& program, Diagnostics& diagnostics, Recorder& recorder,
                    const Increment* increment) {
  return Resolver(program, diagnostics, recorder, increment).resolve();
}

RoutineId Resolver::add_routine(Body body) {
  names_.bodies.add(std::move(body));
  return names_.bindings.routines.add({place_.routine});
}

void Resolver::within(Place place, const std::function<void()>& walk) {
  const Place outer = std::exchange(place_, place);
  scopes_.open();
  walk();
  scopes_.close();
  place_ = outer;
}

// Makes a routine of the node's last child.
void Resolver::enclose(NodeId id, Form form, Place place) {
  const Node& node = program_[id];
  place.routine = names_.nodes[id].routine = add_routine(
      {.form = form, .node = node.children.back(), .parameters = std::vector<EntityId>(form == Form::Process ? 2 : 0)});
  within(place, [&] {
    if (node.kind == Kind::Lambda) bind_parameters(node.children[0]);
    expression(node.children.back());
  });
}

EntityId Resolver::bind(NodeId id) {
  const EntityId entity = names_.nodes[id].entity = add(Sort::Variable, id, {});
  if (program_[id].text != "_" && program_[id].kind != Kind::Hole) introduce(entity, id);
  return entity;
}

void Resolver::bind_parameters(NodeId parameters) {
  for (const NodeId parameter : program_[parameters].children) {
    const EntityId entity = bind(parameter);
    names_.bodies[place_.routine].parameters.push_back(entity);
  }
}

void Resolver::use(EntityId entity, NodeId node) {
  if (const SequenceId home = homes_[entity].sequence) {
    sequences_[home].uses.push_back({entity, place_.routine, node, sequences_[home].position});
  } else {
    names_.bindings.use(names_[entity].binding, place_.routine, true);
  }
}

EntityId Resolver::look_up(NodeId id) {
  const Node& name = program_[id];
  if (const EntityId* found = scopes_.use(name)) return names_.nodes[id].entity = *found;
  if (diagnostics_.overflowed()) return {};
  explain_undefined(name, diagnostics_.error(name.anchor, fmt::format("{} is not defined", quote(name.text))));
  return {};
}

// A tag of a union, or a method of an interface; none if it has no such part.
EntityId Resolver::part_named(EntityId whole, const Node& name) {
  const EntityId part = names_.find_part(names_[whole], name.text);
  if (part) recorder_.use(name, program_[names_[part].declaration]);
  return part;
}

void Resolver::explain_undefined(const Node& name, Diagnostic& error) const {
  std::string word = name.text;
  if (word.starts_with("_ ") && word.find(' ', 2) == std::string::npos) word.erase(0, 2);
  if (const auto advice = parse::find_advice(parse::tamago::foreign_words, word))
    return void(error.note(std::string(*advice)));

  for (const EntityId entity : names_.entities.ids()) {
    const Home& home = homes_[entity];
    if (!home.sequence || names_[entity].name != name.text) continue;
    const Node& declaration = program_[names_[entity].declaration];
    const int position = sequences_[home.sequence].position;
    if (declaration.span.source != name.span.source) continue;
    if (names_[entity].sort == Sort::Tag && names_[entity].group) {
      const std::string_view group = names_[names_[entity].group].name;
      return void(error.note(declaration.anchor,
                             fmt::format("write '{0}.{1}', or first 'open {0} exposing {1};'", group, name.text)));
    }
    if (position <= home.position && !names_[entity].routine)
      return void(error.note(declaration.anchor, "this 'let' holds only from the next statement on"));
  }

  for (size_t dash = name.text.find('-'); dash != std::string::npos; dash = name.text.find('-', dash + 1)) {
    const std::string left = name.text.substr(0, dash);
    const auto* known = scopes_.find(left);
    if (known == nullptr || !known->declared_at) continue;
    return void(error.note(fmt::format("a '-' within a name is part of it; to subtract, write '{} - {}'", left,
                                       name.text.substr(dash + 1))));
  }

  for (const std::string& shape : {word, "_ " + word, "_ " + word + ": _", word + ": _"}) {
    if (scopes_.find(shape) != nullptr)
      return void(error.note(fmt::format("a function's name is its whole shape; did you mean {}?", quote(shape))));
  }
  scopes_.suggest(name.text, error);
}

// Resolves an expression. If that is a name, or a member that is known now, it gives what is named without using it.
EntityId Resolver::path(NodeId id) {
  const Node& node = program_[id];
  if (node.kind == Kind::Name) return look_up(id);
  if (node.kind != Kind::Member) {
    expression(id);
    return {};
  }
  const EntityId whole = path(node.children[0]);
  if (!whole) return {};
  EntityId& named = names_.nodes[id].entity;
  if (names_[whole].sort == Sort::Namespace) return named = exported(program_[names_[whole].declaration].target, node);
  if (names_[whole].sort == Sort::Union) named = part_named(whole, node);
  if (!named) use(whole, node.children[0]);
  return named;
}

void Resolver::children(const Node& node, size_t first) {
  for (const NodeId child : node.children_from(first)) {
    if (child) expression(child);
  }
}

void Resolver::expression(NodeId id) {
  const Node& node = program_[id];
  switch (node.kind) {
    case Kind::Name:
    case Kind::Member: {
      const EntityId entity = path(id);
      if (!entity) return;
      if (names_[entity].sort == Sort::Namespace)
        diagnostics_.error(node.anchor, fmt::format("{} is a namespace, and not a value", quote(node.text)));
      for (const EntityId part : names_[entity].parts) use(part);
      return use(entity, id);
    }
    case Kind::Block: {
      scopes_.open();
      const SequenceId sequence = declare_all(id);
      statements(sequence);
      settle(sequence);
      return scopes_.close();
    }
    case Kind::Apply:
    case Kind::Call:
    case Kind::Is: return application(id);
    case Kind::Extend: return extension(node);
    case Kind::Assign: return assignment(node);
    case Kind::Lambda: return enclose(id, Form::Expression, {});
    case Kind::Process: return enclose(id, Form::Process, {.routine = {}, .may_yield = true});
    case Kind::Do: return enclose(id, Form::Expression, {.routine = {}, .may_perform = true});
    case Kind::Case: return match_case(node);
    case Kind::ForEach:
    case Kind::Loop:
    case Kind::Repeat: return loop(id);
    case Kind::Continue: return rebinding(node);
    case Kind::Handle:
      require(place_.may_perform, node, "handle", "a 'do' block");
      expression(node.children[0]);
      return cases(id, 1);
    case Kind::Break: require(static_cast<bool>(place_.loop), node, "break", "a loop"); break;
    case Kind::Yield:
    case Kind::YieldAll: require(place_.may_yield, node, "yield", "a process"); break;
    case Kind::Perform: require(place_.may_perform, node, "!", "a 'do' block"); break;
    case Kind::Resume: require(place_.may_resume, node, "resume", "a handler's case"); break;
    case Kind::Return: require(place_.may_resume, node, "return", "a handler's case"); break;
    default: break;
  }
  children(node);
}

void Resolver::require(bool is_allowed, const Node& node, std::string_view word, std::string_view construct) {
  if (is_allowed) return;
  Diagnostic& error = diagnostics_.error(node.anchor, fmt::format("'{}' must be directly within {}", word, construct));
  if (names_.bodies[place_.routine].form != Form::File)
    error.note("it cannot reach out of a 'fun', a 'define', a 'process', a 'do' or a handler's case");
}

void Resolver::application(NodeId id) {
  const Node& node = program_[id];
  const auto walk = [&] {
    if (node.kind == Kind::Apply && look_up(id)) use(names_.nodes[id].entity);
    const bool is_intrinsic = node.kind == Kind::Call && program_[node.children[0]].kind == Kind::Name &&
                              program_[node.children[0]].text.starts_with('@') &&
                              scopes_.find(program_[node.children[0]].text) == nullptr;
    for (const NodeId child : node.children_from(is_intrinsic ? 1 : 0)) {
      if (program_[child].kind != Kind::Hole) {
        expression(child);
      } else {
        const EntityId parameter = bind(child);
        names_.bodies[place_.routine].parameters.push_back(parameter);
      }
    }
  };
  if (std::none_of(node.children.begin(), node.children.end(),
                   [&](NodeId child) { return program_[child].kind == Kind::Hole; }))
    return walk();
  within({names_.nodes[id].routine = add_routine({Form::Application, id})}, walk);
}

void Resolver::extension(const Node& node) {
  children(node);
  const Entity* base = names_.named_by(node.children[0]);
  if (base == nullptr || base->sort != Sort::Tag) return;
  for (const NodeId field : program_[base->declaration].children) {
    if (names_.nodes[field].entity) use(names_.nodes[field].entity);
  }
}

void Resolver::assignment(const Node& node) {
  children(node);
  const Node& name = program_[node.children[0]];
  const Entity* target = names_.named_by(node.children[0]);
  if (target == nullptr || target->sort == Sort::Mutable) return;
  Diagnostic& error = diagnostics_.error(name.anchor, fmt::format("{} is not mutable", quote(name.text)));
  const Node& declaration = program_[target->declaration];
  if (declaration.kind == Kind::Variable) error.note(declaration.anchor, "to change it, declare it with 'let mutable'");
  if (declaration.kind == Kind::Binding)
    error.note(fmt::format("to change it, write 'continue with {} = ...'", name.text));
}

void Resolver::loop(NodeId id) {
  const Node& node = program_[id];
  if (node.kind != Kind::Loop) expression(node.children[0]);
  Place inside = place_;
  inside.loop = id;
  within(inside, [&] {
    if (node.kind == Kind::ForEach) bind(id);
    if (node.kind == Kind::Repeat) {
      for (const NodeId binding : program_[node.children[0]].children) bind(binding);
    }
    expression(node.children.back());
  });
}

void Resolver::rebinding(const Node& node) {
  children(node);
  if (!place_.loop) return require(false, node, "continue with", "a 'repeat with'");
  const Node& loop = program_[place_.loop];
  if (loop.kind != Kind::Repeat) {
    diagnostics_.error(node.anchor, "'continue with' belongs to the innermost loop, which must be a 'repeat with'")
        .note(loop.anchor, "that loop is here");
    return;
  }
  const std::vector<NodeId>& bound = program_[loop.children[0]].children;
  Scopes<NodeId> given(program_, recorder_);
  given.open();
  for (const NodeId id : program_[node.children[0]].children) {
    const Node& binding = program_[id];
    given.declare_once(binding, id, diagnostics_);
    const auto first =
        std::find_if(bound.begin(), bound.end(), [&](NodeId each) { return program_[each].text == binding.text; });
    if (first != bound.end()) {
      names_.nodes[id].entity = names_.nodes[*first].entity;
      recorder_.use(binding, program_[*first]);
    } else {
      diagnostics_.error(binding.anchor, fmt::format("this loop does not bind {}", quote(binding.text)))
          .note(loop.anchor, "the loop is here");
    }
  }
}

void Resolver::cases(NodeId id, size_t first) {
  const RoutineId routine = names_.nodes[id].routine =
      add_routine({.form = Form::Cases, .node = id, .parameters = std::vector<EntityId>(2)});
  within({.routine = routine, .may_perform = true, .may_resume = true}, [&] { children(program_[id], first); });
}

// The expressions within a pattern do not see its variables.
void Resolver::match_case(const Node& node) {
  std::vector<NodeId> variables;
  pattern(node.children[0], variables);
  within(place_, [&] {
    for (const NodeId variable : variables) bind(variable);
    children(node, 1);
  });
}

void Resolver::pattern(NodeId id, std::vector<NodeId>& variables) {
  const Node& node = program_[id];
  const size_t expression_at =
      node.kind == Kind::IsPattern ? 1
      : node.kind == Kind::PinPattern || node.kind == Kind::RecordPattern || node.kind == Kind::DynamicFieldPattern
          ? 0
          : node.children.size();
  for (size_t i = 0; i < node.children.size(); ++i) {
    if (node.children[i]) i == expression_at ? expression(node.children[i]) : pattern(node.children[i], variables);
  }
  if (node.kind == Kind::NamePattern || node.kind == Kind::AsPattern) variables.push_back(id);
}

}  // namespace ta::check::tamago

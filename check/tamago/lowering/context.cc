#include "check/tamago/lowering/context.h"

#include <utility>

#include "check/common/intrinsics.h"
#include "lex/stream/fmt.h"

namespace ta::check::tamago {
namespace {

// Of the prelude's tags.
ir::Traits traits_of(std::string_view tag) {
  if (tag == "@Pair") return {ir::Trait::Pair};
  if (tag == "@Role") return {ir::Trait::Opaque, ir::Trait::Role};
  const bool is_opaque = tag == "@Empty" || tag == "@Symbol" || tag == "@Process" || tag == "@Computation";
  return is_opaque ? ir::Traits{ir::Trait::Opaque} : ir::Traits{};
}

}  // namespace

using ir::Type;

Context::Context(const ast::Program& source, const Names& resolved, const Options& wanted, Increment* latest)
    : program(source),
      names(resolved),
      options(wanted),
      increment(latest),
      has_started(source.sources.size()),
      interface_tests(resolved.entities.size()),
      functions_(resolved.bodies.size()),
      shapes_(resolved.entities.size()),
      is_wanted_(resolved.entities.size()) {
  module.runtime = name_of(Language::Tamago);
  if (increment != nullptr) {
    effect_test = increment->add_shared_global(module, Type::Any, {"@effect-test"});
    return;
  }
  for (size_t i = 2; i < names.order.size(); ++i)
    has_started[names.order[i]] = module.globals.add({{Type::Bool, module.strings.intern("has started")}});
}

EntityId Context::built_in(std::string_view name) {
  if (!names.order.empty()) {
    const auto& definitions = names.files[names.order.front()].definitions;
    if (const auto found = definitions.find(name); found != definitions.end()) return found->second;
  }
  throw BrokenPrelude{std::string(name)};
}

bool Context::is_direct(RoutineId routine) const {
  const Body& body = names.bodies[routine];
  return increment == nullptr && body.entity && names[body.entity].is_top_level &&
         names[body.entity].sort != Sort::Lazy;
}

ir::FunctionId Context::function_of(RoutineId routine) {
  if (functions_[routine]) return functions_[routine];
  const Body& body = names.bodies[routine];
  const bool is_generated = body.form == Form::Maker || body.form == Form::Requirements || body.form == Form::Dispatch;
  const bool borrows_site = is_generated || is_built_in(body.node);
  const ast::Node& declaration = program[body.entity ? names[body.entity].declaration : body.node];
  ir::Function function{.name = body.entity ? declaration.text : "",
                        .site = borrows_site ? Span{} : declaration.anchor,
                        .result = Type::Any,
                        .borrows_site = borrows_site};
  return functions_[routine] = add_function(std::move(function), !is_direct(routine), body.parameters.size(), routine);
}

ir::FunctionId Context::add_function(ir::Function function, bool has_closure, size_t arity,
                                     std::variant<RoutineId, Lowering> work) {
  ir::Builder builder(module, function);
  builder.add_block();
  if (has_closure) builder.add_parameter(ir::Function::entry, Type::Closure);
  for (size_t i = 0; i < arity; ++i) builder.add_parameter(ir::Function::entry, Type::Any);
  const ir::FunctionId id = module.functions.add(std::move(function));
  due.push_back({id, std::move(work)});
  return id;
}

bool Context::is_effect(EntityId tag) const {
  const Entity& entity = names[tag];
  return entity.sort == Sort::Tag && entity.group && program[names[entity.group].declaration].kind == ast::Kind::Effect;
}

std::string Context::title_of(EntityId tag) const {
  const Entity& entity = names[tag];
  return entity.group ? fmt::format("{}.{}", names[entity.group].name, entity.name) : std::string(entity.name);
}

// A declaration that can run more than once makes a new tag each time, which its records then hold.
ir::ShapeId Context::shape_of(EntityId tag) {
  if (shapes_[tag]) return shapes_[tag];
  std::vector<std::string_view> keys;
  for (const ast::NodeId field : program[names[tag].declaration].children) keys.push_back(program[field].text);
  const bool is_top_level = names[tag].is_top_level;
  if (!is_top_level) keys.emplace_back("@tag");
  shapes_[tag] =
      add_shape(title_of(tag), keys, is_top_level ? traits_of(names[tag].name) : ir::Traits{ir::Trait::Tagged});
  if (increment != nullptr)
    increment->linkage.shapes[shapes_[tag]] = {title_of(tag), program[names[tag].declaration].span};
  return shapes_[tag];
}

ir::ShapeId Context::anonymous_shape(const std::vector<std::string_view>& labels) {
  ir::ShapeId& shape = anonymous_shapes_[labels];
  if (!shape) shape = add_shape({}, labels);
  return shape;
}

ir::ShapeId Context::add_shape(std::string_view name, const std::vector<std::string_view>& keys, ir::Traits traits) {
  ir::Shape shape{
      .keys = {}, .name = name.empty() ? ir::StringId::none() : module.strings.intern(name), .traits = traits};
  for (const std::string_view key : keys) shape.keys.push_back(module.strings.intern(key));
  return module.shapes.add(std::move(shape));
}

void Context::want_value(EntityId entity) {
  if (is_wanted_[entity] || has_run(names[entity].declaration)) return;
  is_wanted_[entity] = true;
  if (names[entity].sort == Sort::Tag) want_value(names[entity].helper);
  if (names[entity].sort == Sort::Union) {
    for (const EntityId tag : names[entity].parts) want_value(tag);
  }
  wanted_values.push_back(entity);
}

}  // namespace ta::check::tamago

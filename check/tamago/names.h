// What each name of a Tamago program stands for. Finding that out finds all of the program's errors, so that only the
// code that can run need be lowered.
#pragma once

#include <string_view>
#include <unordered_map>
#include <vector>

#include "check/common/bindings.h"
#include "check/common/increment.h"
#include "check/common/recorder.h"
#include "lex/stream/diagnostics.h"
#include "parse/ast/ast.h"

namespace ta::check::tamago {

using EntityId = Id<struct Entity>;

enum class Sort : uint8_t { Variable, Mutable, Function, Lazy, Tag, Union, Interface, Method, Namespace };

// Something that has a name, or a function that a definition implies.
struct Entity {
  Sort sort;
  std::string_view name;
  ast::NodeId declaration;
  bool is_top_level = false;
  BindingId binding = {};  // It holds the value.
  BindingId has_run = {};  // For a variable that may be used too early: whether it has its value yet.
  EntityId hides = {};     // For a variable of an entry of the REPL: an earlier entry's of the same name.
  RoutineId routine = {};  // Of a function, a lazy definition, or a method's dispatch.
  EntityId group = {};     // A tag's union, or a method's interface.
  EntityId helper = {};    // The function that makes a tag's records, checks an interface's `requires`, or is a
                           // method's default.
  std::vector<EntityId> parts = {};               // A union's tags, or an interface's methods.
  std::vector<ast::NodeId> implementations = {};  // Of an interface, in the order in which they run if at top level.
};

// What a routine does with its node.
enum class Form : uint8_t {
  File,
  Expression,
  Application,   // Its holes are the parameters.
  Process,       // Takes the instance and the reply.
  Cases,         // Takes the effect and the handler.
  Maker,         // Takes the tag and a record of fields.
  Requirements,  // Takes the roles of an implementation.
  Dispatch,
};

struct Body {
  Form form;
  ast::NodeId node;
  EntityId entity = {};
  std::vector<EntityId> parameters = {};  // None for one that has no name.
};

struct Resolution {
  EntityId entity;    // What the node declares or names. For a field's declaration, its default.
  RoutineId routine;  // What makes a function of the node.
  // For a definition: it is made as its block starts. For the use of a variable: that may not have its value yet.
  bool is_early = false;
};

struct File {
  RoutineId routine;
  std::unordered_map<std::string_view, EntityId> definitions;
};

struct Names {
  IdVector<EntityId, Entity> entities;
  Bindings bindings;
  IdVector<RoutineId, Body> bodies;
  IdVector<ast::NodeId, Resolution> nodes;
  std::unordered_map<ast::NodeId, std::vector<EntityId>> declared_in;  // What a block's or a unit's statements declare.
  IdVector<SourceId, File> files;
  std::vector<SourceId> order;  // Each file after those that it uses. The prelude is first.

  const Entity& operator[](EntityId id) const { return entities[id]; }

  // Null if the node is no name.
  const Entity* named_by(ast::NodeId node) const {
    return nodes[node].entity ? &entities[nodes[node].entity] : nullptr;
  }

  EntityId find_part(const Entity& whole, std::string_view name) const;
};

Names resolve_names(const ast::Program& program, Diagnostics& diagnostics, Recorder& recorder,
                    const Increment* increment);

}  // namespace ta::check::tamago

// What lowering one routine of a Tamago program shares with lowering the others. Functions, shapes and the values of
// top-level definitions are all made when they are first asked for.
#pragma once

#include <deque>
#include <functional>
#include <map>
#include <string>
#include <variant>
#include <vector>

#include "check/common/frame.h"
#include "check/options.h"
#include "check/tamago/names.h"

namespace ta::check::tamago {

class Code;

class Context {
 public:
  using Lowering = std::function<void(Code&)>;

  // A function that has no body yet: a routine's, or one that has no source.
  struct Due {
    ir::FunctionId function;
    std::variant<RoutineId, Lowering> work;
  };

  Context(const ast::Program& source, const Names& resolved, const Options& wanted, Increment* latest);

  bool is_built_in(ast::NodeId node) const { return program.in_prelude(program[node].span); }
  bool has_run(ast::NodeId node) const { return check::has_run(increment, program[node].span.source); }
  bool is_in_entry(ast::NodeId node) const { return is_entry(increment, program.sources[program[node].span.source]); }
  EntityId built_in(std::string_view name);

  // A top-level function is called as it is. Any other routine is the function of a closure; and so is that in the
  // REPL, where each is lowered once and found through its global.
  bool is_direct(RoutineId routine) const;
  ir::FunctionId function_of(RoutineId routine);

  // Adds a function that takes `arity` values, after its closure if it has one. Its body is then due.
  ir::FunctionId add_function(ir::Function function, bool has_closure, size_t arity,
                              std::variant<RoutineId, Lowering> work);

  bool is_effect(EntityId tag) const;
  std::string title_of(EntityId tag) const;
  ir::ShapeId shape_of(EntityId tag);
  ir::ShapeId anonymous_shape(const std::vector<std::string_view>& labels);
  ir::ShapeId add_shape(std::string_view name, const std::vector<std::string_view>& keys, ir::Traits traits = {});

  // Asks that a top-level definition's value be made as the program starts.
  void want_value(EntityId entity);

  const ast::Program& program;
  const Names& names;
  const Options& options;
  Increment* increment;
  ir::Module module;
  std::deque<Due> due;
  GlobalsOfBindings globals;
  std::vector<EntityId> wanted_values;           // A union comes after its tags.
  IdVector<SourceId, ir::GlobalId> has_started;  // For each file but the first two to run.
  IdVector<EntityId, ir::FunctionId> interface_tests;
  ir::GlobalId effect_test;  // Only in the REPL: it holds a function that tells an effect, as entries may add to them.

 private:
  IdVector<RoutineId, ir::FunctionId> functions_;
  IdVector<EntityId, ir::ShapeId> shapes_;
  std::map<std::vector<std::string_view>, ir::ShapeId> anonymous_shapes_;
  IdVector<EntityId, bool> is_wanted_;
};

}  // namespace ta::check::tamago

// What lowering one body of a Tandem program shares with lowering the others.
#pragma once

#include <string>
#include <vector>

#include "check/ir/module.h"
#include "check/tandem/nodes.h"

namespace ta::check::tandem {

// How many arguments a node takes.
struct Arity {
  size_t parameters = 0;
  size_t optional = 0;  // Only a prelude's nodes have these two.
  bool is_variadic = false;

  bool takes(size_t count) const { return is_variadic || (count <= parameters && count + optional >= parameters); }
  std::string describe() const;
};

// A name that is neither a variable nor a node. How bad that is depends on whether its code can run.
struct UnknownName {
  ast::NodeId name;
  BodyId body;
  std::vector<std::string_view> variables;  // Of its body, so far.
};

struct Context {
  Context(const ast::Program& source, Diagnostics& reported, Recorder& recorder, Increment* latest);

  Arity arity_of(BodyId node) const;

  // The function of a node, which is then due to be lowered. `caller` leads to it.
  ir::FunctionId function_of(BodyId node, BodyId caller);

  bool has_run(BodyId body) const { return check::has_run(increment, program[nodes[body].declaration].span.source); }

  void report_unknown_names();

  const ast::Program& program;
  Diagnostics& diagnostics;
  Increment* increment;
  Nodes nodes;
  ir::Module module;
  ir::ShapeId range_shape;
  ir::GlobalId arguments;
  // Only in the REPL, which outlives a failure: a list of the groups of the `for`s that have started and not finished.
  ir::GlobalId open_loops;

  IdVector<BodyId, ir::FunctionId> functions;
  std::vector<BodyId> due;
  IdVector<BodyId, std::vector<BodyId>> callees;
  std::vector<UnknownName> unknown_names;

 private:
  void explain(const UnknownName& unknown, Diagnostic& diagnostic) const;
};

}  // namespace ta::check::tandem

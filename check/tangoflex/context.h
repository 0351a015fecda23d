// What checking a TangoFlex program's declarations, statements and expressions all work with.
#pragma once

#include <variant>
#include <vector>

#include "check/common/scopes.h"
#include "check/tangoflex/tree.h"
#include "check/tangoflex/types.h"
#include "parse/ast/ast.h"

namespace ta::check::tangoflex {

struct Variable {
  Type type;
  std::variant<ir::LocalId, ir::GlobalId> place;
};

struct Callable {
  std::vector<Type> parameters;
  Type result;
  std::variant<ir::FunctionId, ir::PrimitiveId> code;
};

struct BuiltInPrint {};

using Meaning = std::variant<Variable, Callable, BuiltInPrint>;

struct Context {
  const ast::Program& source;
  Diagnostics& diagnostics;
  Scopes<Meaning> scopes;
  Program program = {};

  // The type that a node names. Only a function's result may be `void`, and may be left out.
  Type type_of(ast::NodeId id, bool is_result = false);

  // A call of one of the functions in rt/tangoflex/library.h, none of which gives anything.
  Expression runtime_call(std::string_view name, Span site, std::vector<Expression> arguments = {});
};

}  // namespace ta::check::tangoflex

// A TangoFlex program once it has been checked. Names are resolved, every conversion and scaling is written out, and
// the only loop is `while`, so that what is left for lower.cc is to flatten it.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "check/ir/module.h"

namespace ta::check::tangoflex {

// An IR op whose operands are worked out from left to right. Some ops mean a little more here: an assignment gives
// the value that it assigns, a division fails on zero, and `branch` gives its second or its third operand.
struct Expression {
  ir::Op op = ir::Op::Integer;
  ir::Type type = ir::Type::Void;
  Span site = {};
  ir::Immediate immediate = int64_t{0};
  std::vector<Expression> operands = {};
};

struct Statement {
  enum class Kind : uint8_t { Evaluate, If, While, Break, Continue, Return };

  Kind kind;
  Span site;
  std::optional<Expression> value = {};  // The condition of an If or a While.
  std::vector<Statement> body = {};
  // What an If does otherwise; what a While does after each turn, even one that `continue` ends.
  std::vector<Statement> rest = {};
};

using Statements = std::vector<Statement>;

struct Program {
  // All is declared, and each function has its parameters, as its first locals too, but no instructions.
  ir::Module module;
  IdVector<ir::FunctionId, Statements> bodies;
};

Expression constant(int64_t value, ir::Type type, Span site);
Expression operation(ir::Op op, ir::Type type, Span site, Expression left, std::optional<Expression> right = {});
Expression converted(Expression value, ir::Type type);
Expression choice(Expression condition, Expression if_true, Expression if_false);
Expression read(ir::LocalId local, ir::Type type, Span site);
Statement assignment(ir::LocalId local, Expression value);

// The value of an expression that is only arithmetic on constants, and does not divide by zero.
std::optional<int64_t> constant_value(const Expression& expression);

// Whether control can reach the end of the statements, going by their form alone.
bool can_complete(const Statements& statements);

}  // namespace ta::check::tangoflex

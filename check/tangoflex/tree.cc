#include "check/tangoflex/tree.h"

#include <algorithm>

#include "check/ir/constants.h"

namespace ta::check::tangoflex {
namespace {

using ir::Op;
using Kind = Statement::Kind;

bool has_own_break(const Statements& statements) {
  return std::any_of(statements.begin(), statements.end(), [](const Statement& statement) {
    return statement.kind == Kind::Break ||
           (statement.kind == Kind::If && (has_own_break(statement.body) || has_own_break(statement.rest)));
  });
}

bool can_complete(const Statement& statement) {
  switch (statement.kind) {
    case Kind::Evaluate: return true;
    case Kind::If: return can_complete(statement.body) || can_complete(statement.rest);
    case Kind::While: {
      const bool is_endless = statement.value->op == Op::Integer && std::get<int64_t>(statement.value->immediate) != 0;
      return !is_endless || has_own_break(statement.body) || has_own_break(statement.rest);
    }
    default: return false;
  }
}

}  // namespace

Expression constant(int64_t value, ir::Type type, Span site) {
  return {Op::Integer, type, site, ir::wrap(value, type)};
}

Expression operation(Op op, ir::Type type, Span site, Expression left, std::optional<Expression> right) {
  Expression result{op, type, site, {}};
  result.operands.push_back(std::move(left));
  if (right) result.operands.push_back(std::move(*right));
  return result;
}

Expression converted(Expression value, ir::Type type) {
  const Span site = value.site;
  return value.type == type ? std::move(value) : operation(Op::Convert, type, site, std::move(value));
}

Expression choice(Expression condition, Expression if_true, Expression if_false) {
  const Span site = condition.site;
  Expression result = operation(Op::Branch, if_false.type, site, std::move(condition), std::move(if_true));
  result.operands.push_back(std::move(if_false));
  return result;
}

Expression read(ir::LocalId local, ir::Type type, Span site) { return {Op::LocalGet, type, site, local}; }

Statement assignment(ir::LocalId local, Expression value) {
  const Span site = value.site;
  const ir::Type type = value.type;
  Expression store = operation(Op::LocalSet, type, site, std::move(value));
  store.immediate = local;
  return {Kind::Evaluate, site, std::move(store)};
}

std::optional<int64_t> constant_value(const Expression& expression) {
  if (expression.op == Op::Integer) return std::get<int64_t>(expression.immediate);
  if (expression.operands.empty()) return std::nullopt;
  const std::optional<int64_t> left = constant_value(expression.operands.front());
  if (!left) return std::nullopt;
  if (expression.op == Op::Branch) return constant_value(expression.operands[*left != 0 ? 1 : 2]);
  const std::optional<int64_t> right =
      expression.operands.size() == 1 ? left : constant_value(expression.operands.back());
  if (!right) return std::nullopt;
  const auto value =
      ir::evaluate_constant(expression.op, expression.operands.front().type, expression.type, *left, *right);
  return value ? std::optional(std::get<int64_t>(*value)) : std::nullopt;
}

bool can_complete(const Statements& statements) {
  return std::all_of(statements.begin(), statements.end(), [](const Statement& each) { return can_complete(each); });
}

}  // namespace ta::check::tangoflex

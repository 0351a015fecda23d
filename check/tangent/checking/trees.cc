#include "check/tangent/checking/trees.h"

namespace ta::check::tangent {

using Form = Expression::Form;

Routine* make_routine(Checker& checker, std::string name, Span span, const Type* result) {
  return checker.make(Routine{std::move(name), span, result, checker.is_prelude(span)});
}

Expression* recast(Checker& checker, Expression* value, const Type* type) {
  const Type* from = value->type;
  const bool is_held_alike = !from->is_number() && !from->is(Type::Form::Bool) && !from->is(Type::Form::Void);
  return from == type || is_held_alike ? value : checker.make(Expression{Form::Recast, type, value->span, {value}});
}

Expression* body_giving(Checker& checker, Expression* value) {
  Expression* last = value;
  if (value->type != checker.void_type)
    last = checker.make(Expression{Form::Return, checker.void_type, value->span, {value}});
  return checker.make(Expression{Form::Block, checker.void_type, value->span, {last}});
}

Expression* curry(Checker& checker, std::span<Variable* const> parameters, size_t from_left, Routine& innermost) {
  Routine* routine = &innermost;
  for (size_t i = parameters.size() - 1;; --i) {
    routine->parameters = {parameters[i]};
    const Type* type =
        checker.type(i < from_left ? Type::Form::Postfix : Type::Form::Prefix, parameters[i]->type, routine->result);
    Expression* lambda =
        checker.make(Expression{.form = Form::Lambda, .type = type, .span = innermost.span, .routine = routine});
    if (i == 0) return lambda;
    routine = make_routine(checker, innermost.name, innermost.span, type);
    routine->body = body_giving(checker, lambda);
  }
}

}  // namespace ta::check::tangent

// `lower` gives each form of expression to the code for it. Calls are here too: a method is expanded in place, called
// directly, or called through a function of dispatch.cc that chooses by run-time types.
#include <algorithm>
#include <utility>

#include "check/tangent/checking/bodies.h"
#include "check/tangent/checking/signatures.h"
#include "check/tangent/declarations/declarations.h"
#include "check/tangent/lowering/lowering.h"
#include "check/tangent/model/types.h"

namespace ta::check::tangent {
namespace {

using ir::Op;
using ir::ValueId;
using Form = Expression::Form;

// Beyond these a program's own methods are called, and their blocks are closures.
constexpr size_t deepest_expansion = 6;
constexpr uint32_t most_copies = 32;

}  // namespace

void Lowering::at(Span span) { builder().site = checker_.is_prelude(span) ? current_->site : span; }

ValueId Lowering::lower(const Expression& expression) {
  const std::vector<Expression*>& operands = expression.operands;
  const Variable* variable = expression.variable;
  at(expression.span);
  switch (expression.form) {
    case Form::Integer: return builder().integer(expression.integer, representation_of(expression.type));
    case Form::Number: return builder().floating(ast::decimal_value(checker_.program[expression.literal]));
    case Form::String: return builder().box(builder().string(checker_.program[expression.literal].text));
    case Form::Null: return builder().nil();
    case Form::Get: {
      if (variable->is_global()) return builder().emit(Op::GlobalGet, {}, ready_global(variable));
      Slot* slot = find_slot(variable);
      return slot != nullptr ? load(*slot) : zero_of(variable->type);
    }
    case Form::Set: {
      const ValueId value = lower(*operands[0]);
      if (variable->is_global()) return builder().emit(Op::GlobalSet, {value}, ready_global(variable));
      if (Slot* slot = find_slot(variable)) store(*slot, value);
      return {};
    }
    case Form::Declare: declare(*current_, variable, lower(*operands[0])); return {};
    case Form::NewAlias: declare(*current_, variable, zero_of(variable->type)); return {};
    case Form::Alias:
    case Form::Catch: return {};
    case Form::Sequence: {
      ValueId last;
      for (const Expression* each : operands) last = lower(*each);
      return last;
    }
    case Form::Block:
      for (const Expression* each : operands) lower_and_exit(*each);
      return {};
    case Form::Call:
    case Form::DirectCall: return lower_call(expression);
    case Form::Apply:
    case Form::ApplyLeft: {
      const ValueId both[] = {lower(*operands[0]), lower(*operands[1])};
      const size_t method = expression.is(Form::Apply) ? 0 : 1;
      at(expression.span);
      return apply(both[method], both[1 - method], expression.type);
    }
    case Form::Lambda: return make_lambda(expression);
    case Form::Initialise: {
      Activation activation{expression.routine, current_, current_, current_->site};
      return run(activation);
    }
    case Form::Delay: return make_lazy(expression, *current_);
    case Form::Force: return force(*operands[0]);
    case Form::Recast: return recast(lower(*operands[0]), operands[0]->type, expression.type);
    case Form::Equal: return equal(expression);
    case Form::Unequal: return builder().emit(Op::Not, {equal(expression)});
    case Form::TypeValue:
      return within_type(expression, [&] {
        return make_type_value(expression.type->first, [&](const Variable* each) { return capture(each); });
      });
    case Form::With:
    case Form::Intersect: return mix_at_run_time(expression);
    case Form::Default: return lower_default(*operands[0]);
    case Form::Return:
      if (!operands.empty()) store(*current_->result, lower(*operands[0]));
      leave(*current_, Exit::Return);
      return {};
    case Form::Repeat: leave(*current_, Exit::Repeat); return {};
    case Form::Yield: {
      const ValueId item = lower(*operands[0]);
      at(expression.span);
      const ValueId goes_on = apply(load(*find_slot(current_->routine->consumer)), item, checker_.bool_type);
      builder().divert_if(builder().emit(Op::Not, {goes_on}), [&] { leave(*current_, Exit::Abandon); });
      return {};
    }
    case Form::Finally: lower_finally(expression); return {};
    case Form::Try: lower_try(expression); return {};
  }
  return {};
}

bool Lowering::should_expand(const Phrase& method, const Routine& routine) const {
  size_t depth = 0;
  for (const Activation* each = current_; each != nullptr;
       each = each->caller != nullptr ? each->caller : each->enclosing) {
    if (each->routine == &routine) return false;
    if (each->routine != nullptr && !each->routine->is_prelude) ++depth;
  }
  if (method.receiver) return false;
  // A sequence of the prelude's runs later, and gets its caller's position to fail at.
  if (method.is_prelude && (method.pattern->is_operator || is_sequence(method.result))) return true;
  return (method.is_prelude || depth < deepest_expansion) &&
         std::any_of(method.parameters.begin(), method.parameters.end(), [](const Parameter& each) {
           return each.type->is(Type::Form::Lazy) || each.type->is(Type::Form::Declaration);
         });
}

ValueId Lowering::lower_call(const Expression& call) {
  Phrase& method = *call.phrase;
  if (!resolve(checker_, method)) throw LateError();
  const bool is_dispatched = needs_dispatch(call);
  if (!is_dispatched) {
    const Routine& routine = routine_of(checker_, method);
    if (checker_.diagnostics.has_errors()) throw LateError();
    if (!routine.intrinsic.empty()) return lower_intrinsic(call, routine.intrinsic);
    if (should_expand(method, routine)) return expand(call, routine);
  }
  Values arguments;
  for (size_t i = 0; i < call.operands.size(); ++i) {
    const Expression& operand = *call.operands[i];
    if (method.parameters[i].role == Parameter::Role::Kind) continue;
    const ValueId value = lower(operand);
    arguments.push_back(operand.type->is(Type::Form::Declaration) ? cell_of(*find_slot(operand.variable)) : value);
  }
  at(call.span);
  return emit_call(is_dispatched ? dispatcher_for(call) : function_for(method), std::move(arguments),
                   representation_of(method.result));
}

ValueId Lowering::expand(const Expression& call, const Routine& routine) {
  Activation callee{.routine = &routine, .caller = current_, .site = builder().site};
  for (size_t i = 0; i < call.operands.size(); ++i) {
    const Expression& operand = *call.operands[i];
    const Variable* parameter = routine.parameters[i];
    if (parameter == nullptr) continue;
    const bool is_lazy = parameter->type->is(Type::Form::Lazy) && operand.type == parameter->type;
    const uint32_t uses = routine.is_prelude ? 1 : std::max(parameter->uses, 1U);
    if (parameter->role == Variable::Role::Alias) {
      lower(operand);
      callee.slots[parameter] = find_slot(operand.variable);
      callee.borrows |= operand.is(Form::Alias) && (!current_->routine->is_prelude || current_->borrows);
    } else if (is_lazy && deferred_slot(operand) != nullptr && copies_ * uses <= most_copies) {
      Slot& slot = slots_.emplace_back(*deferred_slot(operand));
      slot.uses *= uses;
      callee.slots[parameter] = &slot;
    } else if (is_lazy && operand.is(Form::Delay) && (uses == 1 || copies_ * uses <= most_copies)) {
      callee.slots[parameter] = &slots_.emplace_back(Slot{.deferred = &operand, .home = current_, .uses = uses});
    } else {
      declare(callee, parameter, lower(operand));
    }
  }
  return run(callee);
}

ValueId Lowering::apply(ValueId method, ValueId argument, const Type* result) {
  require_object(method);
  Values operands{method};
  if (argument) operands.push_back(coerce(builder(), argument, ir::Type::Any));
  return coerce(builder(), builder().emit(Op::CallValue, std::move(operands)), representation_of(result));
}

ValueId Lowering::make_lambda(const Expression& lambda) {
  const Routine& routine = *lambda.routine;
  return make_closure(routine.name, routine.span, lambda.type, false, [&](const Values& arguments) {
    Activation activation{.routine = &routine, .enclosing = current_, .site = current_->site};
    const Variable* parameter = routine.parameters[0];
    declare(activation, parameter, coerce(builder(), arguments[0], representation_of(parameter->type)));
    return run(activation);
  });
}

ValueId Lowering::equal(const Expression& comparison) {
  const Type* first = comparison.operands[0]->type;
  const Type* second = comparison.operands[1]->type;
  const ValueId left = lower(*comparison.operands[0]);
  const ValueId right = lower(*comparison.operands[1]);
  if (representation_of(first) != ir::Type::Any) return builder().emit(Op::Equal, {left, right});
  if (first == checker_.null_type || second == checker_.null_type)
    return builder().emit(Op::Is, {first == checker_.null_type ? right : left}, ir::Kinds{ir::Kind::Nil});
  if (first->is_top() || second->is_top()) return primitive("equal", {left, right});
  return builder().emit(first->is(Type::Form::String) ? Op::AnyEqual : Op::Identical, {left, right});
}

// Either way between a type and a supertype, or to a wider number.
ValueId Lowering::recast(ValueId value, const Type* from, const Type* to) {
  if (from->is(Type::Form::Long) && to->is_top())
    return builder().box(builder().emit(Op::CellNew, {coerce(builder(), value, ir::Type::Any)}));
  if (from->is_top() && to->is(Type::Form::Long))
    value = builder().emit(Op::CellGet, {builder().unbox(value, ir::Type::Cell)});
  return coerce(builder(), value, representation_of(to));
}

}  // namespace ta::check::tangent

// A loop ends when the variable has passed the end, and also when a step would take it out of its type. Testing both
// on every turn would cost a tight loop a second branch, so wherever nobody could tell, one test before the step
// does for both: the variable can go on if the next value, worked out without wrapping, is within the end.
#include "check/tangoflex/for_loop.h"

#include <algorithm>

#include "check/tangoflex/types.h"

namespace ta::check::tangoflex {
namespace {

using ir::Op;
using Kind = Statement::Kind;

// Whether it can be worked out once more, or before the variable is stepped, with no difference.
bool is_quiet(const Expression& expression) {
  const Op op = expression.op;
  if (op == Op::Call || op == Op::CallPrimitive || op == Op::LocalSet || op == Op::GlobalSet || op == Op::Store)
    return false;
  if ((op == Op::Divide || op == Op::Remainder) && constant_value(expression.operands[1]).value_or(0) == 0)
    return false;
  return std::all_of(expression.operands.begin(), expression.operands.end(), is_quiet);
}

bool takes_address(const Expression& expression, ir::LocalId local) {
  return (expression.op == Op::LocalAddress && std::get<ir::LocalId>(expression.immediate) == local) ||
         std::any_of(expression.operands.begin(), expression.operands.end(),
                     [&](const Expression& operand) { return takes_address(operand, local); });
}

bool takes_address(const Statements& statements, ir::LocalId local) {
  return std::any_of(statements.begin(), statements.end(), [&](const Statement& each) {
    return (each.value && takes_address(*each.value, local)) || takes_address(each.body, local) ||
           takes_address(each.rest, local);
  });
}

class Expansion {
 public:
  explicit Expansion(ForLoop loop) : loop_(std::move(loop)), type_(loop_.start.type), site_(loop_.site) {}

  void add_to(ir::Function& function, ir::Strings& strings, Statements& statements) {
    statements.push_back(assignment(loop_.variable, std::move(loop_.start)));
    const std::optional<int64_t> step = constant_value(loop_.step);
    if (step.value_or(0) == 0) return add_with_any_step(function, strings, statements);

    const bool falls = loop_.negated || (info_of(type_).is_signed && *step < 0);
    const bool is_unit = *step == 1 || (*step == -1 && falls && !loop_.negated);
    if ((is_unit || is_narrow()) && can_test_early()) {
      Expression goes_on = is_unit ? in_order(Op::Less, falls, variable(), loop_.end) : next_is_within_end(falls);
      statements.push_back(repeat_if(within_end(falls), std::move(goes_on)));
    } else {
      statements.push_back(repeat(within_end(falls), step_fits(falls)));
    }
  }

 private:
  void add_with_any_step(ir::Function& function, ir::Strings& strings, Statements& statements) {
    const ir::LocalId kept = function.locals.add({type_});
    const Span step_site = loop_.step.site;
    statements.push_back(assignment(kept, std::exchange(loop_.step, read(kept, type_, step_site))));
    Statement refusal{Kind::If, step_site, operation(Op::Equal, ir::Type::Bool, step_site, loop_.step, number(0))};
    refusal.body.push_back(
        {Kind::Evaluate, step_site,
         Expression{Op::Fail, ir::Type::Void, step_site,
                    ir::Complaint{ir::FailureKind::Argument, strings.intern("the step of a 'for' loop is zero")}}});
    statements.push_back(std::move(refusal));

    const auto either_way = [&](Expression (Expansion::*test)(bool) const) {
      if (!info_of(type_).is_signed) return (this->*test)(false);
      return choice(operation(Op::Less, ir::Type::Bool, site_, loop_.step, number(0)), (this->*test)(true),
                    (this->*test)(false));
    };
    statements.push_back(is_narrow() && can_test_early()
                             ? repeat_if(either_way(&Expansion::within_end), either_way(&Expansion::next_is_within_end))
                             : repeat(either_way(&Expansion::within_end), either_way(&Expansion::step_fits)));
  }

  bool is_narrow() const { return info_of(type_).width < 64; }
  bool can_test_early() const { return is_quiet(loop_.end) && !takes_address(loop_.body, loop_.variable); }

  Statement repeat_if(Expression starts, Expression goes_on) {
    Statement guard{Kind::If, site_, std::move(starts)};
    guard.body.push_back(repeat(constant(1, ir::Type::Bool, site_), std::move(goes_on)));
    return guard;
  }

  Statement repeat(Expression condition, Expression goes_on) {
    Statement exit{Kind::If, site_, std::move(goes_on)};
    exit.rest.push_back({Kind::Break, site_});
    Statement loop{Kind::While, site_, std::move(condition), std::move(loop_.body)};
    loop.rest.push_back(std::move(exit));
    loop.rest.push_back(assignment(loop_.variable, stepped(variable(), type_)));
    return loop;
  }

  Expression variable() const { return read(loop_.variable, type_, site_); }
  Expression number(int64_t value) const { return constant(value, type_, site_); }

  Expression stepped(Expression value, ir::Type type) const {
    return operation(loop_.negated ? Op::Subtract : Op::Add, type, site_, converted(std::move(value), type),
                     converted(loop_.step, type));
  }

  Expression in_order(Op comparison, bool falls, Expression earlier, Expression later) const {
    if (falls) std::swap(earlier, later);
    return operation(comparison, ir::Type::Bool, site_, std::move(earlier), std::move(later));
  }

  // The end comes first, since working it out may change the variable.
  Expression within_end(bool falls) const {
    if (falls) return operation(Op::LessEqual, ir::Type::Bool, site_, loop_.end, variable());
    return operation(Op::Not, ir::Type::Bool, site_, operation(Op::Less, ir::Type::Bool, site_, loop_.end, variable()));
  }

  Expression next_is_within_end(bool falls) const {
    return in_order(Op::LessEqual, falls, stepped(variable(), ir::Type::I64), converted(loop_.end, ir::Type::I64));
  }

  Expression step_fits(bool falls) const {
    Expression limit = number(falls ? least_of(type_) : greatest_of(type_));
    return in_order(Op::LessEqual, falls, variable(),
                    operation(loop_.negated ? Op::Add : Op::Subtract, type_, site_, std::move(limit), loop_.step));
  }

  ForLoop loop_;
  ir::Type type_;
  Span site_;
};

}  // namespace

void expand(ForLoop loop, ir::Function& function, ir::Strings& strings, Statements& statements) {
  Expansion(std::move(loop)).add_to(function, strings, statements);
}

}  // namespace ta::check::tangoflex

#include "check/tangent/checking/generators.h"

#include <algorithm>

#include "check/tangent/checking/checking.h"
#include "check/tangent/checking/trees.h"

namespace ta::check::tangent {
namespace {

using Form = Expression::Form;

// Looks for a `yield`, or for a lazy parameter, in a place where it might be kept for later.
class KeptSearch {
 public:
  KeptSearch(Checker& checker, const Variable* parameter, std::vector<const Phrase*>& callers)
      : checker_(checker), parameter_(parameter), callers_(callers) {}

  struct Result {
    const Expression* first = nullptr;
    const Expression* kept = nullptr;
  };

  Result search(const Expression& expression) {
    Result result;
    if (parameter_ == nullptr ? expression.is(Form::Yield) : expression.variable == parameter_)
      result.first = &expression;
    if (expression.is(Form::Lambda) && parameter_ != nullptr)
      result.first = result.kept = search(*expression.routine->body).first;
    if (expression.is(Form::Initialise) && parameter_ != nullptr) result = search(*expression.routine->body);
    for (size_t i = 0; i < expression.operands.size() && result.kept == nullptr; ++i) {
      const Expression& operand = *expression.operands[i];
      const Result inner = search(operand);
      const bool is_block = inner.first != nullptr && operand.type->is(Type::Form::Lazy);
      if (result.first == nullptr) result.first = inner.first;
      result.kept = is_block && !runs(expression, i) ? inner.first : inner.kept;
    }
    return result;
  }

 private:
  // Whether the expression does no more with the operand than run it.
  bool runs(const Expression& user, size_t index) {
    if (user.is(Form::Force) || user.is(Form::Try) || user.is(Form::Catch) || user.is(Form::Finally)) return true;
    if (!user.is(Form::Call) || user.phrase->form != Phrase::Form::Method || user.phrase->is_abstract) return false;
    Phrase& callee = *user.phrase;
    const Parameter& parameter = callee.parameters[index];
    if (parameter.role != Parameter::Role::Value || !parameter.type->is(Type::Form::Lazy)) return false;
    if (std::find(callers_.begin(), callers_.end(), &callee) != callers_.end()) return false;
    const Routine& routine = routine_of(checker_, callee);
    if (routine.body == nullptr) return !routine.intrinsic.empty();
    callers_.push_back(&callee);
    const bool only_runs = KeptSearch(checker_, parameter.variable, callers_).search(*routine.body).kept == nullptr;
    callers_.pop_back();
    return only_runs;
  }

  Checker& checker_;
  const Variable* parameter_;
  std::vector<const Phrase*>& callers_;
};

// A call of a method of the prelude whose first parameter is the type of the items.
Expression* call_for(Checker& checker, std::string_view spelling, const Type* item, Span span,
                     std::vector<Expression*> arguments) {
  Phrase& method = *specialise(checker, prelude_phrase(checker, spelling), item, span);
  if (!resolve(checker, method)) return checker.make(Expression{Form::Null, checker.null_type});
  arguments.insert(arguments.begin(), checker.make(Expression{Form::TypeValue, method.parameters[0].type}));
  return checker.make(Expression{
      .form = Form::Call, .type = method.result, .span = span, .operands = std::move(arguments), .phrase = &method});
}

}  // namespace

void make_generator(Checker& checker, Routine& routine) {
  std::vector<const Phrase*> callers;
  if (const Expression* kept = KeptSearch(checker, nullptr, callers).search(*routine.body).kept) {
    checker.error(kept->span, "'yield' cannot be in a block that might be kept")
        .note("the block must go to a method that is not recursive, and only runs it or passes it on");
  }
  const Type* item = element_of(routine.result);
  Routine& inner = *checker.make(routine);
  inner.result = checker.void_type;
  inner.consumer = checker.make_temporary(checker.type(Type::Form::Prefix, item, checker.bool_type));
  for (Expression* exit : routine.returns) {
    if (exit->operands.empty()) continue;
    Expression* rest = call_for(checker, "@offer _ from _ to _", item, exit->span,
                                {exit->operands[0], checker.make_get(inner.consumer, exit->span)});
    exit->form = Form::Sequence;
    exit->operands = {rest, checker.make(Expression{Form::Return, checker.void_type, exit->span})};
  }
  Expression* run = curry(checker, {&inner.consumer, 1}, 0, inner);
  routine.body = body_giving(checker, call_for(checker, "@sequence of _ from _", item, routine.span, {run}));
  routine.repeats = routine.exits_from_blocks = routine.is_generator = false;
  routine.makes_generator = true;
}

}  // namespace ta::check::tangent

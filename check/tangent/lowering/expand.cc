#include "check/tangent/lowering/expand.h"

#include <algorithm>
#include <utility>

#include "check/tangent/checking/checking.h"
#include "check/tangent/lowering/dispatch.h"
#include "check/tangent/lowering/environment.h"

namespace ta::check::tangent {
namespace {

using Form = Expression::Form;
using Codes = std::vector<const Code*>;
using enum Code::Form;

// Beyond these a program's own methods are called, and their blocks are closures.
constexpr size_t deepest_expansion = 6;
constexpr uint32_t most_copies = 32;

bool has_block(const Expression& expression) {
  return expression.is(Form::Block) || expression.is(Form::Repeat) ||
         std::any_of(expression.operands.begin(), expression.operands.end(),
                     [](const Expression* each) { return has_block(*each); });
}

// A call of the method with its own parameters.
Expression* call_of(Checker& checker, Phrase& method) {
  Expression* call = checker.make(Expression{.form = Form::DirectCall, .type = method.result, .phrase = &method});
  for (const Parameter& each : method.parameters)
    call->operands.push_back(each.variable != nullptr ? checker.make_get(each.variable, {})
                                                      : checker.make(Expression{Form::TypeValue, each.type}));
  return call;
}

class Expander {
 public:
  Expander(Checker& checker, Expansion& made, std::string name)
      : checker_(checker), made_(made), environment_(made.bindings, std::move(name)) {}

  void expand_outermost(Phrase& phrase, std::span<const Variable* const> inputs) {
    Context context{&routine_of(checker_, phrase)};
    stop_at_errors(checker_);
    current_ = &context;
    at(phrase.span);
    for (const Variable* each : inputs) {
      made_.inputs.push_back(environment_.declare(context, each, false));
      if (each->is_assigned) environment_.share(made_.inputs.back());
    }
    made_.body = context.routine->intrinsic.empty() ? run(context) : expand(*call_of(checker_, phrase));
    current_ = nullptr;
  }

 private:
  // Making code.

  void at(Span span) { site_ = checker_.is_prelude(span) ? current_->site : span; }

  Code* make(Code::Form form, const Type* type, Codes operands = {}) {
    return &made_.codes.emplace_back(Code{form, type, site_, std::move(operands)});
  }

  Code* make_for(BindingId variable, Code::Form form, const Type* type, Codes operands = {}) {
    Code* code = make(form, type, std::move(operands));
    code->variable = environment_.use(variable);
    return code;
  }

  Code* make_in(const Context& context, Code::Form form, const Type* type, Codes operands = {}) {
    Code* code = make(form, type, std::move(operands));
    code->activation = context.activation;
    return code;
  }

  const Code* sequence(Codes codes) {
    const Type* type = codes.empty() ? void_ : codes.back()->type;
    return make(Sequence, type, std::move(codes));
  }

  const Code* nothing() { return sequence({}); }
  const Code* assign(BindingId variable, const Code* value) { return make_for(variable, Assign, void_, {value}); }

  const Code* declare(Context& context, const Variable* variable, const Code* value) {
    return make_for(environment_.declare(context, variable, variable->is_assigned), Declare, void_, {value});
  }

  // A variable that the compiler needs, and that starts at zero.
  BindingId add_variable(const Type* type, std::string_view name, Codes& into) {
    const BindingId variable = environment_.add(type, name, true);
    into.push_back(make_for(variable, Declare, void_, {make(Zero, type)}));
    return variable;
  }

  // `make_body` is given the closure's argument, or null if it takes none.
  template <typename MakeBody>
  const Code* close(const Type* type, Closure closure, bool is_loop_body, MakeBody make_body) {
    const Span site = site_;
    if (checker_.is_prelude(closure.span)) closure.span = {};
    closure.routine = environment_.open_closure(closure.name, is_loop_body);
    const Code* argument = nullptr;
    if (const Type* taken = type == checker_.block_type ? bool_ : type->is_method() ? type->first : nullptr) {
      closure.parameter = environment_.add(taken, {}, false);
      argument = make_for(closure.parameter, Read, taken);
    }
    const Code* body = make_body(argument);
    environment_.close_closure();
    site_ = site;
    Code* code = make(Close, type, {body});
    code->closure = &made_.closures.emplace_back(std::move(closure));
    return code;
  }

  // Expressions.

  const Code* expand(const Expression& expression) {
    const std::vector<Expression*>& operands = expression.operands;
    const Variable* variable = expression.variable;
    at(expression.span);
    switch (expression.form) {
      case Form::Get: return variable->is_global() ? operation(expression) : read(variable);
      case Form::Set: return variable->is_global() ? operation(expression) : write(variable, expand(*operands[0]));
      case Form::Declare: return declare(*current_, variable, expand(*operands[0]));
      case Form::NewAlias: return declare(*current_, variable, make(Zero, variable->type));
      case Form::Alias:
      case Form::Catch: return nothing();
      case Form::Sequence: return sequence(expand_all(operands));
      case Form::Block: return block(operands);
      case Form::Call:
      case Form::DirectCall: return call(expression);
      case Form::Lambda: return lambda(expression);
      case Form::Initialise: {
        Context initialiser{expression.routine, current_, current_, current_->site};
        return run(initialiser);
      }
      case Form::Delay: return make_lazy(expression, *current_);
      case Form::Force: return force(*operands[0]);
      case Form::TypeValue: return with_captures(expression, expression);
      case Form::Default:
        return operands[0]->is(Form::TypeValue) ? with_captures(expression, *operands[0]) : operation(expression);
      case Form::Return:
        if (operands.empty()) return leave(Exit::Return);
        return sequence({assign(current_->activation->result, expand(*operands[0])), leave(Exit::Return)});
      case Form::Repeat: return leave(Exit::Repeat);
      case Form::Yield: return yield(expression);
      case Form::Finally: return try_finally(expression);
      case Form::Try: return try_catch(expression);
      default: return operation(expression);
    }
  }

  Codes expand_all(std::span<Expression* const> expressions) {
    Codes codes;
    for (const Expression* each : expressions) codes.push_back(expand(*each));
    return codes;
  }

  const Code* operation(const Expression& expression) { return operation(expression, expand_all(expression.operands)); }

  const Code* operation(const Expression& expression, Codes operands) {
    at(expression.span);
    Code* code = make(Operation, expression.type, std::move(operands));
    code->expression = &expression;
    return code;
  }

  const Code* read(const Variable* variable) {
    const Slot* slot = current_->find(variable);
    if (slot == nullptr) return make(Zero, variable->type);
    return slot->deferred != nullptr ? make_lazy(*slot->deferred, *slot->home)
                                     : make_for(slot->binding, Read, variable->type);
  }

  const Code* write(const Variable* variable, const Code* value) {
    const Slot* slot = current_->find(variable);
    return slot != nullptr ? assign(slot->binding, value) : sequence({value, nothing()});
  }

  const Code* cell_of(const Variable* variable) {
    Codes codes;
    const Slot* slot = current_->find(variable);
    const BindingId binding = slot != nullptr ? slot->binding : add_variable(variable->type, variable->name, codes);
    codes.push_back(make_for(environment_.share(binding), Share, checker_.exists_type));
    return sequence(std::move(codes));
  }

  // The parameters of a constant type are bound only while what it captures is taken.
  const Code* with_captures(const Expression& user, const Expression& type) {
    const auto outside = type.operands.empty() ? std::nullopt : std::optional(current_->slots);
    Codes codes = expand_all(type.operands);
    Codes captures;
    for (const Variable* each : captures_of(type.type->first))
      captures.push_back(each->is_assigned ? cell_of(each) : read(each));
    if (outside) current_->slots = *outside;
    codes.push_back(operation(user, std::move(captures)));
    return sequence(std::move(codes));
  }

  const Code* lambda(const Expression& lambda) {
    const Routine& routine = *lambda.routine;
    return close(lambda.type, {routine.name, routine.span}, false, [&](const Code* argument) {
      Context context{.routine = &routine, .enclosing = current_, .site = current_->site};
      return sequence({declare(context, routine.parameters[0], argument), run(context)});
    });
  }

  // Calls.

  const Code* call(const Expression& call) {
    Phrase& method = *call.phrase;
    if (!resolve(checker_, method)) throw LateError();
    if (!needs_dispatch(checker_, call)) {
      const Routine& routine = routine_of(checker_, method);
      stop_at_errors(checker_);
      if (routine.intrinsic == "choose") return choose(call);
      if (routine.intrinsic == "has_exited") return has_exited(*call.operands[0]);
      if (routine.intrinsic == "renew") return renew(call.operands[0]->variable, expand(*call.operands[1]));
      if (routine.intrinsic == "visit") return visit(call);
      if (routine.intrinsic.empty() && should_expand(method, routine)) return expand_call(call, routine);
    }
    Codes arguments;
    for (size_t i = 0; i < call.operands.size(); ++i) {
      if (method.parameters[i].role == Parameter::Role::Kind) continue;
      const Expression& operand = *call.operands[i];
      const Code* value = expand(operand);
      arguments.push_back(operand.type->is(Type::Form::Declaration) ? sequence({value, cell_of(operand.variable)})
                                                                    : value);
    }
    return operation(call, std::move(arguments));
  }

  bool should_expand(const Phrase& method, const Routine& routine) const {
    size_t depth = 0;
    for (const Context* each = current_; each != nullptr;
         each = each->caller != nullptr ? each->caller : each->enclosing) {
      if (each->routine == &routine) return false;
      if (!each->routine->is_prelude) ++depth;
    }
    if (method.receiver) return false;
    // A sequence of the prelude's runs later, and gets its caller's position to fail at.
    if (method.is_prelude && (method.pattern->is_operator || is_sequence(method.result))) return true;
    return (method.is_prelude || depth < deepest_expansion) &&
           std::any_of(method.parameters.begin(), method.parameters.end(), [](const Parameter& each) {
             return each.type->is(Type::Form::Lazy) || each.type->is(Type::Form::Declaration);
           });
  }

  const Code* expand_call(const Expression& call, const Routine& routine) {
    Context callee{.routine = &routine, .caller = current_, .site = site_};
    Codes codes;
    for (size_t i = 0; i < call.operands.size(); ++i) {
      const Expression& operand = *call.operands[i];
      const Variable* parameter = routine.parameters[i];
      if (parameter == nullptr) continue;
      const bool is_lazy = parameter->type->is(Type::Form::Lazy) && operand.type == parameter->type;
      const uint32_t uses = routine.is_prelude ? 1 : std::max(parameter->uses, 1U);
      const bool may_copy = copies_ * uses <= most_copies;
      if (parameter->role == Variable::Role::Alias) {
        codes.push_back(expand(operand));
        if (Slot* slot = current_->find(operand.variable)) callee.slots[parameter] = slot;
        callee.borrows |= operand.is(Form::Alias) && (!current_->routine->is_prelude || current_->borrows);
      } else if (const Slot* passed = deferred_slot(operand); is_lazy && passed != nullptr && may_copy) {
        environment_.defer(callee, parameter, {{}, passed->deferred, passed->home, passed->uses * uses});
      } else if (is_lazy && operand.is(Form::Delay) && (uses == 1 || may_copy)) {
        environment_.defer(callee, parameter, {{}, &operand, current_, uses});
      } else {
        codes.push_back(declare(callee, parameter, expand(operand)));
      }
    }
    codes.push_back(run(callee));
    return sequence(std::move(codes));
  }

  // Bodies.

  const Code* run(Context& context) {
    const Routine& routine = *context.routine;
    const std::vector<Expression*>& statements = routine.body->operands;
    const bool only_returns = statements.size() == 1 && statements[0]->is(Form::Return) &&
                              !statements[0]->operands.empty() && !routine.exits_from_blocks;
    context.function = environment_.function();
    Context* const outer = std::exchange(current_, &context);
    const Code* code = only_returns ? expand(*statements[0]->operands[0]) : run_statements(routine);
    current_ = outer;
    return code;
  }

  const Code* run_statements(const Routine& routine) {
    Activation& activation = *(current_->activation = &made_.activations.emplace_back(Activation{&routine}));
    Codes codes;
    if (routine.result != void_) activation.result = add_variable(routine.result, "result", codes);
    if (routine.exits_from_blocks && !routine.is_prelude)
      activation.pending = add_variable(checker_.type(Type::Form::Int), "pending", codes);
    const Code* body = routine.repeats ? repeating(routine.body->operands) : expand(*routine.body);
    environment_.use_pending_in_statements(*current_);
    at(routine.span);
    codes.push_back(make_in(*current_, Run, void_, {body}));
    if (activation.result) codes.push_back(make_for(activation.result, Read, routine.result));
    return sequence(std::move(codes));
  }

  // A variable of the outermost block is initialised the first time that it is reached.
  const Code* repeating(std::span<Expression* const> statements) {
    Codes codes;
    for (; !statements.empty() && statements[0]->is(Form::Declare) && !has_block(*statements[0]);
         statements = statements.subspan(1))
      codes.push_back(expand(*statements[0]));
    std::map<const Expression*, BindingId> was_reached;
    for (const Expression* each : statements) {
      if (!each->is(Form::Declare)) continue;
      codes.push_back(make_for(environment_.declare(*current_, each->variable, true), Declare, void_,
                               {make(Zero, each->variable->type)}));
      was_reached[each] = add_variable(bool_, {}, codes);
    }
    codes.push_back(make_in(*current_, Start, void_));
    for (const Expression* each : statements) {
      if (!each->is(Form::Declare)) {
        codes.push_back(statement(expand(*each)));
        continue;
      }
      at(each->span);
      const BindingId flag = was_reached[each];
      codes.push_back(make(
          Choose, void_,
          {make_for(flag, Read, bool_), nothing(),
           sequence({assign(flag, make(True, bool_)), statement(write(each->variable, expand(*each->operands[0])))})}));
    }
    return sequence(std::move(codes));
  }

  const Code* block(std::span<Expression* const> statements) {
    Codes codes;
    for (const Expression* each : statements) codes.push_back(statement(expand(*each)));
    return make(Sequence, void_, std::move(codes));
  }

  // A statement or a lazy value, after which any exit that it has left pending is taken.
  const Code* statement(const Code* code) {
    if (!current_->has_pending()) return code;
    current_->statements_in.insert(environment_.function());
    return make_in(*current_, Statement, code->type, {code});
  }

  const Code* leave(Exit exit) {
    Code* code = make_in(*current_, Leave, void_);
    code->exit = exit;
    return code;
  }

  const Code* yield(const Expression& yield) {
    const Code* item = expand(*yield.operands[0]);
    at(yield.span);
    const Code* goes_on = make(Apply, bool_, {read(current_->routine->consumer), item});
    return make(Choose, void_, {goes_on, nothing(), leave(Exit::Abandon)});
  }

  // Blocks and other lazy values.

  const Slot* deferred_slot(const Expression& lazy) const {
    const Slot* slot = lazy.is(Form::Get) ? current_->find(lazy.variable) : nullptr;
    return slot != nullptr && slot->deferred != nullptr ? slot : nullptr;
  }

  // Whether an exit from a block that is run here can be taken at once.
  bool is_transparent(const Context& home) const {
    if (!home.has_pending()) return true;
    const Context* each = current_;
    while (each != nullptr && each != &home && each->routine->is_prelude) each = each->caller;
    return each == &home && environment_.reaches(home.function);
  }

  const Code* force(const Expression& lazy) {
    if (lazy.is(Form::Delay)) return run_deferred(lazy, *current_);
    if (const Slot* slot = deferred_slot(lazy)) {
      const uint32_t copies = std::exchange(copies_, copies_ * slot->uses);
      const Code* code = run_deferred(*slot->deferred, *slot->home);
      copies_ = copies;
      return code;
    }
    Codes operands{expand(lazy)};
    if (lazy.type == checker_.block_type) operands.push_back(make(Zero, bool_));
    return make(Apply, lazy.type == checker_.null_type ? void_ : lazy.type->first, std::move(operands));
  }

  const Code* run_deferred(const Expression& delay, Context& home) {
    const Expression& body = *delay.operands[0];
    const bool is_direct = is_transparent(home);
    Context* const outer = std::exchange(current_, &home);
    const Code* code = expand(body);
    if (!is_direct) {
      environment_.use(home.activation->pending);
      Code* block = make_in(home, Block, body.type, {code});
      block->reaches_activation = environment_.reaches(home.function);
      code = block;
    } else if (!body.is(Form::Block)) {
      code = statement(code);
    }
    current_ = outer;
    return code;
  }

  const Code* make_lazy(const Expression& delay, Context& home) {
    const auto make_body = [&](const Code* is_asked) -> const Code* {
      if (is_asked == nullptr) return run_deferred(delay, home);
      return make(Choose, bool_,
                  {is_asked, has_exited(home), sequence({run_deferred(delay, home), make(Zero, bool_)})});
    };
    return close(delay.type, {environment_.function_name(), delay.operands[0]->span}, false, make_body);
  }

  const Code* has_exited(const Expression& block) {
    if (block.is(Form::Delay)) return has_exited(*current_);
    if (const Slot* slot = deferred_slot(block)) return has_exited(*slot->home);
    return make(Apply, bool_, {expand(block), make(True, bool_)});
  }

  const Code* has_exited(const Context& home) {
    if (is_transparent(home)) return make(Zero, bool_);
    environment_.use(home.activation->pending);
    return make_in(home, HasExited, bool_);
  }

  // What the control phrases are made of.

  // `(condition) (if true) (if false)?`
  const Code* choose(const Expression& call) {
    const std::vector<Expression*>& operands = call.operands;
    return make(Choose, call.type,
                {expand(*operands[0]), force(*operands[1]), operands.size() > 2 ? force(*operands[2]) : nothing()});
  }

  const Code* renew(const Variable* variable, const Code* value) {
    Slot* slot = current_->find(variable);
    if (slot == nullptr || current_->borrows) return write(variable, value);
    return make_for(environment_.renew(*slot, variable), Declare, void_, {value});
  }

  // `@visit (item) as (consumer) with (body) by (offer)`: makes the body a closure that takes an item, and runs
  // `offer`, which hands that to a sequence. A body that is left early declines the rest, and its exit is taken once
  // `offer` has finished.
  const Code* visit(const Expression& call) {
    const Variable* consumer = call.operands[1]->variable;
    Codes codes{expand(*call.operands[1])};
    const BindingId escape = add_variable(checker_.exists_type, "escape", codes);
    const auto make_body = [&](const Code* item) {
      const Code* is_going = make_for(escape, IsClear, bool_);
      const Code* turn = sequence(
          {renew(call.operands[0]->variable, item), make_for(escape, Detour, void_, {force(*call.operands[2])})});
      return sequence({make(Choose, void_, {is_going, turn, nothing()}), is_going});
    };
    codes.insert(codes.end(),
                 {write(consumer, close(consumer->type, {environment_.function_name(), site_}, true, make_body)),
                  force(*call.operands[3]), make_for(escape, Resume, void_)});
    return sequence(std::move(codes));
  }

  const Code* try_finally(const Expression& attempt) {
    Codes codes;
    const BindingId escape = add_variable(checker_.exists_type, "escape", codes);
    codes.insert(codes.end(), {make_for(escape, Detour, void_, {force(*attempt.operands[0])}),
                               force(*attempt.operands[1]), make_for(escape, Resume, void_)});
    return sequence(std::move(codes));
  }

  const Code* try_catch(const Expression& attempt) {
    Codes codes{force(*attempt.operands[0])};
    for (const Expression* clause : std::span(attempt.operands).subspan(1)) {
      const Variable* caught = clause->variable;
      const BindingId variable = environment_.declare(*current_, caught, caught->is_assigned);
      codes.push_back(make_for(variable, Catch, caught->type, {force(*clause->operands[0])}));
      // The rest of the statement can name it, but it has no value there.
      current_->slots.erase(caught);
    }
    at(attempt.span);
    return make(Try, void_, std::move(codes));
  }

  Checker& checker_;
  const Type* const void_ = checker_.void_type;
  const Type* const bool_ = checker_.bool_type;
  Expansion& made_;
  Environment environment_;
  Context* current_ = nullptr;
  Span site_;
  uint32_t copies_ = 1;  // How many times the code that is being expanded is copied.
};

}  // namespace

Expansion expand_body(Checker& checker, Phrase& phrase, std::span<const Variable* const> inputs, std::string name) {
  Expansion expansion;
  Expander(checker, expansion, std::move(name)).expand_outermost(phrase, inputs);
  return expansion;
}

}  // namespace ta::check::tangent

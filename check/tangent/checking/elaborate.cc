#include "check/tangent/checking/elaborate.h"

#include <algorithm>

#include "check/tangent/checking/bodies.h"
#include "check/tangent/checking/trees.h"
#include "lex/stream/fmt.h"
#include "lex/stream/text.h"

namespace ta::check::tangent {
namespace {

using Form = Expression::Form;
using Expressions = std::vector<Expression*>;

class Elaborator {
 public:
  explicit Elaborator(Reader& reader) : reader_(reader), checker_(reader.checker), routine_(reader.scope.routine) {}

  Expression* elaborate(const Reading& reading) {
    const auto arguments = reading.arguments;
    if (Phrase* method = reading.phrase;
        method != nullptr && (reading.form == Reading::Form::Apply || reading.form == Reading::Form::ApplyLeft))
      return call(reading, *method,
                  {as(*arguments[0], method->parameters[0].type), as(*arguments[1], method->parameters[1].type)});
    switch (reading.form) {
      case Reading::Form::Token: return token(reader_.tokens[reading.range.begin]);
      case Reading::Form::Phrase: return phrase(reading);
      case Reading::Form::Apply:
        return make(Form::Apply, reading, {elaborate(*arguments[0]), as(*arguments[1], arguments[0]->type->first)});
      case Reading::Form::ApplyLeft:
        return make(Form::ApplyLeft, reading, {as(*arguments[0], arguments[1]->type->first), elaborate(*arguments[1])});
      case Reading::Form::Group: return elaborate(*arguments[0]);
      case Reading::Form::Widen: return as(*arguments[0], reading.type);
      case Reading::Form::Force: return make(Form::Force, reading, {elaborate(*arguments[0])});
      case Reading::Form::Delay: return delay(reading);
      case Reading::Form::Convert: return call(reading, *reading.phrase, {elaborate(*arguments[0])});
    }
    return nullptr;
  }

 private:
  Expression* make(Form form, const Reading& reading, Expressions operands = {}) {
    return checker_.make(Expression{form, reading.type, span_of(reader_, reading.range), std::move(operands)});
  }

  Expression* as(const Reading& reading, const Type* type) { return recast(checker_, elaborate(reading), type); }

  Expression* declare(Variable* variable, Expression* value) {
    return checker_.make(Expression{Form::Declare, checker_.void_type, value->span, {value}, variable});
  }

  // Appends the declaration of a variable that has the value, and gives the variable's.
  Expression* hold(Expression* value, Expressions& steps) {
    Variable* variable = checker_.make_temporary(value->type);
    steps.push_back(declare(variable, value));
    return checker_.make_get(variable, value->span);
  }

  template <typename Make>
  Expression* within_block(Make make_body) {
    if (routine_ != nullptr) ++routine_->open_blocks;
    Expression* body = make_body();
    if (routine_ != nullptr) --routine_->open_blocks;
    return body;
  }

  Expression* token(const Token& token) {
    if (!token.node) return token.value;
    const ast::Node& node = checker_.program[token.node];
    if (node.kind == ast::Kind::Block)
      token.value->operands = {within_block([&] { return check_block(checker_, token.node, *token.scope); })};
    if (node.kind == ast::Kind::Lambda) check_body(checker_, *token.scope->routine, node.children[2], *token.scope);
    if (token.value->is(Form::TypeValue) && !checker_.is_prelude(token.span)) {
      Part* part = token.type->first->parts[0];
      if (part->is_model) checker_.unchecked_parts.push_back(part);
    }
    return token.value;
  }

  Expression* delay(const Reading& reading) {
    Expression* body = within_block([&] { return as(*reading.arguments[0], reading.type->first); });
    if (reading.type == checker_.block_type)
      body = checker_.make(Expression{Form::Block, body->type, body->span, {body}});
    return make(Form::Delay, reading, {body});
  }

  Expression* phrase(const Reading& reading) {
    Phrase& phrase = *reading.phrase;
    if (phrase.form == Phrase::Form::Builtin) return builtin(reading);
    if (phrase.form == Phrase::Form::TypeName) return type_name(reading);
    if (phrase.variable != nullptr)
      return checker_.make_get(use(phrase.variable, reading), span_of(reader_, reading.range));
    if (is_enum_assignment(checker_, phrase) && !reading.shape->is_partial()) return assign_enum(reading);
    if (reading.shape->is_partial()) return partial_application(reading);
    return call(reading, phrase, arguments_of(reading));
  }

  Variable* use(Variable* variable, const Reading& reading) {
    const Phrase* field = routine_ != nullptr ? routine_->field : nullptr;
    if (field != nullptr && variable->role == Variable::Role::Static && variable->phrase->part == field->part &&
        variable->phrase->outer->space == field->outer->space) {
      checker_.error(span_of(reader_, reading.range),
                     fmt::format("a field's initialiser cannot use {}, a field of the same {}", quote(variable->name),
                                 field->part != nullptr ? "class" : "namespace"));
    }
    return variable;
  }

  Expressions arguments_of(const Reading& reading) {
    Expressions values;
    if (reading.self != nullptr) values.push_back(checker_.make_get(reading.self, span_of(reader_, reading.range)));
    for (const Reading* argument : reading.arguments) {
      const Parameter& parameter = reading.phrase->parameters[reading.shape->cut_left + values.size()];
      const bool is_variable = parameter.role == Parameter::Role::Declaration;
      Expression* value = is_variable ? elaborate(*argument) : as(*argument, parameter.type);
      if (is_variable) {
        if (value->is(Form::Get)) value = alias(value->variable, value->span);
        value->variable->is_assigned = true;
      }
      values.push_back(value);
    }
    return values;
  }

  Expression* alias(Variable* variable, Span span) {
    return checker_.make(
        Expression{Form::Alias, checker_.type(Type::Form::Declaration, variable->type), span, {}, variable});
  }

  Expression* call(const Reading& reading, Phrase& phrase, Expressions arguments) {
    Expression* call = make(Form::Call, reading, std::move(arguments));
    call->phrase = &phrase;
    call->type = phrase.result;
    if (reading.shape == nullptr || reading.self != nullptr || reading.is_operator) return call;
    for (const Overload& overload : reading.shape->overloads) {
      if (overload.self == nullptr && refines(checker_, *overload.phrase, phrase))
        call->overloads.push_back(overload.phrase);
    }
    return call;
  }

  // The arguments that are given are worked out at once, and an anonymous method takes the rest.
  Expression* partial_application(const Reading& reading) {
    Phrase& phrase = *reading.phrase;
    const Span span = span_of(reader_, reading.range);
    Expressions steps;
    Expressions arguments;
    std::vector<Variable*> missing;
    const auto add_missing = [&](bool is_left) {
      Variable* variable = checker_.make_temporary(phrase.parameters[arguments.size()].type);
      missing.insert(is_left ? missing.begin() : missing.end(), variable);
      arguments.push_back(checker_.make_get(variable, span));
    };
    for (size_t i = 0; i < reading.shape->cut_left; ++i) add_missing(true);
    for (Expression* value : arguments_of(reading)) {
      if (value->is(Form::NewAlias)) steps.push_back(value);
      arguments.push_back(value->type->is(Type::Form::Declaration) ? alias(value->variable, span) : hold(value, steps));
    }
    for (size_t i = 0; i < reading.shape->cut_right; ++i) add_missing(false);
    Routine& routine = *make_routine(checker_, "", span, phrase.result);
    routine.body = body_giving(checker_, call(reading, phrase, std::move(arguments)));
    steps.push_back(curry(checker_, missing, reading.shape->cut_left, routine));
    return make(Form::Sequence, reading, std::move(steps));
  }

  // An argument for the parameter of a class is kept in that parameter's own variable, which the class captures.
  Expression* type_name(const Reading& reading) {
    const Phrase& phrase = *reading.phrase;
    Expressions steps;
    Expressions bindings;
    for (size_t i = 0; i < reading.arguments.size(); ++i) {
      Expression* value = as(*reading.arguments[i], phrase.parameters[i].type);
      if (Variable* parameter = phrase.parameters[i].variable)
        bindings.push_back(declare(parameter, hold(value, steps)));
    }
    steps.insert(steps.end(), bindings.begin(), bindings.end());
    steps.insert(steps.end(), phrase.type_value->operands.begin(), phrase.type_value->operands.end());
    return make(Form::TypeValue, reading, std::move(steps));
  }

  // Declares the variables that `restate` made for the arguments of a place.
  void hold_arguments(const Reading& place, std::span<Variable* const> variables, Expressions& steps) {
    if (variables.empty()) return;
    const Expressions values = arguments_of(core_of(place));
    for (size_t i = 0; i < values.size(); ++i) steps.push_back(declare(variables[i], values[i]));
  }

  // The method assigns to `this`, which is then stored where it came from.
  Expression* assign_enum(const Reading& reading) {
    const Reading& place = *reading.arguments[0];
    const Span span = span_of(reader_, reading.range);
    std::vector<Variable*> arguments;
    std::vector<Token> words = restate(reader_, place, arguments);
    Expression* old = words.empty() ? nullptr : synthesize(checker_, words, reader_.scope, place.type);
    Variable* changed =
        checker_.make(Variable{.role = Variable::Role::Local, .name = "this", .type = place.type, .is_assigned = true});
    words.insert(words.end(), {{checker_.equals, span}, token_of(checker_.make_get(changed, span))});
    Expression* store = old == nullptr ? nullptr : synthesize(checker_, words, reader_.scope, checker_.void_type);
    if (store == nullptr) {
      checker_.error(span_of(reader_, place.range), "this cannot be assigned to");
      return make(Form::Block, reading);
    }
    Expressions steps;
    hold_arguments(place, arguments, steps);
    Expression* method = make(Form::DirectCall, reading,
                              {alias(changed, span), as(*reading.arguments[1], reading.phrase->parameters[1].type)});
    method->phrase = reading.phrase;
    steps.insert(steps.end(), {declare(changed, old), method, store});
    return make(Form::Sequence, reading, std::move(steps));
  }

  Expression* builtin(const Reading& reading) {
    const auto arguments = reading.arguments;
    switch (reading.phrase->builtin) {
      case Builtin::Null: return make(Form::Null, reading);
      case Builtin::True:
      case Builtin::False: {
        Expression* truth = make(Form::Integer, reading);
        truth->integer = reading.phrase->builtin == Builtin::True ? 1 : 0;
        return truth;
      }
      case Builtin::Assign: return assignment(reading);
      case Builtin::Update: return update(reading);
      case Builtin::Equal:
      case Builtin::Unequal: {
        const Type* wider = arguments[is_subtype(checker_, arguments[0]->type, arguments[1]->type) ? 1 : 0]->type;
        if (arguments[0]->type == checker_.null_type || arguments[1]->type == checker_.null_type)
          wider = checker_.exists_type;
        return make(reading.phrase->builtin == Builtin::Equal ? Form::Equal : Form::Unequal, reading,
                    {as(*arguments[0], wider), as(*arguments[1], wider)});
      }
      case Builtin::Default: return make(Form::Default, reading, {elaborate(*arguments[0])});
      case Builtin::Return:
      case Builtin::Yield:
      case Builtin::Repeat: return exit(reading);
      case Builtin::Try: return attempt(reading);
      case Builtin::With:
      case Builtin::Intersect: return mixture(reading);
      case Builtin::DeclaredType:
      case Builtin::ElementOf:
      case Builtin::ResultOf: break;
      default:
        for (const Reading* each : arguments) elaborate(*each);
    }
    return make(Form::TypeValue, reading);
  }

  void refuse_assignment(const Variable& variable, const Reading& place) {
    Diagnostic& error =
        checker_.error(span_of(reader_, place.range), fmt::format("{} cannot be assigned to", quote(variable.name)));
    if (variable.phrase != nullptr && variable.role == Variable::Role::Parameter && variable.name != "this")
      error.note(variable.phrase->span, "it is a parameter: copy it to a variable, and change that");
  }

  Expression* assignment(const Reading& reading) {
    const Reading& place = *reading.arguments[0];
    if (Variable* variable = variable_of(reader_, place)) {
      if (!variable->is_assignable()) refuse_assignment(*variable, place);
      variable->is_assigned = true;
      Expression* set = make(Form::Set, reading, {as(*reading.arguments[1], variable->type)});
      set->variable = use(variable, place);
      return set;
    }
    Expression* set = make(Form::Call, reading, arguments_of(core_of(place)));
    set->operands.push_back(as(*reading.arguments[1], place.type));
    set->phrase = core_of(place).phrase->partner;
    return set;
  }

  Expression* update(const Reading& reading) {
    const Update& update = *reading.update;
    const Reading& place = *reading.arguments[0];
    if (update.assignment.empty()) {
      refuse_assignment(*variable_of(reader_, place), place);
      return make(Form::Block, reading);
    }
    Expressions steps;
    hold_arguments(place, update.arguments, steps);
    Expressions held;
    for (Variable* each : update.arguments) held.push_back(checker_.make_get(each, span_of(reader_, place.range)));
    Expression* old = held.empty() ? elaborate(place) : call(core_of(place), *core_of(place).phrase, std::move(held));
    steps.insert(steps.end(), {declare(update.old, old), declare(update.operand, elaborate(*reading.arguments[1])),
                               synthesize(checker_, update.assignment, reader_.scope, checker_.void_type)});
    return make(Form::Sequence, reading, std::move(steps));
  }

  Expression* exit(const Reading& reading) {
    const Builtin builtin = reading.phrase->builtin;
    const bool is_yield = builtin == Builtin::Yield;
    Expression* exit = make(is_yield ? Form::Yield : builtin == Builtin::Return ? Form::Return : Form::Repeat, reading);
    if (!reading.arguments.empty())
      exit->operands = {as(*reading.arguments[0], is_yield ? element_of(routine_->result) : routine_->result)};
    routine_->exits_from_blocks |= routine_->open_blocks > 0;
    routine_->repeats |= builtin == Builtin::Repeat;
    routine_->is_generator |=
        is_yield || (exit->is(Form::Return) && exit->operands.empty() && is_sequence(routine_->result));
    if (exit->is(Form::Return)) routine_->returns.push_back(exit);
    return exit;
  }

  void add_catches(const Reading& clauses, Expressions& into) {
    const auto arguments = core_of(clauses).arguments;
    if (arguments.size() == 3) add_catches(*arguments[0], into);
    Variable* variable = elaborate(*arguments.end()[-2])->variable;
    variable->role = Variable::Role::Parameter;
    for (const Expression* other : into) {
      if (other->is(Form::Catch) && is_equivalent(checker_, other->variable->type, variable->type))
        checker_.error(variable->phrase->span, fmt::format("{} is caught twice", quote(name_of(variable->type))));
    }
    into.push_back(make(Form::Catch, clauses, {elaborate(*arguments.back())}));
    into.back()->variable = variable;
  }

  Expression* attempt(const Reading& reading) {
    const auto arguments = reading.arguments;
    Expression* body = elaborate(*arguments[0]);
    if (arguments[1]->type->is(Type::Form::Catches)) {
      Expression* guarded = make(Form::Try, reading, {body});
      add_catches(*arguments[1], guarded->operands);
      if (arguments.size() == 2) return guarded;
      body = checker_.make(Expression{Form::Delay, checker_.block_type, guarded->span, {guarded}});
    }
    return make(Form::Finally, reading, {body, elaborate(*arguments.back())});
  }

  Expression* mixture(const Reading& reading) {
    const bool is_with = reading.phrase->builtin == Builtin::With;
    const Expressions operands{elaborate(*reading.arguments[0]), elaborate(*reading.arguments[1])};
    if (!reading.type->is(Type::Form::Constant)) return make(is_with ? Form::With : Form::Intersect, reading, operands);
    Expression* value = make(Form::TypeValue, reading);
    for (Expression* each : operands) {
      if (each->is(Form::TypeValue))
        value->operands.insert(value->operands.end(), each->operands.begin(), each->operands.end());
    }
    if (!is_with || !reading.type->first->is(Type::Form::Class)) return value;

    const bool ends_with_literal = static_cast<bool>(operands[1]->literal);
    if (ends_with_literal) operands[1]->type->first->parts[0]->self = reading.type->first;
    for (const Expression* each : std::span(operands).first(ends_with_literal ? 1 : 2)) {
      if (enum_part(each->type->first) != nullptr)
        checker_.error(each->span,
                       fmt::format("{} is an enum, which cannot be inherited", quote(name_of(each->type->first))));
    }
    if (!checker_.is_prelude(value->span)) checker_.unchecked_classes.emplace_back(reading.type->first, value->span);
    return value;
  }

  Reader& reader_;
  Checker& checker_;
  Routine* routine_;
};

}  // namespace

Expression* elaborate(Reader& reader, const Reading& reading) { return Elaborator(reader).elaborate(reading); }

Expression* synthesize(Checker& checker, std::span<const Token> tokens, Scope& scope, const Type* type) {
  Reader reader(checker, tokens, scope, Reader::Mode::Values);
  const Reading* reading = reader.fit(reader.whole(), type);
  return reading == nullptr ? nullptr : recast(checker, elaborate(reader, *reading), type);
}

}  // namespace ta::check::tangent

// The reader's built-in phrases: those whose types depend on their arguments, or on the method that they are in.
#include <algorithm>

#include "check/tangent/reading/reader.h"

namespace ta::check::tangent {
namespace {

using Form = Type::Form;

// `A <- B <-> C` takes its A after every other argument from the left.
const Type* add_left_parameter(Checker& checker, const Type* parameter, const Type* method) {
  if (!method->is(Form::Postfix)) return checker.type(Form::Postfix, parameter, method);
  return checker.type(Form::Postfix, method->first, add_left_parameter(checker, parameter, method->second));
}

bool is_in_copy(const Scope& scope) {
  return (scope.owner != nullptr && !scope.owner->is_model) || (scope.parent != nullptr && is_in_copy(*scope.parent));
}

bool has_anchor(const Type* method) {
  return method->is(Form::Postfix) || (method->is(Form::Prefix) && has_anchor(method->second));
}

bool is_value(const Type* type) {
  return !type->is(Form::Void) && !type->is(Form::Declaration) && !type->is(Form::Catches);
}

}  // namespace

Variable* variable_of(const Reader& reader, const Reading& reading) {
  if (reading.form == Reading::Form::Group) return variable_of(reader, *reading.arguments[0]);
  if (reading.form == Reading::Form::Phrase) return reading.phrase->variable;
  const Expression* value = reading.form == Reading::Form::Token ? reader.tokens[reading.range.begin].value : nullptr;
  return value != nullptr && value->is(Expression::Form::Get) ? value->variable : nullptr;
}

std::vector<Token> restate(Reader& reader, const Reading& reading, std::vector<Variable*>& arguments) {
  Checker& checker = reader.checker;
  const Span span = span_of(reader, reading.range);
  if (Variable* variable = variable_of(reader, reading)) return {token_of(checker.make_get(variable, span))};
  const Reading& place = core_of(reading);
  if (place.form != Reading::Form::Phrase || place.phrase->form > Phrase::Form::Getter) return {};
  if (place.self != nullptr) arguments.push_back(checker.make_temporary(place.self->type));
  for (const Reading* argument : place.arguments) {
    if (!is_value(argument->type)) return {};
    arguments.push_back(checker.make_temporary(argument->type));
  }
  std::vector<Token> tokens;
  size_t next = 0;
  for (const Word word : place.self != nullptr ? place.phrase->pattern->words : place.shape->words)
    tokens.push_back(word ? Token{word, span} : token_of(checker.make_get(arguments[next++], span)));
  return tokens;
}

void Reader::offer_builtin(Attempt& attempt, Phrase& phrase, const Type* type,
                           std::initializer_list<const Reading*> arguments, int conversions, const Update* update) {
  if (type == nullptr) return;
  for (const Reading* argument : arguments) {
    if (argument == nullptr) return;
    conversions += argument->conversions;
  }
  offer(attempt, {.form = Reading::Form::Phrase,
                  .range = attempt.range,
                  .type = type,
                  .arguments = {arguments.begin(), arguments.size()},
                  .phrase = &phrase,
                  .shape = attempt.shape,
                  .update = update,
                  .is_operator = phrase.pattern->is_operator,
                  .conversions = conversions});
}

void Reader::apply_builtin(Attempt& attempt, Phrase& phrase) {
  switch (phrase.builtin) {
    case Builtin::Null: return offer_builtin(attempt, phrase, checker.null_type, {});
    case Builtin::True:
    case Builtin::False: return offer_builtin(attempt, phrase, checker.bool_type, {});
    case Builtin::Assign: return read_assignment(attempt, phrase);
    case Builtin::Update: return read_update(attempt, phrase);
    case Builtin::Equal:
    case Builtin::Unequal: return read_equality(attempt, phrase);
    case Builtin::Return:
    case Builtin::Yield:
    case Builtin::Repeat: return read_exit(attempt, phrase);
    case Builtin::Try: return read_try(attempt, phrase);
    case Builtin::Catch: return read_catch(attempt, phrase);
    case Builtin::DeclaredType:
    case Builtin::ElementOf:
    case Builtin::ResultOf: return read_type_of(attempt, phrase);
    default: return read_type_operator(attempt, phrase);
  }
}

void Reader::read_assignment(Attempt& attempt, Phrase& phrase) {
  for (const Reading* place : readings(attempt.holes[0])) {
    const Reading& core = core_of(*place);
    const bool is_field = core.form == Reading::Form::Phrase && core.phrase->form == Phrase::Form::Getter &&
                          core.phrase->partner != nullptr;
    if (!is_field && variable_of(*this, *place) == nullptr) continue;
    const Reading* value = fit(attempt.holes[1], place->type);
    if (value == nullptr) note_misfit(attempt, phrase, 1, place->type);
    offer_builtin(attempt, phrase, checker.void_type, {place, value});
  }
}

void Reader::read_update(Attempt& attempt, Phrase& phrase) {
  const Span span = span_of(*this, attempt.range);
  for (const Reading* place : readings(attempt.holes[0])) {
    if (place->is_operator || !is_value(place->type)) continue;
    for (const Reading* value : readings(attempt.holes[1])) {
      if (!is_value(value->type) || value->type->is(Form::Constant)) continue;
      Update update{{}, checker.make_temporary(place->type), checker.make_temporary(value->type)};
      std::vector<Token> words = restate(*this, *place, update.arguments);
      if (words.empty()) break;
      words.insert(words.end(), {{checker.equals, span},
                                 {checker.open, span},
                                 token_of(checker.make_get(update.old, span)),
                                 {phrase.pattern->words[1], span},
                                 token_of(checker.make_get(update.operand, span)),
                                 {checker.close, span}});
      work_ += 200;
      Reader inner(checker, words, scope, Mode::Values);
      const Reading* assignment = inner.fit(inner.whole(), checker.void_type);
      if (assignment == nullptr || find_tie(*assignment) != nullptr) continue;
      const Variable* variable = variable_of(*this, *place);
      if (variable == nullptr || variable->is_assignable() || assignment->phrase == nullptr ||
          assignment->phrase->builtin != Builtin::Assign)
        update.assignment = words;
      offer_builtin(attempt, phrase, checker.void_type, {place, value}, assignment->conversions,
                    &updates_.emplace_back(std::move(update)));
    }
  }
}

// One operand is fitted to a type that the other has.
void Reader::read_equality(Attempt& attempt, Phrase& phrase) {
  for (const size_t side : {0, 1}) {
    const Range other_side = attempt.holes[1 - side];
    for (const Reading* reading : readings(attempt.holes[side])) {
      const auto compare = [&](const Reading* operand) {
        const Type* type = operand->type;
        if (!is_value(type)) return;
        const bool is_constant = type->is(Form::Constant);
        const Reading* other = fit(other_side, is_constant ? checker.any_kind : type);
        // Generic code may test any value for null, though it is a number in this copy.
        if (other == nullptr && is_in_copy(scope)) other = fit(other_side, checker.null_type);
        if (other == nullptr) return;
        // A lazy value is compared by what it gives, unless it gives nothing or is tested for null.
        if (type->is(Form::Lazy) && other->type != checker.null_type &&
            (type != checker.block_type || other->form == Reading::Form::Delay))
          return;
        offer_builtin(attempt, phrase, checker.bool_type, {side == 0 ? operand : other, side == 0 ? other : operand},
                      is_constant ? 1 : 0);
      };
      compare(reading);
      if (reading->type->is(Form::Lazy)) compare(wrap(Reading::Form::Force, reading, reading->type->first));
    }
  }
}

void Reader::read_exit(Attempt& attempt, Phrase& phrase) {
  if (scope.routine == nullptr) return;
  const Type* result = scope.routine->result;
  const Type* wanted = phrase.builtin != Builtin::Yield ? result : is_sequence(result) ? element_of(result) : nullptr;
  if (!attempt.holes.empty()) {
    if (wanted != nullptr && wanted != checker.void_type)
      offer_builtin(attempt, phrase, checker.void_type, {fit(attempt.holes[0], wanted)});
  } else if (phrase.builtin == Builtin::Repeat || result == checker.void_type || is_sequence(result)) {
    offer_builtin(attempt, phrase, checker.void_type, {});
  }
}

void Reader::read_try(Attempt& attempt, Phrase& phrase) {
  const std::vector<Range>& holes = attempt.holes;
  const bool has_catches = !phrase.pattern->words[2];
  const Reading* second = fit(holes[1], has_catches ? checker.type(Form::Catches) : checker.block_type);
  if (second == nullptr) return;
  const Reading* body = fit(holes[0], checker.block_type);
  if (holes.size() == 2) return offer_builtin(attempt, phrase, checker.void_type, {body, second});
  offer_builtin(attempt, phrase, checker.void_type, {body, second, fit(holes[2], checker.block_type)});
}

void Reader::read_catch(Attempt& attempt, Phrase& phrase) {
  const std::vector<Range>& holes = attempt.holes;
  const Type* catches = checker.type(Form::Catches);
  for (const Reading* variable : readings(holes[holes.size() - 2])) {
    if (!variable->type->is(Form::Declaration)) continue;
    const Reading* block = fit(holes.back(), checker.block_type);
    if (holes.size() == 2) {
      offer_builtin(attempt, phrase, catches, {variable, block});
    } else {
      offer_builtin(attempt, phrase, catches, {fit(holes[0], catches), variable, block});
    }
  }
}

// The operand is only looked at, and never run.
void Reader::read_type_of(Attempt& attempt, Phrase& phrase) {
  for (const Reading* operand : readings(attempt.holes[0])) {
    const Variable* variable = variable_of(*this, *operand);
    if (variable == nullptr) continue;
    const Type* type = phrase.builtin == Builtin::ElementOf  ? element_of(variable->type)
                       : phrase.builtin == Builtin::ResultOf ? variable->type->second
                       : variable->role == Variable::Role::Alias || checker.is_prelude(tokens[0].span) ? variable->type
                                                                                                       : nullptr;
    if (type != nullptr) offer_builtin(attempt, phrase, checker.type(Form::Constant, type), {operand});
  }
}

void Reader::read_type_operator(Attempt& attempt, Phrase& phrase) {
  // Arrows group to the right.
  const bool is_infix_arrow = phrase.builtin >= Builtin::PrefixArrow && attempt.holes.size() == 2;
  const Reading* first = fit(attempt.holes[0], checker.any_kind, is_infix_arrow);
  if (first == nullptr || !first->type->is_kind()) return;
  const Type* left = first->type->first;
  const auto constant = [&](const Type* type) { return checker.type(Form::Constant, type); };
  if (attempt.holes.size() == 1) {
    const Type* type = nullptr;
    if (phrase.builtin == Builtin::Default && is_value(left)) type = left;
    if (phrase.builtin == Builtin::KindOf && !left->is(Form::Kind)) type = constant(checker.type(Form::Kind, left));
    if (phrase.builtin == Builtin::DeclarationOf) type = constant(checker.type(Form::Declaration, left));
    if (phrase.builtin == Builtin::LazyArrow && !left->is(Form::Declaration))
      type = constant(checker.type(Form::Lazy, left));
    return offer_builtin(attempt, phrase, type, {first});
  }

  const Reading* second = fit(attempt.holes[1], checker.any_kind);
  if (second == nullptr || !second->type->is_kind()) return;
  const Type* right = second->type->first;
  const Type* type = nullptr;
  Form form = Form::Constant;
  if (is_infix_arrow) {
    if (!is_value(left) || right->is(Form::Declaration)) return;
    if (phrase.builtin == Builtin::PostfixArrow && has_anchor(right)) return;
    if (phrase.builtin == Builtin::PrefixArrow) type = checker.type(Form::Prefix, left, right);
    if (phrase.builtin == Builtin::PostfixArrow) type = checker.type(Form::Postfix, left, right);
    if (phrase.builtin == Builtin::LeftArrow && right->is(Form::Postfix))
      type = add_left_parameter(checker, left, right);
  } else {
    type = (phrase.builtin == Builtin::With ? combine : intersect)(checker, left, right);
    if (first->type->is(Form::Kind) || second->type->is(Form::Kind)) form = Form::Kind;
  }
  if (type != nullptr) offer_builtin(attempt, phrase, checker.type(form, type), {first, second});
}

}  // namespace ta::check::tangent

#include "check/tangent/reading/reader.h"

#include <algorithm>
#include <utility>

namespace ta::check::tangent {
namespace {

using Form = Reading::Form;

bool is_storage(const Phrase& phrase) {
  return phrase.form == Phrase::Form::Getter ||
         (phrase.variable != nullptr && phrase.variable->role != Variable::Role::EnumValue);
}

// The method that a partial application leaves; null if no type could describe it.
const Type* remaining_type(Checker& checker, const Phrase& phrase, const Shape& shape) {
  const Type* type = phrase.result;
  const auto add = [&](Type::Form form, const Parameter& parameter) {
    const bool is_value = parameter.role == Parameter::Role::Value;
    type = type != nullptr && is_value ? checker.type(form, parameter.type, type) : nullptr;
  };
  for (size_t i = 1; i <= shape.cut_right; ++i)
    add(Type::Form::Prefix, phrase.parameters.end()[-static_cast<ptrdiff_t>(i)]);
  for (size_t i = 0; i < shape.cut_left && checker.has_postfix_types; ++i)
    add(Type::Form::Postfix, phrase.parameters[i]);
  return shape.cut_left == 0 || checker.has_postfix_types ? type : nullptr;
}

}  // namespace

Span span_of(const Reader& reader, Range range) {
  const Span first = reader.tokens[range.begin].span;
  const Span last = reader.tokens[range.end - 1].span;
  return first.source == last.source && first.begin <= last.end ? join(first, last) : first;
}

Reader::Reader(Checker& checker, std::span<const Token> tokens, Scope& scope, Mode mode)
    : checker(checker), tokens(tokens), scope(scope), vocabulary(checker, tokens, scope), mode_(mode) {
  if (checker.has_given_up) work_ = most_work + 1;
  for (auto& rows : rows_) rows.resize(tokens.size());
  if (mode == Mode::Values) arithmetic_.emplace(checker, tokens, vocabulary);
}

std::span<const Reading* const> Reader::remember(Known& known, const Attempt& attempt) {
  const Reading** kept = std::pmr::polymorphic_allocator<const Reading*>(&memory_).allocate(attempt.found.size());
  std::copy(attempt.found.begin(), attempt.found.end(), kept);
  const size_t length = attempt.range.end - attempt.range.begin;
  if (length > known.size()) {
    work_ += length - known.size();
    known.resize(length);
  }
  return known[length - 1].emplace(kept, attempt.found.size());
}

std::span<const Reading* const> Reader::readings(Range range) {
  if (!vocabulary.is_viable(range) || gave_up()) return {};
  Known& known = row_of(range).readings;
  if (const size_t index = range.end - range.begin - 1; index < known.size() && known[index]) return *known[index];
  Attempt attempt{range};
  if (range.end == range.begin + 1 && !tokens[range.begin].word)
    attempt.found.push_back(keep({Form::Token, range, tokens[range.begin].type}));
  if (vocabulary.is_parenthesized(range)) add_groups(attempt, readings({range.begin + 1, range.end - 1}));
  lay_all(attempt, vocabulary.shapes());
  if (mode_ == Mode::Values) apply_values(attempt);
  return remember(known, attempt);
}

std::span<const Reading* const> Reader::partials(Range range) {
  if (range.begin >= range.end || mode_ == Mode::Types || gave_up()) return {};
  Known& known = row_of(range).partials;
  if (const size_t index = range.end - range.begin - 1; index < known.size() && known[index]) return *known[index];
  Attempt attempt{range};
  if (vocabulary.is_parenthesized(range)) add_groups(attempt, partials({range.begin + 1, range.end - 1}));
  lay_all(attempt, vocabulary.partial_shapes());
  return remember(known, attempt);
}

std::optional<Reader::Misfit> Reader::find_misfit(Range range) {
  std::optional<Misfit> nearest;
  Attempt attempt{.range = range, .misfit = &nearest};
  lay_all(attempt, vocabulary.shapes());
  return nearest;
}

// The more words a phrase has, and the more arguments it took, the likelier that it was meant.
void Reader::note_misfit(Attempt& attempt, Phrase& phrase, size_t hole, const Type* wanted) {
  if (attempt.misfit == nullptr ||
      (phrase.form == Phrase::Form::Method && phrase.is_prelude && phrase.pattern->is_operator))
    return;
  if (std::any_of(attempt.holes.begin(), attempt.holes.end(), [&](Range each) { return readings(each).empty(); }))
    return;
  const size_t score = 4 * (attempt.shape->words.size() - attempt.shape->holes) + hole;
  if (!*attempt.misfit || score > (*attempt.misfit)->score)
    *attempt.misfit = {&phrase, readings(attempt.holes[hole])[0], wanted, score};
}

void Reader::add_groups(Attempt& attempt, std::span<const Reading* const> inside) {
  for (const Reading* inner : inside) {
    const Reading* group = keep({.form = Form::Group,
                                 .range = attempt.range,
                                 .type = inner->type,
                                 .arguments = {&inner, 1},
                                 .conversions = inner->conversions,
                                 .steps = inner->steps});
    const auto same = std::find_if(attempt.found.begin(), attempt.found.end(),
                                   [&](const Reading* each) { return compete(*each, *group); });
    if (same == attempt.found.end()) {
      attempt.found.push_back(group);
    } else {
      *same = better(*same, group);
    }
  }
}

void Reader::lay_all(Attempt& attempt, std::deque<Shape>& shapes) {
  const Range range = attempt.range;
  work_ += shapes.size() / 4;
  for (Shape& shape : shapes) {
    if (shape.words.size() > range.end - range.begin || (mode_ == Mode::Types && !shape.may_be_type)) continue;
    if (shape.words.back() && shape.words.back() != tokens[range.end - 1].word) continue;
    attempt.shape = &shape;
    lay(attempt, 0, range.begin);
  }
}

// Lays the shape's words from `index` on over the tokens from `position` on. A hole is tried longest first, which is
// usually the leftmost reading, so that the others are turned down before anything is made of them.
void Reader::lay(Attempt& attempt, size_t index, size_t position) {
  const std::vector<Word>& words = attempt.shape->words;
  const size_t end = attempt.range.end;
  for (; index < words.size() && words[index]; ++index, ++position) {
    if (position == end || tokens[position].word != words[index]) return;
  }
  if (index == words.size() && position == end) apply(attempt);
  if (index == words.size() || position + words.size() - index > end) return;

  const bool is_last = attempt.holes.size() + 1 == attempt.shape->holes;
  const auto end_at = [&](size_t stop) {
    const Range hole{position, stop};
    if (++work_ > most_work || !vocabulary.is_viable(hole)) return;
    if (attempt.shape->holes > 2 && !is_last && mode_ == Mode::Values && readings(hole).empty() &&
        partials(hole).empty())
      return;
    attempt.holes.push_back(hole);
    lay(attempt, index + 1, stop);
    attempt.holes.pop_back();
  };
  const size_t latest = end - (words.size() - index - 1);
  if (is_last) return end_at(latest);
  const size_t limit = std::min(latest, vocabulary.reach(position));
  if (!words[index + 1]) {
    for (size_t stop = limit; stop > position; --stop) {
      if (vocabulary.can_start(stop)) end_at(stop);
    }
    return;
  }
  const auto stops = vocabulary.positions(words[index + 1]);
  for (auto stop = std::upper_bound(stops.begin(), stops.end(), limit); stop != stops.begin() && *--stop > position;)
    end_at(*stop);
}

// An inner phrase hides an outer one of the same signature, and one of the prelude's with the same parameters.
void Reader::prepare(Shape& shape) {
  if (mode_ == Mode::Types || std::exchange(shape.is_prepared, true) || shape.overloads.size() < 2) return;
  const std::vector<Overload> all = shape.overloads;
  std::erase_if(shape.overloads, [&](const Overload& outer) {
    return std::any_of(all.begin(), all.end(), [&](const Overload& inner) {
      if (inner.distance >= outer.distance || inner.phrase->is_prelude) return false;
      if (inner.phrase->form != Phrase::Form::Method || outer.phrase->form != Phrase::Form::Method) return false;
      return (outer.phrase->is_prelude ? same_parameters : same_signature)(checker, *inner.phrase, *outer.phrase);
    });
  });
}

void Reader::apply(Attempt& attempt) {
  Shape& shape = *attempt.shape;
  prepare(shape);
  attempt.given.assign(shape.holes, nullptr);
  attempt.order.reset();
  std::optional<int> nearest_variable;
  for (const Overload& overload : shape.overloads) {
    Phrase& phrase = *overload.phrase;
    if (attempt.range.begin < overload.from) continue;
    if (is_storage(phrase)) {
      if (!nearest_variable) nearest_variable = overload.distance;
      if (overload.distance > *nearest_variable) continue;
    }
    if (mode_ == Mode::Types && !may_give_type(phrase)) continue;
    if (shape.is_partial() && phrase.form != Phrase::Form::Method) continue;
    if (phrase.form == Phrase::Form::Builtin) {
      apply_builtin(attempt, phrase);
    } else {
      apply_phrase(attempt, phrase, overload);
    }
  }
  if (mode_ == Mode::Types) return;
  for (const MemberPattern& member : shape.members) apply_members(attempt, member);
}

bool Reader::bars_operators(const Attempt& attempt, size_t hole) const {
  const std::vector<Word>& words = attempt.shape->words;
  return hole == 0 && !words[0] && (words[1] == checker.dot || words[1] == checker.bracket);
}

void Reader::apply_members(Attempt& attempt, const MemberPattern& member) {
  const size_t hole = member.receiver - attempt.shape->cut_left;
  if (hole >= attempt.holes.size()) return;
  for (const Reading* reading : readings(attempt.holes[hole])) {
    if (reading->is_operator && bars_operators(attempt, hole)) continue;
    if (reading->type->is(Type::Form::Constant)) apply_statics(attempt, member, reading);
    if (!reading->type->is(Type::Form::Class) && !reading->type->is(Type::Form::Lazy)) continue;
    for (const Reading* receiver : views_of(reading)) {
      attempt.given[hole] = receiver;
      for (Phrase* phrase : vocabulary.visible_members(receiver->type, member.pattern)) {
        if (phrase->receiver == member.receiver) apply_phrase(attempt, *phrase, {phrase, -1});
      }
    }
  }
  attempt.given[hole] = nullptr;
}

void Reader::apply_statics(Attempt& attempt, const MemberPattern& member, const Reading* type) {
  if (member.bare == nullptr || attempt.shape->is_partial()) return;
  const std::vector<Part*>& parts = type->type->first->parts;
  for (auto part = parts.rbegin(); part != parts.rend(); ++part) {
    for (Phrase* phrase : (*part)->statics) {
      if (phrase->pattern != member.bare || (phrase->is_private && !vocabulary.sees_private(*part))) continue;
      if (!is_usable(*phrase)) continue;
      return offer(attempt, {Form::Phrase, attempt.range, phrase->result, {&type, 1}, phrase, attempt.shape});
    }
  }
}

bool Reader::is_usable(Phrase& phrase) {
  if (phrase.state == Phrase::State::Resolved || resolve(checker, phrase)) return true;
  if (phrase.state == Phrase::State::Failed) {
    met_broken_phrase_ = true;
  } else {
    unfinished_phrase_ = &phrase;
  }
  return false;
}

// The type that an argument gives the phrase's open parameter; null if it does not suit that.
const Type* Reader::binding_for(const Phrase& phrase, const Reading& argument) {
  const Parameter& parameter = phrase.parameters[*phrase.open];
  const Type* type = argument.type;
  if (parameter.role == Parameter::Role::Exact) {
    // Nothing is converted, so what a sequence or a method gives may be any value.
    if (is_sequence(parameter.type)) return element_of(type) != nullptr ? type : nullptr;
    const Type* wanted = parameter.type;
    if (wanted->is(Type::Form::Prefix) && type->is(Type::Form::Prefix) && type->second != checker.void_type)
      wanted = checker.type(Type::Form::Prefix, wanted->first, type->second);
    const bool is_value = !type->is(Type::Form::Void) && !type->is(Type::Form::Constant) && type != checker.null_type;
    return is_value && is_subtype(checker, type, wanted) ? type : nullptr;
  }
  const Type* given = nullptr;
  if (parameter.role == Parameter::Role::Declaration) {
    const Variable* variable = variable_of(*this, argument);
    if (variable != nullptr && variable->role == Variable::Role::Alias) given = type;
    if (type->is(Type::Form::Declaration)) given = type->first;
  } else if (type->is(Type::Form::Constant) || (type->is(Type::Form::Kind) && phrase.form == Phrase::Form::TypeName)) {
    given = type->first;
  }
  const bool suits =
      given != nullptr && !given->is(Type::Form::Void) && is_subtype(checker, given, parameter.type->first);
  return suits ? given : nullptr;
}

// If a parenthesis opens there, no reading that starts with it starts with less than these.
std::span<const Step> Reader::least_first_steps(size_t position) {
  const std::optional<Range> group = vocabulary.group_at(position);
  if (!group) return {};
  const Reading* least = nullptr;
  for (const auto& all : {readings(*group), partials(*group)}) {
    for (const Reading* each : all) {
      if (least == nullptr || compare_steps(each->steps, least->steps) < 0) least = each;
    }
  }
  return least != nullptr ? least->steps : std::span<const Step>();
}

// Whether an infix phrase, given its left argument, must lose to a reading that has been found, whatever its right
// argument is. That spares reading most of the ranges of a long run of operators.
bool Reader::is_outrun(Attempt& attempt, const Phrase& phrase) {
  const Shape& shape = *attempt.shape;
  const bool is_infix = shape.holes == 2 && !shape.words.front() && shape.words[1] && !shape.words.back();
  if (attempt.misfit != nullptr || shape.is_partial() || !is_infix) return false;
  // Then the right argument has a step of its own, which is later than any at the phrase's word.
  const Range right = attempt.holes[1];
  if (right.end - right.begin == 1 || vocabulary.is_parenthesized(right)) return false;

  const Reading draft{.form = Form::Phrase,
                      .range = attempt.range,
                      .type = phrase.result,
                      .is_operator = phrase.is_prelude && phrase.pattern->is_operator};
  const auto rival = std::find_if(attempt.found.begin(), attempt.found.end(),
                                  [&](const Reading* each) { return compete(*each, draft); });
  const std::span<const Step> left = attempt.arguments[0]->steps;
  if (rival == attempt.found.end()) return false;
  const std::span<const Step> steps = (*rival)->steps;
  if (steps.size() <= left.size()) return false;
  // The rival must take the same steps after `left`, and then be done with its right argument.
  std::span<const Step> rest = steps.subspan(left.size());
  const auto skip = [&](std::span<const Step> same) {
    if (rest.size() <= same.size() || compare_steps(same, rest.first(same.size())) != 0) return false;
    rest = rest.subspan(same.size());
    return true;
  };
  const auto step = [&](StepKind kind) { return step_at(attempt.arguments[0]->range.end, kind); };
  for (size_t i = 3; i < shape.words.size(); ++i) {
    if (!skip(std::array{step(StepKind::Word)})) return false;
  }
  if (!skip(std::array{step(StepKind::Left)}) || !skip(least_first_steps(right.begin)) ||
      rest[0] > step(StepKind::Right))
    return false;

  const std::array lists{left.data(), steps.data()};
  if (attempt.outrun != lists && compare_steps(left, steps.first(left.size())) < 0) return false;
  attempt.outrun = lists;
  return true;
}

void Reader::apply_phrase(Attempt& attempt, Phrase& phrase, const Overload& overload) {
  ++work_;
  if (!is_usable(phrase)) return;
  const Shape& shape = *attempt.shape;
  const size_t skipped = shape.cut_left + (overload.self != nullptr ? 1 : 0);
  if (phrase.open) {
    const size_t hole = *phrase.open - skipped;
    if (hole >= attempt.holes.size()) return;
    const auto bind = [&](const Reading* argument) {
      const Type* type = binding_for(phrase, *argument);
      if (type == nullptr || (argument->is_operator && bars_operators(attempt, hole))) return;
      attempt.given[hole] = argument;
      apply_phrase(attempt, *specialise(checker, phrase, type, tokens[attempt.range.begin].span), overload);
    };
    const Type* wanted = phrase.parameters[*phrase.open].type;
    if (attempt.misfit != nullptr && wanted->is(Type::Form::Kind) && !readings(attempt.holes[hole]).empty() &&
        binding_for(phrase, *readings(attempt.holes[hole])[0]) == nullptr)
      note_misfit(attempt, phrase, hole, wanted);
    for (const Reading* argument : readings(attempt.holes[hole])) {
      if (!is_sequence(wanted)) {
        bind(argument);
        continue;
      }
      for (const Reading* view : views_of(argument)) bind(view);
    }
    if (wanted->is_method()) {
      for (const Reading* argument : partials(attempt.holes[hole])) bind(argument);
    }
    attempt.given[hole] = nullptr;
    return;
  }

  attempt.arguments.resize(shape.holes);
  int conversions = 0;
  const Mode outer = std::exchange(mode_, Mode::Values);
  size_t hole = 0;
  for (; hole < shape.holes; ++hole) {
    const Reading* argument = attempt.given[hole];
    if (hole == 1 && is_outrun(attempt, phrase)) return void(mode_ = outer);
    if (argument == nullptr)
      argument = fit(attempt.holes[hole], phrase.parameters[hole + skipped].type, bars_operators(attempt, hole));
    if (argument == nullptr) break;
    attempt.arguments[hole] = argument;
    conversions += argument->conversions;
  }
  mode_ = outer;
  if (hole < shape.holes) return note_misfit(attempt, phrase, hole, phrase.parameters[hole + skipped].type);
  const Type* type = shape.is_partial() ? remaining_type(checker, phrase, shape) : phrase.result;
  if (type == nullptr) return;
  offer(attempt, {.form = Form::Phrase,
                  .range = attempt.range,
                  .type = type,
                  .arguments = attempt.arguments,
                  .phrase = &phrase,
                  .shape = &shape,
                  .self = overload.self,
                  .distance = overload.distance,
                  .is_operator = phrase.is_prelude && phrase.pattern->is_operator,
                  .conversions = conversions});
}

// A member that has no word, but only `(this)` and a parameter, lets an object be applied as a method is.
void Reader::apply_object(Attempt& attempt, Form form, const Reading* object, Range operand) {
  const size_t receiver = form == Form::Apply ? 0 : 1;
  for (Phrase* method : vocabulary.visible_members(object->type, checker.pattern("_ _"))) {
    if (method->receiver != receiver || !is_usable(*method) || method->open) continue;
    const Reading* argument = fit(operand, method->parameters[1 - receiver].type);
    if (argument == nullptr) continue;
    const Reading* both[] = {receiver == 0 ? object : argument, receiver == 0 ? argument : object};
    offer(attempt, {.form = form,
                    .range = attempt.range,
                    .type = method->result,
                    .arguments = both,
                    .phrase = method,
                    .conversions = object->conversions + argument->conversions});
  }
}

// A value that is a method takes the argument beside it.
void Reader::apply_values(Attempt& attempt) {
  const auto try_apply = [&](Form form, Range callee, Range operand) {
    const bool is_prefix = form == Form::Apply;
    for (const Reading* method : readings(callee)) {
      if (method->type->is(Type::Form::Lazy) && method->type->first->is_method())
        method = wrap(Form::Force, method, method->type->first);
      if (method->type->is(Type::Form::Class)) apply_object(attempt, form, method, operand);
      if (!method->type->is(is_prefix ? Type::Form::Prefix : Type::Form::Postfix)) continue;
      const Reading* argument = fit(operand, method->type->first);
      if (argument == nullptr) continue;
      const Reading* both[] = {is_prefix ? method : argument, is_prefix ? argument : method};
      offer(attempt, {.form = form,
                      .range = attempt.range,
                      .type = method->type->second,
                      .arguments = both,
                      .conversions = method->conversions + argument->conversions});
    }
  };
  const auto [begin, end] = attempt.range;
  work_ += (end - begin) / 8;
  for (size_t middle = end - 1; middle > begin; --middle) {
    if (!vocabulary.can_start(middle) || !vocabulary.can_end(middle - 1)) continue;
    if (!vocabulary.is_viable({begin, middle}) || !vocabulary.is_viable({middle, end})) continue;
    ++work_;
    try_apply(Form::Apply, {begin, middle}, {middle, end});
    if (checker.has_postfix_types) try_apply(Form::ApplyLeft, {middle, end}, {begin, middle});
  }
}

}  // namespace ta::check::tangent

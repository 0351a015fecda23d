#include "check/tangent/reading/ranking.h"

#include <algorithm>
#include <cstring>

namespace ta::check::tangent {
namespace {

using Form = Reading::Form;

Preference more_specific(Checker& checker, const Type* first, const Type* second) {
  const bool first_fits = widens(first, second) || is_subtype(checker, first, second);
  const bool second_fits = widens(second, first) || is_subtype(checker, second, first);
  return first_fits == second_fits ? Preference::Neither : first_fits ? Preference::First : Preference::Second;
}

bool have_same_arguments(const Reading& first, const Reading& second) {
  return std::equal(first.arguments.begin(), first.arguments.end(), second.arguments.begin(), second.arguments.end(),
                    [](const Reading* a, const Reading* b) { return &core_of(*a) == &core_of(*b); });
}

// The index among its phrase's parameters of a reading's argument.
size_t parameter_index(const Reading& reading, size_t argument) {
  return argument + reading.shape->cut_left + (reading.self != nullptr ? 1 : 0);
}

// Nothing if `null` leaves the choice open for good.
std::optional<Preference> by_parameters(Checker& checker, const Reading& first, const Reading& second) {
  if (is_name(first) || is_name(second) || first.arguments.size() != second.arguments.size())
    return Preference::Neither;
  for (size_t i = 0; i < first.arguments.size(); ++i) {
    const Parameter& mine = first.phrase->parameters[parameter_index(first, i)];
    const Parameter& theirs = second.phrase->parameters[parameter_index(second, i)];
    const bool is_receiver = mine.role == Parameter::Role::Receiver;
    if (is_receiver && theirs.role == Parameter::Role::Receiver) continue;
    if (is_equivalent(checker, mine.type, theirs.type)) continue;
    if (core_of(*first.arguments[i]).type == checker.null_type &&
        !(first.phrase->is_prelude && second.phrase->is_prelude))
      return std::nullopt;
    const Preference preference = more_specific(checker, mine.type, theirs.type);
    if (preference != Preference::Neither) return preference;
  }
  return Preference::Neither;
}

Preference between_cores(Checker& checker, const Reading& first, const Reading& second);

// Where the outermost phrases leave the choice open, those within them are compared in the same way, from the left.
Preference by_arguments(Checker& checker, const Reading& first, const Reading& second) {
  for (size_t i = 0; i < std::min(first.arguments.size(), second.arguments.size()); ++i) {
    const Reading& mine = core_of(*first.arguments[i]);
    const Reading& theirs = core_of(*second.arguments[i]);
    if (&mine == &theirs) continue;
    const Preference preference = between_cores(checker, mine, theirs);
    if (preference != Preference::Neither) return preference;
  }
  return Preference::Neither;
}

Preference between_builtins(Checker& checker, const Reading& first, const Reading& second) {
  if (first.phrase == second.phrase && have_same_arguments(first, second)) return Preference::Second;
  Preference preference = more_specific(checker, first.type, second.type);
  // An update has no parameters, so its arguments stand for them.
  for (size_t i = 0; first.update != nullptr && second.update != nullptr && i < first.arguments.size(); ++i) {
    if (preference == Preference::Neither)
      preference = more_specific(checker, first.arguments[i]->type, second.arguments[i]->type);
  }
  return preference;
}

// Nothing if `null` leaves the choice open for good.
std::optional<Preference> between_phrases(Checker& checker, const Reading& first, const Reading& second) {
  const bool first_is_builtin = first.phrase->form == Phrase::Form::Builtin;
  if (first_is_builtin != (second.phrase->form == Phrase::Form::Builtin))
    return first_is_builtin ? Preference::Second : Preference::First;
  if (first_is_builtin) return between_builtins(checker, first, second);
  if (first.phrase->form == Phrase::Form::TypeName && first.type == second.type && first.distance == second.distance)
    return Preference::Second;
  // Of two names that would both do, the nearer is meant.
  if (is_name(first) && is_name(second) && first.distance != second.distance)
    return first.distance < second.distance ? Preference::First : Preference::Second;
  const std::optional<Preference> preference = by_parameters(checker, first, second);
  if (preference != Preference::Neither) return preference;
  if (!is_equivalent(checker, first.type, second.type) && !(first.type->is_kind() && second.type->is_kind()))
    return more_specific(checker, first.type, second.type);
  if (first.distance == second.distance) return Preference::Neither;
  return first.distance < second.distance ? Preference::First : Preference::Second;
}

Preference between_cores(Checker& checker, const Reading& first, const Reading& second) {
  const std::optional<Preference> outermost = first.form == Form::Phrase && second.form == Form::Phrase
                                                  ? between_phrases(checker, first, second)
                                                  : more_specific(checker, first.type, second.type);
  return outermost == Preference::Neither ? by_arguments(checker, first, second)
                                          : outermost.value_or(Preference::Neither);
}

}  // namespace

const Reading& unconverted(const Reading& reading) {
  return reading.form > Form::Group ? unconverted(*reading.arguments[0]) : reading;
}

const Reading& core_of(const Reading& reading) {
  return reading.form >= Form::Group ? core_of(*reading.arguments[0]) : reading;
}

bool is_name(const Reading& reading) {
  if (reading.form != Form::Phrase) return false;
  const Phrase::Form form = reading.phrase->form;
  return form == Phrase::Form::Variable ||
         (reading.arguments.empty() && form != Phrase::Form::Method && reading.phrase->builtin <= Builtin::False);
}

const Reading* find_tie(const Reading& reading) {
  if (reading.rival != nullptr) return &reading;
  for (const Reading* argument : reading.arguments) {
    if (const Reading* tie = find_tie(*argument)) return tie;
  }
  return nullptr;
}

int compare_steps(std::span<const Step> left, std::span<const Step> right) {
  if (left.data() == right.data() && left.size() == right.size()) return 0;
  const size_t shared = std::min(left.size(), right.size());
  constexpr size_t stride = 32;
  size_t at = 0;
  while (at + stride <= shared && std::memcmp(&left[at], &right[at], stride * sizeof(Step)) == 0) at += stride;
  for (; at < shared; ++at) {
    if (left[at] != right[at]) return left[at] - right[at];
  }
  return static_cast<int>(left.size()) - static_cast<int>(right.size());
}

Preference prefer(Checker& checker, const Reading& first, const Reading& second) {
  if (first.conversions != second.conversions)
    return first.conversions < second.conversions ? Preference::First : Preference::Second;
  const Reading& mine = core_of(first);
  const Reading& theirs = core_of(second);
  if (&mine == &theirs) {
    const Preference preference = more_specific(checker, first.type, second.type);
    return first.form == Form::Widen && second.form == Form::Widen
               ? more_specific(checker, first.arguments[0]->type, second.arguments[0]->type)
               : preference;
  }
  return between_cores(checker, mine, theirs);
}

}  // namespace ta::check::tangent

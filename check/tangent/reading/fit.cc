// What becomes of the readings that reader.cc finds: each is ranked against its range's others, and converted to fit
// the type that is wanted of it.
#include <algorithm>

#include "check/tangent/model/types.h"
#include "check/tangent/reading/reader.h"

namespace ta::check::tangent {
namespace {

using Form = Reading::Form;

// Compares a draft's steps with a list, without making a list of them.
int compare_draft(const Reading& draft, std::span<const Step> rest) {
  int order = 0;
  for_each_steps(draft, [&](std::span<const Step> steps) {
    if (order != 0) return;
    const size_t shared = std::min(steps.size(), rest.size());
    order = compare_steps(steps, rest.first(shared));
    rest = rest.subspan(shared);
  });
  return order != 0 ? order : -static_cast<int>(rest.size());
}

}  // namespace

int Reader::compare_with(Attempt& attempt, const Reading& draft, const Reading& other) {
  if (draft.form != Form::Phrase || draft.arguments.size() != 2) return compare_draft(draft, other.steps);
  const std::array lists{draft.arguments[0]->steps.data(), draft.arguments[1]->steps.data(), other.steps.data()};
  if (!attempt.order || attempt.compared != lists) {
    attempt.order = compare_draft(draft, other.steps);
    work_ += draft.arguments[0]->steps.size() / 64;
  }
  attempt.compared = lists;
  return *attempt.order;
}

// The readings of a range that are grouped alike share one list.
std::span<const Step> Reader::steps_for(Attempt& attempt, const Reading& draft) {
  for (const Reading* other : attempt.found) {
    if (compare_with(attempt, draft, *other) == 0) return other->steps;
  }
  size_t count = 0;
  for_each_steps(draft, [&](std::span<const Step> steps) { count += steps.size(); });
  if (count == 0) return {};
  Step* const first = std::pmr::polymorphic_allocator<Step>(&steps_).allocate(count);
  Step* next = first;
  for_each_steps(draft, [&](std::span<const Step> steps) { next = std::copy(steps.begin(), steps.end(), next); });
  work_ += count / 8;
  return {first, count};
}

// The draft's arguments are the caller's, and it has no steps yet.
void Reader::offer(Attempt& attempt, const Reading& draft) {
  ++work_;
  const auto same = std::find_if(attempt.found.begin(), attempt.found.end(),
                                 [&](const Reading* each) { return compete(*each, draft); });
  const int order = same == attempt.found.end() ? -1 : compare_with(attempt, draft, **same);
  if (order > 0 || (order == 0 && draft.conversions > (*same)->conversions)) return;
  Reading made = draft;
  made.steps = order == 0 ? (*same)->steps : steps_for(attempt, draft);
  if (same == attempt.found.end()) {
    attempt.found.push_back(keep(made));
  } else {
    *same = better(*same, keep(made));
  }
}

const Reading* Reader::keep(Reading reading) {
  std::pmr::polymorphic_allocator<> allocator(&memory_);
  const Reading** arguments = allocator.allocate_object<const Reading*>(reading.arguments.size());
  std::copy(reading.arguments.begin(), reading.arguments.end(), arguments);
  reading.arguments = {arguments, reading.arguments.size()};
  work_ += 4;
  return allocator.new_object<Reading>(reading);
}

const Reading* Reader::wrap(Form form, const Reading* inner, const Type* type, Phrase* method) {
  return keep({.form = form,
               .range = inner->range,
               .type = type,
               .arguments = {&inner, 1},
               .phrase = method,
               .is_operator = inner->is_operator,
               .conversions = inner->conversions + 1,
               .steps = inner->steps});
}

// Either may be null.
const Reading* Reader::better(const Reading* best, const Reading* other) {
  if (best == nullptr || other == nullptr) return best != nullptr ? best : other;
  if (const int order = compare_steps(other->steps, best->steps); order != 0) return order < 0 ? other : best;
  const Preference preference = prefer(checker, *other, *best);
  if (preference != Preference::Neither) return preference == Preference::First ? other : best;
  Reading tied = *other;
  tied.rival = best;
  return keep(tied);
}

// The reading, and what it gives when it is run or converted by a method.
Reader::Readings Reader::views_of(const Reading* reading) {
  Readings views{reading};
  while (views.back()->type->is(Type::Form::Lazy))
    views.push_back(wrap(Form::Force, views.back(), views.back()->type->first));
  const Reading* value = views.back();
  if (!value->type->is(Type::Form::Class)) return views;
  for (Phrase* method : vocabulary.visible_members(value->type, checker.pattern("_"))) {
    if (is_usable(*method)) views.push_back(wrap(Form::Convert, value, method->result, method));
  }
  return views;
}

const Reading* Reader::convert(const Reading* reading, const Type* type, bool by_method) {
  const Type* from = reading->type;
  if (from == type) return reading;
  // Or `show (a[0] = b)` would assign.
  if (from == checker.void_type) return nullptr;
  // A lazy value gives what it stands for, even where it could be passed as it is.
  const bool is_forced = type->is_top() && from->is(Type::Form::Lazy) && from != checker.block_type;
  if (!is_forced && is_subtype(checker, from, type)) {
    // Where anything would do, a value is likelier meant than a type of the same name.
    const bool is_unlikely = type->is_top() && from->is(Type::Form::Constant);
    return is_unlikely ? wrap(Form::Widen, reading, type) : reading;
  }
  if (widens(from, type)) return wrap(Form::Widen, reading, type);
  if (!by_method || (!from->is(Type::Form::Lazy) && !from->is(Type::Form::Class))) return nullptr;
  const Reading* best = nullptr;
  for (const Reading* view : views_of(reading)) {
    if (view != reading) best = better(best, convert(view, type, false));
  }
  return best;
}

const Reading* Reader::find_fit(Range range, const Type* type, bool bars_operators) {
  if (type->is(Type::Form::String) && arithmetic_ && arithmetic_->covers(range)) return nullptr;
  const Reading* best = nullptr;
  for (const Reading* reading : readings(range)) {
    if (!bars_operators || !reading->is_operator) best = better(best, convert(reading, type));
  }
  if (type->is_method()) {
    for (const Reading* partial : partials(range)) best = better(best, convert(partial, type));
  }
  if (type->is(Type::Form::Lazy)) {
    if (const Reading* eager = fit(range, type->first, bars_operators))
      best = better(best, wrap(Form::Delay, eager, type));
  }
  std::vector<Fits>& all = row_of(range).fits;
  auto fits = std::find_if(all.begin(), all.end(), [&](const Fits& each) {
    return each.type == type && each.bars_operators == bars_operators;
  });
  if (fits == all.end()) fits = all.insert(fits, {type, bars_operators, {}});
  const size_t length = range.end - range.begin;
  if (length > fits->best.size()) {
    work_ += (length - fits->best.size()) / 2;
    fits->best.resize(length, &unknown_);
  }
  fits->best[length - 1] = best;
  return best;
}

}  // namespace ta::check::tangent

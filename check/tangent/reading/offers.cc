// Ranks each reading that the search offers against the others of its range.
#include <algorithm>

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

}  // namespace ta::check::tangent

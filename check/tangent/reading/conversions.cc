// The implicit conversions, by which a reading comes to fit the type that is wanted of it.
#include <algorithm>

#include "check/tangent/reading/reader.h"

namespace ta::check::tangent {

using Form = Reading::Form;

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

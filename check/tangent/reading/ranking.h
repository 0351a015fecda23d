// One way to read a run of tokens, and which of two is preferred.
#pragma once

#include <cstdint>
#include <span>

#include "check/tangent/reading/vocabulary.h"

namespace ta::check::tangent {

// A reduction that the language's search would make: four times the position of a phrase's anchor, plus its kind.
// The leftmost reading is the one whose list of steps is least.
using Step = uint16_t;
enum class StepKind : uint8_t { Word, Left, Right, Execute };
constexpr size_t longest_statement = 4'000;
constexpr Step step_at(size_t anchor, StepKind kind) {
  return static_cast<Step>(4 * anchor + static_cast<size_t>(kind));
}

// `place op= value` is read as `place = (old op operand)`, with the place's own arguments in variables too.
struct Update {
  std::vector<Variable*> arguments;
  Variable* old;
  Variable* operand;
  std::vector<Token> assignment = {};  // Empty if the place is a variable that cannot be assigned to.
};

struct Reading {
  enum class Form : uint8_t {
    Token,
    Phrase,     // Its arguments are those of the shape's holes.
    Apply,      // method, argument
    ApplyLeft,  // argument, method
    // The rest have one argument, and its steps.
    Group,  // Parentheses.
    Widen,
    Force,
    Delay,
    Convert,  // By a conversion method.
  };

  Form form;
  Range range;
  const Type* type;
  std::span<const Reading* const> arguments = {};
  Phrase* phrase = nullptr;
  const Shape* shape = nullptr;
  Variable* self = nullptr;
  int distance = 0;
  const Update* update = nullptr;

  bool is_operator = false;  // The unparenthesised result of a built-in one.
  int conversions = 0;
  std::span<const Step> steps = {};
  const Reading* rival = nullptr;  // Another that is as good. That is an error if this one is chosen.
};

// Without conversions; and without parentheses either.
const Reading& unconverted(const Reading& reading);
const Reading& core_of(const Reading& reading);

// Whether it is only a name, which nothing has to run.
bool is_name(const Reading& reading);

// A part of the reading that has a rival, or null.
const Reading* find_tie(const Reading& reading);

// Gives `take` the steps of a phrase or an application, a few at a time.
template <typename Take>
void for_each_steps(const Reading& reading, Take take) {
  const auto arguments = reading.arguments;
  size_t anchor = reading.range.begin;
  const auto step = [&](StepKind kind) {
    const Step one = step_at(anchor, kind);
    take(std::span(&one, 1));
  };
  if (reading.form != Reading::Form::Phrase) {
    const bool is_prefix = reading.form == Reading::Form::Apply;
    anchor = arguments[is_prefix ? 0 : 1]->range.begin;
    for (const Reading* each : arguments) take(each->steps);
    step(is_prefix ? StepKind::Right : StepKind::Left);
    if (!reading.type->is_method()) step(StepKind::Execute);
    return;
  }
  const std::vector<Word>& words = reading.shape->words;
  size_t left = 0;
  for (; !words[left]; ++left) {
    take(arguments[left]->steps);
    anchor = arguments[left]->range.end;
  }
  size_t next = left + 1;
  for (; next < words.size() && words[next]; ++next) step(StepKind::Word);
  for (size_t i = 0; i < left; ++i) step(StepKind::Left);
  for (size_t argument = left; next < words.size(); ++next) {
    if (!words[next]) take(arguments[argument++]->steps);
    step(words[next] ? StepKind::Word : StepKind::Right);
  }
  if (!is_name(reading) && !reading.shape->is_partial()) step(StepKind::Execute);
}

// Negative, zero or positive.
int compare_steps(std::span<const Step> left, std::span<const Step> right);

enum class Preference : uint8_t { First, Second, Neither };

// Between readings that have the same steps.
Preference prefer(Checker& checker, const Reading& first, const Reading& second);

}  // namespace ta::check::tangent

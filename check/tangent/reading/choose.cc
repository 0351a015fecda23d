// Accepts the best reading or says why it cannot, and warns where the one accepted may surprise.
#include <algorithm>

#include "check/tangent/reading/no_reading.h"
#include "check/tangent/reading/reading.h"
#include "check/tangent/reading/references.h"
#include "check/tangent/reading/wording.h"
#include "lex/stream/fmt.h"

namespace ta::check::tangent {
namespace {

using Form = Reading::Form;

void report_tie(Reader& reader, const Reading& tie) {
  std::vector<const Reading*> rivals;
  for (const Reading* each = &tie; each != nullptr && rivals.size() < 2 * most_notes; each = each->rival)
    rivals.push_back(each);
  std::vector<std::pair<Phrase*, std::string>> notes;
  for (auto each = rivals.rbegin(); each != rivals.rend(); ++each) {
    const Reading& core = core_of(**each);
    std::string text = fmt::format("it could be {}", show(reader, **each));
    const bool is_declared = core.form == Form::Phrase && core.phrase->form != Phrase::Form::Builtin;
    text += is_declared ? fmt::format(", by {}", quoted(signature_of(reader.checker, *core.phrase)))
                        : fmt::format(", of type {}", quoted(name_of(core.type)));
    notes.emplace_back(is_declared ? core.phrase : nullptr, text);
  }
  Diagnostic& error =
      reader.checker.error(span_of(reader, tie.range), fmt::format("{} is ambiguous", show(reader, tie.range)));
  for (const auto& [phrase, text] : notes) {
    if (phrase != nullptr) {
      note_phrase(error, *phrase, text);
    } else {
      error.note(text);
    }
  }
}

// That of a binary operator in C#, the tighter the greater; 0 for any other reading.
int precedence_of(const Checker& checker, const Reading& reading) {
  static constexpr std::pair<std::string_view, int> table[] = {
      {"_ || _", 1}, {"_ && _", 2}, {"_ | _", 3}, {"_ ^ _", 4}, {"_ & _", 5}, {"_ << _", 6},
      {"_ >> _", 6}, {"_ + _", 7},  {"_ - _", 7}, {"_ * _", 8}, {"_ / _", 8}, {"_ % _", 8}};
  if (reading.form != Form::Phrase || reading.arguments.size() != 2 || !reading.phrase->pattern->is_operator) return 0;
  const std::string spelling = spell(checker, reading.shape->words);
  for (const auto& [text, precedence] : table) {
    if (text == spelling) return precedence;
  }
  return 0;
}

bool warn_of_precedence(Reader& reader, const Reading& reading) {
  const int outer = precedence_of(reader.checker, reading);
  if (outer == 0) return false;
  const int left = precedence_of(reader.checker, unconverted(*reading.arguments[0]));
  const int right = precedence_of(reader.checker, unconverted(*reading.arguments[1]));
  if ((left == 0 || left >= outer) && (right == 0 || right > outer)) return false;
  reader.checker
      .warning(reader.tokens[reading.arguments[0]->range.end].span,
               fmt::format("this is read as {}: operators have no precedence", show(reader, reading)))
      .underline(span_of(reader, reading.range))
      .note("add parentheses to say which grouping is meant");
  return true;
}

// `f t.next` is `(f t).next`, though `t.next` might have been meant for `f`.
bool warn_of_member(Reader& reader, const Reading& reading) {
  if (reading.form != Form::Phrase || reading.arguments.empty()) return false;
  const std::vector<Word>& words = reading.shape->words;
  if (words[0] || (words[1] != reader.checker.dot && words[1] != reader.checker.bracket)) return false;
  const Reading& call = unconverted(*reading.arguments[0]);
  const bool is_method =
      call.form == Form::Phrase && call.phrase->form == Phrase::Form::Method && !call.shape->words.back();
  if (!is_method && call.form != Form::Apply) return false;
  const Reading& last = *call.arguments.back();
  const Type* wanted = is_method ? call.phrase->parameters.back().type : call.arguments[0]->type->first;
  const Range longer{last.range.begin, reading.range.end};
  if (unconverted(last).form == Form::Group || reader.fit(longer, wanted) == nullptr) return false;
  reader.checker.warning(reader.tokens[call.range.end].span, fmt::format("this is read as {}", show(reader, reading)))
      .underline(span_of(reader, reading.range))
      .note(fmt::format("to pass {}, put that in parentheses", show(reader, longer)));
  return true;
}

bool warn_once(Reader& reader, const Reading& reading) {
  return std::any_of(reading.arguments.begin(), reading.arguments.end(),
                     [&](const Reading* each) { return warn_once(reader, *each); }) ||
         warn_of_precedence(reader, reading) || warn_of_member(reader, reading);
}

}  // namespace

const Reading* choose_reading(Reader& reader, Range range, const Type* type) {
  Checker& checker = reader.checker;
  const Reading* reading = reader.fit(range, type);
  const Span span = span_of(reader, range);
  if (reader.gave_up()) {
    if (!std::exchange(checker.has_given_up, true))
      checker.error(span, "there are too many ways to group this statement").note("add parentheses, or split it up");
    return nullptr;
  }
  if (reading == nullptr) {
    if (!reader.met_broken_phrase() && !checker.diagnostics.overflowed()) report_no_reading(reader, range, type);
    if (!checker.diagnostics.has_errors()) checker.error(span, "this has no reading");
    return nullptr;
  }
  if (const Reading* tie = find_tie(*reading)) {
    report_tie(reader, *tie);
    return nullptr;
  }
  if (checker.recorder.is_wanted()) record_uses(reader, *reading);
  if (reader.mode() == Reader::Mode::Values && !checker.is_prelude(span)) {
    warn_once(reader, *reading);
    if (checker.explanations) checker.explanations->try_emplace(span, bracket(reader, *reading));
  }
  return reading;
}

}  // namespace ta::check::tangent

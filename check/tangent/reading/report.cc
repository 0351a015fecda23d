#include "check/tangent/reading/report.h"

#include <algorithm>

#include "check/tangent/checking/elaborate.h"
#include "check/tangent/model/spelling.h"
#include "lex/stream/fmt.h"
#include "lex/stream/text.h"

namespace ta::check::tangent {
namespace {

using Form = Reading::Form;

constexpr size_t longest_quotation = 100;

// Writes tokens as the source spaces them, with parentheses round each argument that is more than one.
class Bracketer {
 public:
  explicit Bracketer(const Reader& reader) : reader_(reader) {}

  std::string plain(Range range) {
    add_tokens(range);
    return std::move(text_);
  }

  std::string bracketed(const Reading& reading) {
    add(unconverted(reading));
    return std::move(text_);
  }

 private:
  void add_space(size_t position) {
    const bool follows_gap =
        position > 0 && reader_.tokens[position - 1].span.end < reader_.tokens[position].span.begin;
    if (follows_gap && !text_.empty() && text_.back() != '(' && text_.back() != ' ') text_ += ' ';
  }

  void add_tokens(Range range) {
    for (size_t i = range.begin; i < range.end; ++i) {
      const Token& token = reader_.tokens[i];
      if (token.word != reader_.checker.close) add_space(i);
      std::string_view source = text_of(reader_.checker.program.sources, token.span);
      const bool has_body = token.node && !reader_.checker.program[token.node].children.empty();
      const bool is_block = token.type == reader_.checker.block_type;
      text_ += has_body || is_block ? printable(source.substr(0, source.find('{'))) + "{...}" : printable(source);
    }
  }

  void add(const Reading& reading) {
    size_t position = reading.range.begin;
    for (const Reading* each : reading.arguments) {
      const Reading& argument = unconverted(*each);
      add_tokens({position, argument.range.begin});
      const bool needs_brackets =
          argument.range.end - argument.range.begin > 1 && argument.form != Form::Group && reading.form != Form::Group;
      add_space(argument.range.begin);
      if (needs_brackets) text_ += '(';
      add(argument);
      if (needs_brackets) text_ += ')';
      position = argument.range.end;
    }
    add_tokens({position, reading.range.end});
  }

  const Reader& reader_;
  std::string text_;
};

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

std::string quoted(const std::string& text) { return "'" + shorten(text, longest_quotation) + "'"; }
std::string show(const Reader& reader, Range range) { return quoted(Bracketer(reader).plain(range)); }
std::string show(const Reader& reader, const Reading& reading) { return quoted(Bracketer(reader).bracketed(reading)); }

void note_phrase(Diagnostic& diagnostic, Phrase& phrase, const std::string& text) {
  if (phrase.is_prelude || !phrase.span) {
    diagnostic.note(text);
  } else {
    diagnostic.note(phrase.span, text);
  }
}

const Reading* find_tie(const Reading& reading) {
  if (reading.rival != nullptr) return &reading;
  for (const Reading* argument : reading.arguments) {
    if (const Reading* tie = find_tie(*argument)) return tie;
  }
  return nullptr;
}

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
  if (reader.mode() == Reader::Mode::Values && !checker.is_prelude(span)) {
    warn_once(reader, *reading);
    if (checker.explanations) checker.explanations->try_emplace(span, Bracketer(reader).bracketed(*reading));
  }
  return reading;
}

}  // namespace ta::check::tangent

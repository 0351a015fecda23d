#include "check/tangent/report.h"

#include <fmt/core.h>

#include <algorithm>

#include "check/tangent/elaborate.h"
#include "check/tangent/types.h"
#include "lex/stream/suggest.h"
#include "lex/stream/text.h"

namespace ta::check::tangent {
namespace {

using Form = Reading::Form;

constexpr size_t most_notes = 4;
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

// Why a range has no reading.
class Autopsy {
 public:
  explicit Autopsy(Reader& reader) : reader_(reader), checker_(reader.checker), tokens_(reader.tokens) {}

  void report(Range range, const Type* wanted) {
    if (const auto readings = reader_.readings(range); !readings.empty())
      return report_type(range, *readings[0], wanted);
    range = narrow(range);
    cover(range);
    std::vector<std::pair<Phrase*, std::string>> nearest = find_nearest();
    Diagnostic& error = headline(range);
    size_t shown = 0;
    for (const Reading* piece : pieces_) {
      if (piece->type == checker_.block_type || shown++ >= most_notes) continue;
      const bool is_type = piece->type->is(Type::Form::Constant);
      error.note(is_type ? fmt::format("{} is a type", show(reader_, *piece))
                         : fmt::format("{} has the type {}", show(reader_, *piece), quoted(name_of(piece->type))));
    }
    for (const auto& [phrase, text] : nearest) note_phrase(error, *phrase, text);
  }

 private:
  void report_type(Range range, const Reading& reading, const Type* wanted) {
    const std::string found = fmt::format("{} has the type {}", show(reader_, reading), quoted(name_of(reading.type)));
    const Span span = span_of(reader_, range);
    if (wanted == checker_.void_type) {
      checker_.error(span, found + ", but a statement must be 'void'");
    } else if (wanted == checker_.any_kind) {
      checker_.error(span, found + ", but a type is wanted");
    } else {
      checker_.error(span, fmt::format("{}, but {} is wanted", found, quoted(name_of(wanted))));
    }
  }

  // The innermost parentheses that hold the fault, where those can be told from a phrase's own.
  Range narrow(Range range) {
    std::vector<size_t> opened;
    for (size_t i = range.begin; i < range.end && reader_.mode() == Reader::Mode::Values; ++i) {
      if (tokens_[i].word == checker_.open) opened.push_back(i + 1);
      if (tokens_[i].word != checker_.close) continue;
      const Range inside{opened.back(), i};
      opened.pop_back();
      const bool is_list = std::any_of(&tokens_[inside.begin], &tokens_[i], [&](const Token& token) {
        return token.word ? checker_.text(token.word) == "," : token.type->is(Type::Form::Declaration);
      });
      const bool may_be_partial =
          inside.begin < i && !reader_.vocabulary.can_end(i - 1) && reader_.vocabulary.is_viable(inside);
      if (inside.begin < i && !is_list && !may_be_partial && reader_.readings(inside).empty()) return inside;
    }
    return range;
  }

  // Takes the longest readable runs from the left; what is left over is what could not be placed.
  void cover(Range range) {
    for (size_t begin = range.begin; begin < range.end;) {
      size_t end = std::min(range.end, reader_.vocabulary.reach(begin));
      while (end > begin && reader_.readings({begin, end}).empty()) --end;
      if (end > begin) {
        pieces_.push_back(reader_.readings({begin, end})[0]);
        begin = end;
        continue;
      }
      const Word word = tokens_[begin].word;
      if (word && word != checker_.open && word != checker_.close) unplaced_.push_back(begin);
      ++begin;
    }
  }

  std::string list(const std::vector<size_t>& positions) const {
    std::string text;
    size_t count = 0;
    for (size_t i = 0; i < positions.size() && count <= most_notes;) {
      const size_t begin = positions[i];
      for (++i; i < positions.size() && positions[i] == positions[i - 1] + 1;) ++i;
      text += (text.empty() ? "" : ", ") +
              (++count > most_notes ? "..." : show(reader_, Range{begin, positions[i - 1] + 1}));
    }
    return text;
  }

  bool has_word(Range range, std::string_view text) const {
    return std::any_of(tokens_.begin() + range.begin, tokens_.begin() + range.end,
                       [&](const Token& token) { return token.word && checker_.text(token.word) == text; });
  }

  Diagnostic& headline(Range range) {
    const Span whole = span_of(reader_, range);
    if (const Phrase* phrase = reader_.unfinished_phrase()) {
      return checker_.error(
          whole, fmt::format("{} is defined in terms of itself", quoted(spell(checker_, phrase->pattern->words))));
    }
    if (unplaced_.empty())
      return checker_.error(whole, fmt::format("no phrase joins the parts of {}", show(reader_, range)));
    std::vector<size_t> unknown = unplaced_;
    std::erase_if(unknown, [&](size_t position) {
      return checker_.is_symbol(tokens_[position].word) || all_words_.contains(tokens_[position].word);
    });
    const size_t blamed = unknown.empty() ? unplaced_[0] : unknown[0];
    const Span span = tokens_[blamed].span;
    const std::string& word = checker_.text(tokens_[blamed].word);
    if (word == "implicit")
      return checker_.error(span, "'implicit' is not supported: the language does not define what it does");
    if (!unknown.empty() && blamed > range.begin && tokens_[blamed - 1].word == checker_.dot &&
        follows_framework_name(blamed))
      return suggest_for(word, checker_.error(span, fmt::format("the base framework lacks {}", quote(word))));
    if (!unknown.empty())
      return suggest_for(
          word,
          checker_.error(span, fmt::format("no phrase in scope has the word {}", list(unknown))).underline(whole));

    Diagnostic& error =
        checker_.error(span, fmt::format("cannot place {} in {}", list(unplaced_), show(reader_, range)))
            .underline(whole);
    const Routine* routine = reader_.scope.routine;
    if (routine != nullptr && (word == "return" || word == "yield"))
      error.note(fmt::format("the method's result is {}", quoted(name_of(routine->result))));
    return error;
  }

  bool follows_framework_name(size_t position) const {
    if (position < 2 || !tokens_[position - 2].word) return false;
    return framework_names_.contains(tokens_[position - 2].word) && !own_words_.contains(tokens_[position - 2].word);
  }

  Diagnostic& suggest_for(const std::string& word, Diagnostic& error) const {
    Suggester suggester(word);
    for (const Word each : all_words_) {
      if (!checker_.text(each).starts_with('@')) suggester.consider(checker_.text(each));
    }
    return suggester.best() ? error.note(fmt::format("did you mean {}?", quote(*suggester.best()))) : error;
  }

  struct Candidate {
    Phrase* phrase;
    std::string remark;
    int score = 0;
  };

  void consider(Phrase* phrase, const std::string& remark = {}) {
    const std::vector<Word>& words = phrase->pattern->words;
    Candidate candidate{phrase, remark};
    bool takes_unplaced = false;
    for (const Word word : words) {
      if (!word) continue;
      if (checker_.text(word).starts_with('@') && phrase->is_prelude) return;
      all_words_.insert(word);
      if (!phrase->is_prelude) own_words_.insert(word);
      const bool is_there = !reader_.vocabulary.positions(word).empty();
      const bool is_unplaced =
          std::any_of(unplaced_.begin(), unplaced_.end(), [&](size_t at) { return tokens_[at].word == word; });
      takes_unplaced |= is_unplaced && (phrase->pattern->is_operator || !checker_.is_symbol(word));
      candidate.score += !is_there ? -2 : !is_unplaced ? 0 : checker_.is_symbol(word) ? 1 : 5;
    }
    if (phrase->is_prelude && words.size() > 2 && words[0] && words[1] == checker_.dot)
      framework_names_.insert(words[0]);
    const auto is_same = [&](const Candidate& each) { return each.phrase == phrase; };
    if (takes_unplaced && candidate.score > 0 && phrase->form != Phrase::Form::Builtin &&
        phrase->form != Phrase::Form::Setter && std::none_of(candidates_.begin(), candidates_.end(), is_same))
      candidates_.push_back(std::move(candidate));
  }

  void consider_all(const PhraseTable& table, const std::string& remark = {}) {
    for (const auto& entry : table) {
      for (Phrase* phrase : entry.second) consider(phrase, remark);
    }
  }

  void consider_namespaces(const Namespace& space, const std::string& path) {
    for (const auto& [name, child] : space.children) {
      all_words_.insert(name);
      if (path.starts_with('.')) framework_names_.insert(name);
      const std::string full = path + checker_.text(name);
      consider_all(child->phrases, fmt::format(", which needs 'using {};'", full));
      consider_namespaces(*child, full + ".");
    }
  }

  void consider_members(const Type* type) {
    for (const Part* part : (type->is(Type::Form::Constant) ? type->first : type)->parts) {
      for (Phrase* member : type->is(Type::Form::Constant) ? part->statics : part->members)
        consider(member, member->is_private && !reader_.vocabulary.sees_private(part) ? ", which is private" : "");
    }
  }

  // The phrases that have most of the words which could not be placed.
  std::vector<std::pair<Phrase*, std::string>> find_nearest() {
    for (const Reading* piece : pieces_) consider_members(piece->type);
    for (const Token& token : tokens_) {
      if (token.value != nullptr && token.value->is(Expression::Form::NewAlias))
        consider(token.value->variable->phrase);
    }
    for (const Scope* scope = &reader_.scope; scope != nullptr; scope = scope->parent) {
      consider_all(scope->phrases);
      if (scope->space != nullptr) consider_all(scope->space->phrases);
      for (const Namespace* used : scope->usings) consider_all(used->phrases);
      if (scope->self != nullptr) consider_members(scope->self->type);
    }
    consider_namespaces(checker_.global_space, "");
    consider_namespaces(checker_.prelude_space, ".");
    for (const auto& entry : checker_.member_patterns) {
      for (const MemberPattern& member : entry.second) {
        for (const Word word : member.pattern->words) {
          if (word) all_words_.insert(word);
        }
      }
    }
    std::sort(candidates_.begin(), candidates_.end(), [](const Candidate& a, const Candidate& b) {
      return std::tuple(-a.score, a.phrase->is_prelude, a.phrase->span) <
             std::tuple(-b.score, b.phrase->is_prelude, b.phrase->span);
    });
    std::vector<std::pair<Phrase*, std::string>> nearest;
    for (const Candidate& each : candidates_) {
      if (nearest.size() == most_notes + 2 || each.score + 2 < candidates_[0].score) break;
      // Working out a signature while a type is being read could find a cycle that is not the program's.
      const bool may_resolve = reader_.mode() == Reader::Mode::Values || each.phrase->state == Phrase::State::Resolved;
      const std::string text =
          may_resolve ? signature_of(checker_, *each.phrase) : spell(checker_, each.phrase->pattern->words);
      nearest.emplace_back(each.phrase, fmt::format("there is {}{}", quoted(text), each.remark));
    }
    return nearest;
  }

  Reader& reader_;
  Checker& checker_;
  std::span<const Token> tokens_;
  std::vector<const Reading*> pieces_;
  std::vector<size_t> unplaced_;
  std::vector<Candidate> candidates_;
  std::set<Word> all_words_;
  std::set<Word> own_words_;
  std::set<Word> framework_names_;
};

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
    checker.error(span, "there are too many ways to group this statement").note("add parentheses, or split it up");
    return nullptr;
  }
  if (reading == nullptr) {
    if (!reader.met_broken_phrase() && !checker.diagnostics.overflowed()) Autopsy(reader).report(range, type);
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

// The fault is narrowed to the innermost parentheses. The message then names the argument that a phrase could not take,
// or else the words that are left when all that can be read is taken away.
#include "check/tangent/reading/no_reading.h"

#include <algorithm>
#include <utility>

#include "check/tangent/reading/wording.h"
#include "lex/stream/fmt.h"
#include "lex/stream/suggest.h"
#include "lex/stream/text.h"

namespace ta::check::tangent {
namespace {

struct Habit {
  std::string_view words;  // With a '^' before those that start the statement.
  std::string_view advice;
};

constexpr std::string_view declaring = "a variable is declared as 'name: type = value;'";
constexpr std::string_view leaving = "a loop is left by 'return', or by making its condition false";

// What someone who knows C# may write.
constexpr Habit habits[] = {
    {"^ var", declaring},
    {"^ int", declaring},
    {"^ long", declaring},
    {"^ double", declaring},
    {"^ bool", declaring},
    {"^ string", declaring},
    {"^ break", leaving},
    {"^ continue", "to skip the rest of a turn, put that in an 'if'"},
    {"^ else", "'else' is part of its 'if': no ';' comes before it"},
    {"^ catch", "'catch' is part of its 'try': no ';' comes before it"},
    {"^ finally", "'finally' is part of its 'try': no ';' comes before it"},
    {"^ foreach",
     "a loop over a sequence is 'foreach (name: type in items) {...};', where the type is that of the items"},
    {"^ for", "a counting loop is 'for (name: int from first to last) {...};'"},
    {"^ throw new", "an exception is thrown as in 'throw exception Exception(\"message\");'"},
    {"^ yield return", "an item is given by 'yield item;'"},
    {"^ yield break", "a sequence is ended by 'return;'"},
    {"new", "an instance is made by 'default type'"},
    {"+ +", "a variable is stepped by '+= 1'"},
    {"( int )", "a number is narrowed by 'Convert.ToInt32'"},
    {"( double )", "an integer becomes a double wherever one is wanted, or by 'Convert.ToDouble'"},
    {"[ ]", "there are no arrays: use 'List<type>'"},
    {"$", "text is put together by '+' or by 'string.Format'"},
};

// Empty unless a habit's words are there, and one of them is among those that could not be placed.
std::string_view advice_for(const Reader& reader, Range range, std::span<const size_t> unplaced) {
  for (const Habit& habit : habits) {
    const bool is_first = habit.words.starts_with('^');
    const std::vector<Word>& words = reader.checker.pattern(habit.words.substr(is_first ? 2 : 0))->words;
    for (size_t at = range.begin; at + words.size() <= range.end && (!is_first || at == range.begin); ++at) {
      const auto is_near = [&](size_t position) { return position + 1 >= at && position <= at + words.size() + 1; };
      const bool is_called =
          at + words.size() < range.end && reader.tokens[at + words.size()].word == reader.checker.dot;
      if (!is_called && std::any_of(unplaced.begin(), unplaced.end(), is_near) &&
          std::equal(words.begin(), words.end(), reader.tokens.begin() + at,
                     [](Word word, const Token& token) { return word == token.word; }))
        return habit.advice;
    }
  }
  return {};
}

class Autopsy {
 public:
  explicit Autopsy(Reader& reader) : reader_(reader), checker_(reader.checker), tokens_(reader.tokens) {}

  void report(Range range, const Type* wanted) {
    if (const auto readings = reader_.readings(range); !readings.empty())
      return report_type(range, *readings[0], wanted);
    const Range whole = std::exchange(range, narrow(range));
    cover(range);
    const std::vector<std::pair<Phrase*, std::string>> nearest = find_nearest();
    if (report_misfit(range, nearest)) return;
    Diagnostic& error = headline(range);
    if (const std::string_view advice = advice_for(reader_, whole, unplaced_); !advice.empty()) {
      error.note(std::string(advice));
      return;
    }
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
  bool report_misfit(Range range, const std::vector<std::pair<Phrase*, std::string>>& nearest) {
    const std::optional<Reader::Misfit> misfit = reader_.find_misfit(range);
    if (!misfit) return false;
    const auto [phrase, argument, wanted, score] = *misfit;
    const std::string why = why_not_subtype(checker_, argument->type, wanted);

    Diagnostic& error = checker_.error(
        span_of(reader_, argument->range),
        fmt::format("{} has the type {}, but {} wants {}", show(reader_, *argument), quoted(name_of(argument->type)),
                    quoted(spell(checker_, phrase->pattern->words)), quoted(name_of(wanted))));
    error.underline(span_of(reader_, range));
    if (!why.empty()) error.note(why);
    if (argument->type->is(Type::Form::Kind) && wanted->is(Type::Form::Kind))
      error.note("a parameter that the signature uses needs a constant type, and not a type variable");
    for (const auto& [other, text] : nearest) {
      if (other->pattern == phrase->pattern) note_phrase(error, *other, text);
    }
    return true;
  }

  void report_type(Range range, const Reading& reading, const Type* wanted) {
    const std::string found = fmt::format("{} has the type {}", show(reader_, reading), quoted(name_of(reading.type)));
    const Span span = span_of(reader_, range);
    if (wanted == checker_.void_type) {
      checker_.error(span, found + ", but a statement must be 'void'");
    } else if (wanted == checker_.any_kind) {
      checker_.error(span, found + ", but a type is wanted");
    } else {
      const std::string why = why_not_subtype(checker_, reading.type, wanted);
      Diagnostic& error = checker_.error(span, fmt::format("{}, but {} is wanted", found, quoted(name_of(wanted))));
      if (!why.empty()) error.note(why);
    }
  }

  // Whether the range cannot be an argument. It could be a partial application if it ends with an operator.
  bool is_unreadable(Range range) {
    if (range.begin == range.end) return false;
    const bool has_declaration =
        std::any_of(&tokens_[range.begin], &tokens_[range.end - 1] + 1,
                    [](const Token& token) { return !token.word && token.type->is(Type::Form::Declaration); });
    const bool may_be_partial = !reader_.vocabulary.can_end(range.end - 1) && reader_.vocabulary.is_viable(range);
    return !has_declaration && !may_be_partial && reader_.readings(range).empty();
  }

  // The innermost parentheses that have no reading, or the first item of a list in them that has none.
  Range narrow(Range range) {
    std::vector<std::vector<size_t>> opened;  // Where the items of each open parenthesis begin.
    for (size_t i = range.begin; i < range.end && reader_.mode() == Reader::Mode::Values; ++i) {
      const Word word = tokens_[i].word;
      if (word == checker_.open) opened.emplace_back();
      if (!word || opened.empty()) continue;
      if (word == checker_.open || word == checker_.close || checker_.text(word) == ",") opened.back().push_back(i + 1);
      if (word != checker_.close) continue;
      const std::vector<size_t> starts = std::move(opened.back());
      opened.pop_back();
      if (!is_unreadable({starts[0], i})) continue;
      for (size_t item = 0; item + 1 < starts.size(); ++item) {
        const Range inside{starts[item], starts[item + 1] - 1};
        if (is_unreadable(inside)) return inside;
      }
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

  Diagnostic& headline(Range range) {
    const Span whole = span_of(reader_, range);
    if (const Phrase* phrase = reader_.unfinished_phrase()) {
      return checker_.error(
          whole, fmt::format("{} is defined in terms of itself", quoted(spell(checker_, phrase->pattern->words))));
    }
    const Routine* routine = reader_.scope.routine;
    if (routine != nullptr && range.end > range.begin + 1 && tokens_[range.begin].word == checker_.word("return")) {
      const auto values = reader_.readings({range.begin + 1, range.end});
      if (!values.empty()) {
        return checker_.error(whole,
                              fmt::format("{} has the type {}, but the method returns {}", show(reader_, *values[0]),
                                          quoted(name_of(values[0]->type)), quoted(name_of(routine->result))));
      }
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
      if (!checker_.text(each).starts_with('@') && checker_.text(each) != "Net")
        suggester.consider(checker_.text(each));
    }
    return suggester.best() ? error.did_you_mean(*suggester.best()) : error;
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

}  // namespace

void report_no_reading(Reader& reader, Range range, const Type* wanted) { Autopsy(reader).report(range, wanted); }

}  // namespace ta::check::tangent

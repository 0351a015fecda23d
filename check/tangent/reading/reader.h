// Phrase parsing: finds the best reading of a statement's tokens for a type, in polynomial time.
//
// A range of tokens has at most one reading for each type, the best. It is found, once and only if some longer range
// asks for it, by laying each shape over the range in each way that its words allow, and fitting what lies in the
// holes to the parameters. Lists of steps only concatenate and conversions only add up, so the best reading is always
// made of best parts. reader.cc has this search, offers.cc the ranking of what it finds, conversions.cc the fitting,
// and builtins.cc the phrases whose types no signature could state.
#pragma once

#include <array>
#include <memory_resource>

#include "check/tangent/reading/arithmetic.h"
#include "check/tangent/reading/ranking.h"

namespace ta::check::tangent {

// Whether a range can keep only one of two readings.
// Different constant types count as one, or a run of type operators would have a reading for each of its groupings.
inline bool compete(const Reading& left, const Reading& right) {
  return left.is_operator == right.is_operator &&
         (left.type == right.type || (left.type->is(Type::Form::Constant) && right.type->is(Type::Form::Constant)));
}

class Reader {
 public:
  // A type is read without looking at methods or fields, whose signatures might need that type.
  enum class Mode : uint8_t { Values, Types };

  Reader(Checker& checker, std::span<const Token> tokens, Scope& scope, Mode mode);

  Checker& checker;
  const std::span<const Token> tokens;
  Scope& scope;
  Vocabulary vocabulary;

  Range whole() const { return {0, tokens.size()}; }
  Mode mode() const { return mode_; }

  std::span<const Reading* const> readings(Range range);

  // The best reading that converts to the type, or null. The range is not empty.
  const Reading* fit(Range range, const Type* type, bool bars_operators = false) {
    const size_t index = range.end - range.begin - 1;
    for (const Fits& fits : row_of(range).fits) {
      if (fits.type == type && fits.bars_operators == bars_operators && index < fits.best.size() &&
          fits.best[index] != &unknown_)
        return fits.best[index];
    }
    return find_fit(range, type, bars_operators);
  }

  // A phrase whose words lie over a range that has no reading, and an argument that it cannot take.
  struct Misfit {
    Phrase* phrase;
    const Reading* argument;
    const Type* wanted;
    size_t score;
  };
  std::optional<Misfit> find_misfit(Range range);

  // Why there may have been no reading.
  bool met_broken_phrase() const { return met_broken_phrase_; }
  const Phrase* unfinished_phrase() const { return unfinished_phrase_; }
  bool gave_up() const { return work_ > most_work; }

 private:
  // One or two seconds' worth: a few hundred operators with no parentheses, where they can be grouped in every way.
  static constexpr uint64_t most_work = 40'000'000;

  using Readings = std::vector<const Reading*>;
  using Known = std::vector<std::optional<std::span<const Reading* const>>>;

  struct Fits {
    const Type* type;
    bool bars_operators;
    Readings best;
  };

  // What is known of the ranges that begin at one token, by their lengths. A long statement's time goes in looking
  // through these, so they are dense.
  struct Row {
    std::vector<Fits> fits;
    Known readings;
    Known partials;
  };

  // One range, and the shape that is being laid over it.
  struct Attempt {
    Range range;
    Readings found = {};
    Shape* shape = nullptr;
    std::vector<Range> holes = {};
    Readings given = {};  // The arguments that were chosen before the phrase was: a receiver, or a type.
    Readings arguments = {};
    // The overloads of an operator have the same steps, which need to be compared only once for these holes.
    std::array<const Step*, 3> compared = {};
    std::optional<int> order = {};
    std::array<const Step*, 2> outrun = {};   // Likewise a left argument's, and those of a reading that it cannot beat.
    std::optional<Misfit>* misfit = nullptr;  // The nearest so far, if that is being looked for.
  };

  Row& row_of(Range range) { return rows_[static_cast<size_t>(mode_)][range.begin]; }
  std::span<const Reading* const> remember(Known& known, const Attempt& attempt);
  void note_misfit(Attempt& attempt, Phrase& phrase, size_t hole, const Type* wanted);
  void apply_object(Attempt& attempt, Reading::Form form, const Reading* object, Range operand);
  std::span<const Reading* const> partials(Range range);
  void add_groups(Attempt& attempt, std::span<const Reading* const> inside);
  void lay_all(Attempt& attempt, std::deque<Shape>& shapes);
  void lay(Attempt& attempt, size_t index, size_t position);
  void prepare(Shape& shape);
  void apply(Attempt& attempt);
  void apply_members(Attempt& attempt, const MemberPattern& member);
  void apply_statics(Attempt& attempt, const MemberPattern& member, const Reading* type);
  void apply_phrase(Attempt& attempt, Phrase& phrase, const Overload& overload);
  std::span<const Step> least_first_steps(size_t position);
  bool is_outrun(Attempt& attempt, const Phrase& phrase);
  void apply_values(Attempt& attempt);
  bool is_usable(Phrase& phrase);
  bool bars_operators(const Attempt& attempt, size_t hole) const;
  const Type* binding_for(const Phrase& phrase, const Reading& argument);

  // offers.cc
  void offer(Attempt& attempt, const Reading& draft);
  int compare_with(Attempt& attempt, const Reading& draft, const Reading& other);
  std::span<const Step> steps_for(Attempt& attempt, const Reading& draft);
  const Reading* keep(Reading reading);
  const Reading* better(const Reading* best, const Reading* other);

  // conversions.cc
  const Reading* find_fit(Range range, const Type* type, bool bars_operators);
  const Reading* wrap(Reading::Form form, const Reading* inner, const Type* type, Phrase* method = nullptr);
  const Reading* convert(const Reading* reading, const Type* type, bool by_method = true);
  Readings views_of(const Reading* reading);

  // builtins.cc
  void apply_builtin(Attempt& attempt, Phrase& phrase);
  void offer_builtin(Attempt& attempt, Phrase& phrase, const Type* type,
                     std::initializer_list<const Reading*> arguments, int conversions = 0,
                     const Update* update = nullptr);
  void read_assignment(Attempt& attempt, Phrase& phrase);
  void read_update(Attempt& attempt, Phrase& phrase);
  void read_equality(Attempt& attempt, Phrase& phrase);
  void read_exit(Attempt& attempt, Phrase& phrase);
  void read_try(Attempt& attempt, Phrase& phrase);
  void read_catch(Attempt& attempt, Phrase& phrase);
  void read_type_of(Attempt& attempt, Phrase& phrase);
  void read_type_operator(Attempt& attempt, Phrase& phrase);

  Mode mode_;
  std::optional<Arithmetic> arithmetic_;  // Where values are read.
  std::pmr::monotonic_buffer_resource memory_;
  std::pmr::monotonic_buffer_resource steps_;  // Apart, so that the readings lie close together.

  std::deque<Update> updates_;
  std::vector<Row> rows_[2];  // By mode.
  const Reading unknown_{};
  uint64_t work_ = 0;
  bool met_broken_phrase_ = false;
  const Phrase* unfinished_phrase_ = nullptr;
};

Span span_of(const Reader& reader, Range range);

// The variable that a reading is, or null.
Variable* variable_of(const Reader& reader, const Reading& reading);

// The tokens that say a variable or a call once more, with each argument of the call in a new variable.
std::vector<Token> restate(Reader& reader, const Reading& place, std::vector<Variable*>& arguments);

}  // namespace ta::check::tangent

// The shapes that one statement might be made of: the patterns in scope whose words it has, each with its overloads.
// From these alone, before any types, most runs of its tokens can be seen to have no reading.
#pragma once

#include <deque>
#include <span>
#include <unordered_map>
#include <vector>

#include "check/tangent/reading/token.h"

namespace ta::check::tangent {

// The tokens [begin, end) of a statement.
struct Range {
  size_t begin;
  size_t end;
};

struct Overload {
  Phrase* phrase;
  int distance = 0;          // Less in an inner scope.
  Variable* self = nullptr;  // The `this` that goes without saying.
  size_t from = 0;           // The first token that can see it.
};

inline bool may_give_type(const Phrase& phrase) {
  return phrase.form == Phrase::Form::TypeName || phrase.builtin >= Builtin::KindOf ||
         (phrase.variable != nullptr && !phrase.variable->is_global());
}

struct Shape {
  std::vector<Word> words;
  size_t holes = 0;
  std::vector<Overload> overloads = {};     // The nearest first.
  std::vector<MemberPattern> members = {};  // Which of these there are depends on the receiver's type.
  bool may_be_type = false;
  bool is_prepared = false;  // The overloads that others hide are gone.
  // For a partial application: how many holes have been cut from each end.
  size_t cut_left = 0;
  size_t cut_right = 0;

  bool is_partial() const { return cut_left + cut_right > 0; }
};

class Vocabulary {
 public:
  Vocabulary(Checker& checker, std::span<const Token> tokens, const Scope& scope);

  std::deque<Shape>& shapes() { return shapes_; }
  // The beginnings of the shapes that are methods.
  std::deque<Shape>& partial_shapes();

  // Where the word is, in order.
  std::span<const size_t> positions(Word word) const;

  // False if the range surely has no reading.
  bool is_viable(Range range) const {
    return range.begin < range.end && range.end <= marks_[range.begin].reach && marks_[range.begin].starts &&
           marks_[range.end - 1].ends_partial && range.begin >= marks_[range.end - 1].floor;
  }
  // No viable range that begins there ends after this.
  size_t reach(size_t begin) const { return marks_[begin].reach; }
  bool can_start(size_t position) const { return marks_[position].starts; }
  bool can_end(size_t position) const { return marks_[position].ends; }
  // The parentheses that open there, with what is in them.
  std::optional<Range> group_at(size_t position) const {
    if (tokens_[position].word != checker_.open) return std::nullopt;
    return Range{position, marks_[position].needs_to + 1};
  }
  bool is_parenthesized(Range range) const {
    return tokens_[range.begin].word == checker_.open && marks_[range.begin].needs_to == range.end - 1;
  }

  // The members of a class, of one pattern, that the statement may use.
  std::vector<Phrase*> visible_members(const Type* type, const Pattern* pattern) const;
  bool sees_private(const Part* part) const;

 private:
  struct Mark {
    bool is_known = false;  // Some shape could take it.
    bool starts = false;
    bool ends = false;
    bool ends_partial = false;
    bool may_take_method = false;  // It is in a phrase that is not just an operator of the prelude's.
    // A range with this token in it has these two as well: the nearest other words of any phrase that it is in.
    size_t needs_from = 0;
    size_t needs_to = 0;
    size_t reach = 0;
    size_t floor = 0;  // No viable range that ends with this token begins before that one.
  };

  bool has_words(std::span<const Word> words) const;
  Shape* shape_for(const Pattern* pattern);
  void add(const Pattern* pattern, const Overload& overload);
  void add_table(const PhraseTable& table, int distance, std::span<const Word> prefix = {});
  void add_members_of(Variable* self, int distance);
  void add_qualified(size_t position, const Scope& scope);
  void find_friends(const Scope& scope);
  void mark(const Shape& shape);
  void find_limits();

  Checker& checker_;
  std::span<const Token> tokens_;
  std::unordered_map<Word, std::vector<size_t>> positions_;
  std::vector<Word> words_;
  std::deque<Shape> shapes_;
  std::optional<std::deque<Shape>> partial_shapes_;
  std::unordered_map<const Pattern*, Shape*> shape_of_;  // Null for a pattern whose words are not all there.
  std::vector<ast::NodeId> friends_;                     // The literals whose private members can be seen.
  std::vector<Mark> marks_;
};

}  // namespace ta::check::tangent

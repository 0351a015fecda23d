#include "check/tangent/reading/vocabulary.h"

#include <algorithm>

namespace ta::check::tangent {
namespace {

bool is_word(Word word) { return static_cast<bool>(word); }

}  // namespace

Vocabulary::Vocabulary(Checker& checker, std::span<const Token> tokens, const Scope& scope)
    : checker_(checker), tokens_(tokens), marks_(tokens.size()) {
  for (size_t i = 0; i < tokens.size(); ++i) {
    if (!tokens[i].word) continue;
    std::vector<size_t>& list = positions_[tokens[i].word];
    if (list.empty()) words_.push_back(tokens[i].word);
    list.push_back(i);
  }
  find_friends(scope);

  for (size_t i = tokens.size(); i-- > 0;) {
    if (tokens[i].value == nullptr || !tokens[i].value->is(Expression::Form::NewAlias)) continue;
    Phrase* declared = tokens[i].value->variable->phrase;
    add(declared->pattern, {.phrase = declared, .distance = -static_cast<int>(i) - 1, .from = i + 1});
  }
  int distance = 0;
  for (const Scope* each = &scope; each != nullptr; each = each->parent, distance += 2) {
    add_table(each->phrases, distance);
    if (each->space != nullptr) add_table(each->space->phrases, distance);
    for (const Namespace* used : each->usings) add_table(used->phrases, distance);
    if (each->self != nullptr) add_members_of(each->self, distance + 1);
  }
  for (size_t i = 0; i + 2 < tokens.size(); ++i) {
    if (tokens[i].word && tokens[i + 1].word == checker.dot) add_qualified(i, scope);
  }
  for (const Word word : words_) {
    const auto found = checker.member_patterns.find(word);
    if (found == checker.member_patterns.end()) continue;
    for (const MemberPattern& member : found->second) {
      if (Shape* shape = shape_for(member.pattern)) shape->members.push_back(member);
    }
  }
  find_limits();
}

std::span<const size_t> Vocabulary::positions(Word word) const {
  const auto found = positions_.find(word);
  return found == positions_.end() ? std::span<const size_t>() : found->second;
}

bool Vocabulary::has_words(std::span<const Word> words) const {
  size_t next = 0;
  for (const Word word : words) {
    if (word) {
      const auto all = positions(word);
      const auto found = std::lower_bound(all.begin(), all.end(), next);
      if (found == all.end()) return false;
      next = *found + 1;
    }
  }
  return true;
}

Shape* Vocabulary::shape_for(const Pattern* pattern) {
  const auto [found, is_new] = shape_of_.try_emplace(pattern);
  if (is_new && has_words(pattern->words)) {
    const auto holes = static_cast<size_t>(std::count(pattern->words.begin(), pattern->words.end(), Word::none()));
    found->second = &shapes_.emplace_back(Shape{pattern->words, holes});
  }
  return found->second;
}

void Vocabulary::add(const Pattern* pattern, const Overload& overload) {
  Shape* shape = shape_for(pattern);
  if (shape == nullptr) return;
  const auto is_same = [&](const Overload& each) { return each.phrase == overload.phrase; };
  if (std::any_of(shape->overloads.begin(), shape->overloads.end(), is_same)) return;
  shape->overloads.push_back(overload);
  shape->may_be_type |= may_give_type(*overload.phrase);
}

void Vocabulary::add_table(const PhraseTable& table, int distance, std::span<const Word> prefix) {
  if (table.empty()) return;
  for (const Word word : words_) {
    const auto found = table.find(word);
    if (found == table.end()) continue;
    for (Phrase* phrase : found->second) {
      const Pattern* pattern = phrase->pattern;
      if (!prefix.empty()) {
        std::vector<Word> words(prefix.begin(), prefix.end());
        words.insert(words.end(), pattern->words.begin(), pattern->words.end());
        pattern = checker_.pattern(words);
      }
      add(pattern, {phrase, distance});
    }
  }
}

void Vocabulary::add_members_of(Variable* self, int distance) {
  // A variable hides a property's setter as well as its getter.
  const auto sets_variable = [&](std::span<const Word> words) {
    if (words.size() < 3 || words.back() || words[words.size() - 2] != checker_.equals) return false;
    const auto found = shape_of_.find(checker_.pattern({words.begin(), words.end() - 2}));
    return found != shape_of_.end() && found->second != nullptr && !found->second->overloads.empty() &&
           found->second->overloads[0].distance < distance && found->second->overloads[0].phrase->variable != nullptr;
  };
  for (const Word word : words_) {
    const auto found = checker_.member_patterns.find(word);
    if (found == checker_.member_patterns.end()) continue;
    for (const MemberPattern& member : found->second) {
      if (member.bare == nullptr || !has_words(member.bare->words) || sets_variable(member.bare->words)) continue;
      for (Phrase* phrase : visible_members(self->type, member.pattern)) {
        if (phrase->receiver == 0) add(member.bare, {phrase, distance, self});
      }
    }
  }
}

// The word at the position may name a namespace, from the scope or, after a dot, from the top.
void Vocabulary::add_qualified(size_t position, const Scope& scope) {
  const auto follow = [&](const Namespace* space, std::vector<Word> prefix) {
    const size_t start = prefix.size();
    for (size_t i = position; i + 2 < tokens_.size() && tokens_[i + 1].word == checker_.dot; i += 2) {
      const auto found = space->children.find(tokens_[i].word);
      if (found == space->children.end()) break;
      space = found->second;
      prefix.insert(prefix.end(), {tokens_[i].word, checker_.dot});
      add_table(space->phrases, 0, prefix);
    }
    return prefix.size() > start;
  };
  if (position > 0 && tokens_[position - 1].word == checker_.dot) {
    if (!follow(&checker_.prelude_space, {checker_.dot})) follow(&checker_.global_space, {checker_.dot});
    return;
  }
  for (const Scope* each = &scope; each != nullptr; each = each->parent) {
    if (each->space != nullptr && follow(each->space, {})) return;
  }
}

void Vocabulary::find_friends(const Scope& scope) {
  for (const Scope* each = &scope; each != nullptr; each = each->parent) {
    if (each->part != nullptr) friends_.push_back(each->part->node);
    if (each->owner == nullptr) continue;
    for (const Parameter& parameter : each->owner->parameters) {
      if (parameter.role != Parameter::Role::Value || parameter.type == nullptr) continue;
      for (const Part* part : parameter.type->parts) {
        if (part->node && part->self == parameter.type &&
            checker_.program[part->node].span.source == each->owner->span.source)
          friends_.push_back(part->node);
      }
    }
  }
}

bool Vocabulary::sees_private(const Part* part) const {
  return std::find(friends_.begin(), friends_.end(), part->node) != friends_.end();
}

std::vector<Phrase*> Vocabulary::visible_members(const Type* type, const Pattern* pattern) const {
  std::vector<Phrase*> found;
  for (const Part* part : type->parts) {
    if (!sees_private(part)) continue;
    for (Phrase* member : part->members) {
      if (member->is_private && member->pattern == pattern) found.push_back(member);
    }
  }
  const std::vector<Phrase*> hiding = found;
  for (Phrase* member : members_named(checker_, type, pattern)) {
    if (std::none_of(hiding.begin(), hiding.end(),
                     [&](Phrase* each) { return same_signature(checker_, *each, *member); }))
      found.push_back(member);
  }
  // A field is assigned to as a variable is.
  std::erase_if(found, [](const Phrase* member) { return member->form == Phrase::Form::Setter; });
  return found;
}

void Vocabulary::mark(const Shape& shape) {
  const bool may_take_method =
      !shape.members.empty() || std::any_of(shape.overloads.begin(), shape.overloads.end(), [](const Overload& each) {
        return !each.phrase->is_prelude || !each.phrase->pattern->is_operator;
      });
  std::vector<std::span<const size_t>> places;
  for (const Word word : shape.words) {
    if (word) places.push_back(positions(word));
  }
  for (size_t index = 0; index < places.size(); ++index) {
    for (const size_t position : places[index]) {
      size_t first = position;
      size_t last = position;
      bool is_whole = true;
      for (size_t i = index; is_whole && i-- > 0;) {
        const auto after = std::lower_bound(places[i].begin(), places[i].end(), first);
        is_whole = after != places[i].begin();
        if (is_whole) first = after[-1];
      }
      for (size_t i = index + 1; is_whole && i < places.size(); ++i) {
        const auto next = std::upper_bound(places[i].begin(), places[i].end(), last);
        is_whole = next != places[i].end();
        if (is_whole) last = *next;
      }
      if (!is_whole) continue;
      Mark& mark = marks_[position];
      mark.needs_from = mark.is_known ? std::max(mark.needs_from, first) : first;
      mark.needs_to = mark.is_known ? std::min(mark.needs_to, last) : last;
      mark.is_known = true;
      mark.may_take_method |= may_take_method;
      mark.starts |= index == 0 && (shape.words.front() || checker_.has_postfix_types);
      mark.ends_partial |= index + 1 == places.size();
      mark.ends |= index + 1 == places.size() && shape.words.back();
    }
  }
}

void Vocabulary::find_limits() {
  for (const Shape& shape : shapes_) mark(shape);
  std::vector<size_t> opened;
  for (size_t i = 0; i < tokens_.size(); ++i) {
    if (!tokens_[i].word) marks_[i] = {true, true, true, true, true, i, i};
    if (tokens_[i].word == checker_.open) opened.push_back(i);
    if (tokens_[i].word == checker_.close && !opened.empty()) {
      marks_[opened.back()] = {true, true, false, false, true, opened.back(), i};
      marks_[i] = {true, false, true, true, true, opened.back(), i};
      opened.pop_back();
    }
  }
  // In `a - -b` and `a == b` the first symbol ends no partial application, for nothing after it could take one.
  for (size_t i = 0; i + 1 < tokens_.size(); ++i) {
    if (!marks_[i + 1].may_take_method) marks_[i].ends_partial = marks_[i].ends;
  }
  for (size_t begin = tokens_.size(); begin-- > 0;) {
    size_t end = begin;
    while (end < tokens_.size() && marks_[end].is_known && marks_[end].needs_from >= begin)
      end = std::max(end + 1, marks_[end].reach);
    marks_[begin].reach = end;
  }
  for (size_t last = 0; last < tokens_.size(); ++last) {
    size_t begin = last + 1;
    while (begin > 0 && marks_[begin - 1].is_known && marks_[begin - 1].needs_to <= last)
      begin = begin <= last ? std::min(begin - 1, marks_[begin - 1].floor) : last;
    marks_[last].floor = begin;
  }
}

// A phrase takes its left arguments, the nearest first, before any on its right.
std::deque<Shape>& Vocabulary::partial_shapes() {
  if (partial_shapes_) return *partial_shapes_;
  partial_shapes_.emplace();
  for (const Shape& whole : shapes_) {
    const std::vector<Word>& words = whole.words;
    const auto leading = static_cast<size_t>(std::find_if(words.begin(), words.end(), is_word) - words.begin());
    const auto trailing = static_cast<size_t>(std::find_if(words.rbegin(), words.rend(), is_word) - words.rbegin());
    const auto cut = [&](size_t left, size_t right) {
      Shape& shape = partial_shapes_->emplace_back(whole);
      shape.words.assign(words.begin() + left, words.end() - right);
      shape.holes -= left + right;
      shape.cut_left = left;
      shape.cut_right = right;
    };
    for (size_t right = 1; right <= trailing; ++right) cut(0, right);
    for (size_t left = 1; left <= leading && leading + trailing == whole.holes; ++left) cut(left, trailing);
  }
  return *partial_shapes_;
}

}  // namespace ta::check::tangent

#include "parse/token_list.h"

#include <algorithm>

#include "parse/line_ends.h"

namespace ta::parse {
namespace {

constexpr std::string_view openers = "([{";
constexpr std::string_view closers = ")]}";

bool contains(std::string_view characters, char c) { return characters.find(c) != std::string_view::npos; }

}  // namespace

bool is_one_of(std::string_view word, std::string_view words) {
  while (!words.empty()) {
    const size_t size = std::min(words.find(' '), words.size());
    if (words.substr(0, size) == word) return true;
    words.remove_prefix(std::min(size + 1, words.size()));
  }
  return false;
}

TokenList::TokenList(const Sources& sources, SourceId source, std::vector<lex::Token> tokens)
    : source_(sources[source]), tokens_(std::move(tokens)) {
  const uint32_t end = tokens_.empty() ? 0 : tokens_.back().span.end;
  end_of_file_.span = {source, end, end};
}

Span TokenList::span_of(TokenRange range) const {
  const Span first = (*this)[range.begin].span;
  return range.begin < range.end ? join(first, (*this)[range.end - 1].span)
                                 : Span{first.source, first.begin, first.begin};
}

std::string_view TokenList::spelling(uint32_t index) const {
  const Span span = (*this)[index].span;
  return std::string_view(source_.text()).substr(span.begin, span.end - span.begin);
}

char TokenList::bracket(uint32_t index) const {
  const std::string_view text = spelling(index);
  const bool is_single_symbol = (*this)[index].kind == lex::TokenKind::Symbol && text.size() == 1;
  return is_single_symbol && (contains(openers, text[0]) || contains(closers, text[0])) ? text[0] : '\0';
}

bool TokenList::starts_line(uint32_t index) const {
  return index == 0 || index >= size() || line_ends_between(tokens_[index - 1], tokens_[index], source_);
}

bool TokenList::touches_previous(uint32_t index) const {
  return index > 0 && index < size() && tokens_[index - 1].span.end == tokens_[index].span.begin;
}

size_t TokenList::indentation(uint32_t index) const {
  const std::string_view line = source_.line_at((*this)[index].span.begin);
  return std::min(line.find_first_not_of(" \t"), line.size());
}

std::optional<uint32_t> TokenList::find_open(char opener, uint32_t index) const {
  const char closer = closers[openers.find(opener)];
  for (uint32_t depth = 0; index-- > 0;) {
    if (bracket(index) == closer) ++depth;
    if (bracket(index) == opener && depth-- == 0) return index;
  }
  return std::nullopt;
}

std::optional<uint32_t> TokenList::find_unclosed_brace() const {
  std::vector<uint32_t> open;
  for (uint32_t i = 0; i < size(); ++i) {
    if (bracket(i) == '{') open.push_back(i);
    if (bracket(i) != '}' || open.empty()) continue;
    const bool lines_up_further_out = open.size() > 1 && starts_line(i) && indentation(i) < indentation(open.back()) &&
                                      indentation(i) == indentation(open[open.size() - 2]);
    if (lines_up_further_out) break;
    open.pop_back();
  }
  return open.empty() ? std::nullopt : std::optional(open.back());
}

std::optional<uint32_t> TokenList::find_bracket_deeper_than(uint32_t depth) const {
  uint32_t open = 0;
  for (uint32_t i = 0; i < size(); ++i) {
    if (contains(openers, bracket(i)) && open++ == depth) return i;
    if (contains(closers, bracket(i)) && open > 0) --open;
  }
  return std::nullopt;
}

}  // namespace ta::parse

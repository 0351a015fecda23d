// One source's tokens, with what a grammar cannot see but errors and recovery go by: lines, indentation, brackets.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "lex/tokens/token.h"

namespace ta::parse {

// The tokens [begin, end) of a list. As the location of a grammar symbol it leads to the tokens themselves, so
// terminals need no semantic value.
struct TokenRange {
  uint32_t begin = 0;
  uint32_t end = 0;
};

// Whether `word` is among the space-separated `words`.
bool is_one_of(std::string_view word, std::string_view words);
inline bool is_one_of(const lex::Token& token, std::string_view words) {
  return token.is_fixed() && is_one_of(token.text, words);
}

class TokenList {
 public:
  TokenList(const Sources& sources, SourceId source, std::vector<lex::Token> tokens);

  Language language() const { return source_.language(); }
  uint32_t size() const { return tokens_.size(); }
  // Out of range on either side is the end of the file: a symbol with no text, just after the last token.
  const lex::Token& operator[](uint32_t index) const { return index < size() ? tokens_[index] : end_of_file_; }
  Span span_of(TokenRange range) const;

  // What the user wrote, whatever a language's filter has made of the token.
  std::string_view spelling(uint32_t index) const;
  // The bracket that the token is, or else '\0'.
  char bracket(uint32_t index) const;

  bool starts_line(uint32_t index) const;
  bool touches_previous(uint32_t index) const;
  // Of the line that the token is on.
  size_t indentation(uint32_t index) const;

  // The innermost `opener` that is still open at the token.
  std::optional<uint32_t> find_open(char opener, uint32_t index) const;
  // In a file that lacks a '}': the '{' that lost it, going by indentation.
  std::optional<uint32_t> find_unclosed_brace() const;
  // The first bracket that is inside `depth` others.
  std::optional<uint32_t> find_bracket_deeper_than(uint32_t depth) const;

 private:
  const Source& source_;
  std::vector<lex::Token> tokens_;
  lex::Token end_of_file_;
};

}  // namespace ta::parse

// Putting a syntax error into the user's words, for any grammar.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "parse/syntax.h"
#include "parse/token_list.h"

namespace ta::parse {

struct SyntaxError {
  Language language;
  const TokenList& tokens;
  uint32_t index;                          // Of the token that cannot come next.
  std::vector<std::string_view> expected;  // The terminals that can.

  bool expects(std::string_view terminal) const;
  // Counting from the token in error.
  const lex::Token& at(int offset) const { return tokens[index + offset]; }
};

void report(const SyntaxError& error, const Syntax& syntax, Diagnostics& diagnostics);

}  // namespace ta::parse

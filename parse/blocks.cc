#include "parse/blocks.h"

#include <algorithm>

#include "parse/syntax.h"

namespace ta::parse {

uint32_t find_statement_end(const TokenList& tokens, uint32_t start, uint32_t error, const Syntax& syntax) {
  const auto divides_block = [&](const lex::Token& token) {
    return std::any_of(syntax.block_dividers.begin(), syntax.block_dividers.end(),
                       [&](std::string_view word) { return token.is(word); });
  };
  uint32_t depth = 0;
  for (uint32_t i = start; i < tokens.size(); ++i) {
    const lex::Token& token = tokens[i];
    if (i >= error && depth == 0) {
      if (token.is(";")) return i + 1;
      if (i > start && (token.is("end") || divides_block(token))) return i;
    }
    if (is_one_of(token, syntax.block_openers)) ++depth;
    if (token.is("end") && depth > 0) --depth;
  }
  return tokens.size();
}

std::optional<uint32_t> find_unclosed_block(const TokenList& tokens, uint32_t error, std::string_view openers) {
  std::vector<uint32_t> open;
  for (uint32_t i = 0; i < error; ++i) {
    if (is_one_of(tokens[i], openers)) open.push_back(i);
    if (!tokens[i].is("end") || open.empty()) continue;
    if (tokens.starts_line(i) && tokens.indentation(i) < tokens.indentation(open.back())) break;
    open.pop_back();
  }
  return open.empty() ? std::nullopt : std::optional(open.back());
}

}  // namespace ta::parse

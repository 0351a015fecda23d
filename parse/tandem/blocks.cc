// Tandem's blocks as they look without a grammar, for use after a syntax error. The filter has given each block an
// opener of its own, so openers and 'end's pair off as brackets do.

#include <algorithm>

#include "parse/tandem/syntax.h"

namespace ta::parse::tandem {

uint32_t find_statement_end(const TokenList& tokens, uint32_t start, uint32_t error, const Syntax& /*unused*/) {
  uint32_t depth = 0;
  for (uint32_t i = start; i < tokens.size(); ++i) {
    const lex::Token& token = tokens[i];
    if (i >= error && depth == 0) {
      if (token.is(";")) return i + 1;
      if (is_one_of(token, "end else") || token.is("closing while")) return std::max(i, start + 1);
    }
    if (is_one_of(token, block_openers)) ++depth;
    if (token.is("end") && depth > 0) --depth;
  }
  return tokens.size();
}

std::optional<uint32_t> find_unclosed_block(const TokenList& tokens) {
  std::vector<uint32_t> open;
  for (uint32_t i = 0; i < tokens.size(); ++i) {
    if (is_one_of(tokens[i], block_openers)) open.push_back(i);
    if (!tokens[i].is("end") || open.empty()) continue;
    if (tokens.starts_line(i) && tokens.indentation(i) < tokens.indentation(open.back())) break;
    open.pop_back();
  }
  return open.empty() ? std::nullopt : std::optional(open.back());
}

}  // namespace ta::parse::tandem

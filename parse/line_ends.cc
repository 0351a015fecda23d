#include "parse/line_ends.h"

#include "parse/token_list.h"

namespace ta::parse {

using lex::Token;

Token semicolon_after(const Token& token) {
  return {lex::TokenKind::Symbol, {token.span.source, token.span.end, token.span.end}, ";"};
}

bool line_ends_between(const Token& left, const Token& right, const Source& source) {
  if (right.span.begin <= left.span.end) return false;
  const std::string_view gap = std::string_view(source.text()).substr(left.span.end, right.span.begin - left.span.end);
  return gap.find('\n') != std::string_view::npos;
}

bool can_end_statement(const Token& token, std::string_view final_keywords) {
  return !token.is_fixed() || is_one_of(token, ") ]") || is_one_of(token, final_keywords);
}

std::vector<bool> find_bracketed(std::span<const Token> tokens, std::string_view barriers) {
  std::vector<int> change_of_depth(tokens.size());
  std::vector<size_t> open;
  for (size_t i = 0; i < tokens.size(); ++i) {
    if (is_one_of(tokens[i], "( [")) {
      open.push_back(i);
    } else if (is_one_of(tokens[i], ") ]") && !open.empty()) {
      change_of_depth[open.back()] = 1;
      change_of_depth[i] = -1;
      open.pop_back();
    } else if (is_one_of(tokens[i], barriers)) {
      open.clear();
    }
  }

  std::vector<bool> bracketed;
  int depth = 0;
  for (const int change : change_of_depth) {
    depth += change;
    bracketed.push_back(depth > 0);
  }
  return bracketed;
}

}  // namespace ta::parse

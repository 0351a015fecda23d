#include "parse/recovery.h"

#include <algorithm>

#include "parse/line_ends.h"
#include "parse/syntax.h"

namespace ta::parse {
namespace {

using lex::TokenKind;

// Punctuation cannot be trusted in a broken statement, so layout has a say as well.
bool looks_like_new_statement(const TokenList& tokens, uint32_t start, uint32_t index, const Syntax& syntax) {
  if (!tokens.starts_line(index) || tokens.indentation(index) > tokens.indentation(start)) return false;
  if (is_one_of(tokens[index], syntax.statement_keywords)) return true;
  const lex::Token& previous = tokens[index - 1];
  return tokens[index].kind == TokenKind::Name &&
         (can_end_statement(previous, syntax.final_keywords) || is_one_of(previous, "; }"));
}

// Whether the ';' or '}' at `index`, which is outside all of the statement's brackets, ends it.
bool ends_statement(const TokenList& tokens, uint32_t index, const Syntax& syntax) {
  const lex::Token& next = tokens[index + 1];
  if (is_one_of(next, syntax.joining_keywords)) return false;
  return tokens[index].is(";") ? !next.is(";") : next.kind != TokenKind::Symbol && tokens.starts_line(index + 1);
}

}  // namespace

uint32_t find_next_statement(const TokenList& tokens, uint32_t start, uint32_t error, const Syntax& syntax) {
  int braces = 0;
  int other_brackets = 0;
  for (uint32_t i = start; i < tokens.size(); ++i) {
    const char bracket = tokens.bracket(i);
    if (i >= error && braces == 0) {
      if (bracket == '}') return std::max(i, start + 1);
      if (i > start && looks_like_new_statement(tokens, start, i, syntax)) return i;
    }
    if (bracket == '{') ++braces;
    if (bracket == '}' && braces > 0) --braces;
    if (braces > 0) continue;

    if (bracket == '(' || bracket == '[') ++other_brackets;
    if (bracket == ')' || bracket == ']') --other_brackets;
    const bool could_end = i >= error && other_brackets <= 0 && (bracket == '}' || tokens[i].is(";"));
    if (could_end && ends_statement(tokens, i, syntax)) return i + 1;
  }
  return tokens.size();
}

}  // namespace ta::parse

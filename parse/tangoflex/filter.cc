// A line end ends a statement that could end there, unless it is inside brackets or between a header and its '{'.
// 'step' is a keyword where it follows an operand in the header of a 'for', which no name could.

#include "parse/line_ends.h"
#include "parse/tangoflex/syntax.h"

namespace ta::parse::tangoflex {
namespace {

using lex::Token;
using lex::TokenKind;

enum class Header : uint8_t { None, For, Other };

Header header_after(const Token& token, Header header) {
  if (token.is("for")) return Header::For;
  if (is_one_of(token, "func if while")) return Header::Other;
  return is_one_of(token, "{ } ;") ? Header::None : header;
}

bool ends_with_operand(std::span<const Token> tokens) {
  const bool ends_with_cast = tokens.size() > 1 && tokens.back().is(")") && is_type_word(tokens[tokens.size() - 2]);
  return can_end_statement(tokens.back(), "") && !ends_with_cast;
}

}  // namespace

std::vector<Token> settle_statements(std::vector<Token> tokens, const Source& source) {
  const std::vector<bool> bracketed = find_bracketed(tokens, "{ } break continue else extern for func if return while");
  std::vector<Token> out;
  out.reserve(tokens.size());
  Header header = Header::None;

  const auto statement_ends_before = [&](size_t next) {
    if (next == tokens.size() || tokens[next].is("}")) return true;
    if (bracketed[next - 1] || tokens[next].is(";") || (header != Header::None && tokens[next].is("{"))) return false;
    return line_ends_between(out.back(), tokens[next], source);
  };

  for (size_t i = 0; i < tokens.size(); ++i) {
    Token& token = tokens[i];
    const bool precedes_else = i + 1 < tokens.size() && tokens[i + 1].is("else");
    const bool is_empty_statement = token.is(";") && (out.empty() || is_one_of(out.back(), "{ } ;"));
    if (is_empty_statement && !precedes_else) continue;
    if (header == Header::For && token.kind == TokenKind::Name && token.text == "step" && ends_with_operand(out)) {
      token.kind = TokenKind::Keyword;
    }
    header = header_after(token, header);
    out.push_back(std::move(token));
    if (can_end_statement(out.back(), final_keywords) && statement_ends_before(i + 1)) {
      out.push_back(semicolon_after(out.back()));
      header = Header::None;
    }
  }
  return out;
}

}  // namespace ta::parse::tangoflex

// A '{' starts a block wherever a block can start, and an object elsewhere; and a statement that ends with a lambda's
// body needs no ';'. A grammar could say either only by having a second copy of every expression, but both follow
// from the token before and the brackets that are open.

#include "parse/line_ends.h"
#include "parse/tachyon/syntax.h"
#include "parse/token_list.h"

namespace ta::parse::tachyon {
namespace {

using lex::Token;
using lex::TokenKind;

enum class Bracket : uint8_t { Block, LambdaBody, LambdaParameters, Other };

bool holds_statements(const std::vector<Bracket>& open) {
  return open.empty() || open.back() == Bracket::Block || open.back() == Bracket::LambdaBody;
}

// '(', '+' and '-' could start a statement too, but carry the expression on, as they do after any other operand.
bool cannot_continue_expression(const Token& token) {
  return token.kind != TokenKind::Symbol || is_one_of(token, "{ } [ ! ~");
}

}  // namespace

std::vector<Token> settle_braces(std::vector<Token> tokens, const Source& /*unused*/) {
  std::vector<Token> out;
  out.reserve(tokens.size());
  std::vector<Bracket> open;
  Bracket last_closed = Bracket::Other;

  const auto classify_brace = [&] {
    if (out.empty()) return Bracket::Block;
    if (out.back().is(")")) return last_closed == Bracket::LambdaParameters ? Bracket::LambdaBody : Bracket::Block;
    const bool starts_statement = holds_statements(open) && is_one_of(out.back(), "; { }");
    return starts_statement || is_one_of(out.back(), "block else try catch") ? Bracket::Block : Bracket::Other;
  };

  for (size_t i = 0; i < tokens.size(); ++i) {
    Token& token = tokens[i];
    bool omits_semicolon = false;
    if (token.is("{")) {
      open.push_back(classify_brace());
      if (open.back() == Bracket::Other) token.text = "object {";
    } else if (token.is("(") || token.is("[")) {
      open.push_back(!out.empty() && out.back().is("lambda") ? Bracket::LambdaParameters : Bracket::Other);
    } else if ((token.is(")") || token.is("]") || token.is("}")) && !open.empty()) {
      last_closed = open.back();
      open.pop_back();
      omits_semicolon = last_closed == Bracket::LambdaBody && holds_statements(open) &&
                        (i + 1 == tokens.size() || cannot_continue_expression(tokens[i + 1]));
    }
    out.push_back(std::move(token));
    if (omits_semicolon) out.push_back(semicolon_after(out.back()));
  }
  return out;
}

}  // namespace ta::parse::tachyon

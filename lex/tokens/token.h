// Tokens, in any language. A keyword or a symbol is told from the others of its kind by its text, which is also how
// a grammar names it, so no language needs a table of tokens.
#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "lex/stream/source.h"

namespace ta::lex {

// Tamago has the last two. A label is `name:`, whose text is without the colon, and a path is `a::b`.
enum class TokenKind : uint8_t { Keyword, Symbol, Name, Number, Character, String, Label, Path };

struct TokenKindInfo {
  TokenKind kind;
  std::string_view name;
};

// In the order of `TokenKind`.
inline constexpr std::array token_kinds = {
    TokenKindInfo{TokenKind::Keyword, "keyword"},     TokenKindInfo{TokenKind::Symbol, "symbol"},
    TokenKindInfo{TokenKind::Name, "name"},           TokenKindInfo{TokenKind::Number, "number"},
    TokenKindInfo{TokenKind::Character, "character"}, TokenKindInfo{TokenKind::String, "string"},
    TokenKindInfo{TokenKind::Label, "label"},         TokenKindInfo{TokenKind::Path, "path"},
};

constexpr std::string_view name_of(TokenKind kind) { return token_kinds[static_cast<size_t>(kind)].name; }

struct Token {
  TokenKind kind = TokenKind::Symbol;
  Span span = {};
  std::string text = {};  // The spelling; of a character or a string, the bytes that it stands for.
  SourceId target = {};   // The source that this token names in an import.

  bool is_fixed() const { return kind == TokenKind::Keyword || kind == TokenKind::Symbol; }
  bool is(std::string_view keyword_or_symbol) const { return is_fixed() && text == keyword_or_symbol; }
};

struct TokenizedProgram {
  Sources sources;
  // Those of each source, in the order of their spans. A foreign source has none.
  IdVector<SourceId, std::vector<Token>> tokens;
};

}  // namespace ta::lex

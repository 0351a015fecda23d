// Tangent's scanner. The language has no keywords and almost no fixed operators: a token is a name, one symbol or a
// literal. What a character beyond ASCII is depends on its Unicode category, which utf8proc knows for more characters
// than re2c's own tables do.

#include <utf8proc.h>

#include "lex/lexicon.h"
#include "lex/stream/text.h"

/*!include:re2c "common.re" */

namespace ta::lex {
namespace {

constexpr Escapes escapes = {.letters = "\"\\0abfnrtv"};

enum class Role : uint8_t { Letter, Digit, Symbol, Space, None };

Role role_of(char32_t code) {
  switch (utf8proc_category(static_cast<utf8proc_int32_t>(code))) {
    case UTF8PROC_CATEGORY_LU: case UTF8PROC_CATEGORY_LL: case UTF8PROC_CATEGORY_LT: case UTF8PROC_CATEGORY_LM:
    case UTF8PROC_CATEGORY_LO: case UTF8PROC_CATEGORY_NL: case UTF8PROC_CATEGORY_MN: case UTF8PROC_CATEGORY_MC:
    case UTF8PROC_CATEGORY_PC: return Role::Letter;
    case UTF8PROC_CATEGORY_ND: return Role::Digit;
    case UTF8PROC_CATEGORY_PO: case UTF8PROC_CATEGORY_PS: case UTF8PROC_CATEGORY_PE: case UTF8PROC_CATEGORY_PD:
    case UTF8PROC_CATEGORY_SM: case UTF8PROC_CATEGORY_SC: case UTF8PROC_CATEGORY_SO: return Role::Symbol;
    case UTF8PROC_CATEGORY_ZS: return Role::Space;
    default: return Role::None;
  }
}

// The match is the name's first character.
void name(Scanner& in) {
  while (in.cursor < in.limit) {
    const Character next = first_character(in.rest());
    if (const Role role = role_of(next.code); role != Role::Letter && role != Role::Digit) break;
    in.cursor += next.size;
  }
  in.add(TokenKind::Name);
}

void beyond_ascii(Scanner& in) {
  switch (role_of(first_character(in.text()).code)) {
    case Role::Letter: return name(in);
    case Role::Symbol: return in.add(TokenKind::Symbol);
    case Role::Space: return;
    case Role::Digit:
    case Role::None: return in.stray_character();
  }
}

// Outside the prelude, '@' is a symbol like any other.
void primitive(Scanner& in) {
  if (in.in_prelude()) return in.add(TokenKind::Name);
  in.cursor -= in.text().size() - 1;
  in.add(TokenKind::Symbol);
}

void verbatim_string(Scanner& in) {
  const std::string_view text = in.quoted_text().substr(1);
  std::string bytes;
  for (size_t i = 0; i < text.size(); i += text[i] == '"' ? 2 : 1) bytes += text[i];
  in.add(TokenKind::String, bytes);
}

void scan(Scanner& in) {
  using enum TokenKind;
  while (in.start_match()) {
    /*!local:re2c
      line_end  = [\n\u0085\u2028\u2029];
      symbol    = [-!#$%&'()*+,./:;<=>?@[\\\]^{|}~] | "=>" | "~>";
      primitive = "@" [a-zA-Z_] [a-zA-Z0-9_]*;
      quoted    = ["] ([^"\\] \ line_end | "\\" ([^] \ line_end))*;
      verbatim  = "@" ["] ([^"] | ["]["])*;

      line_end | "//" ([^] \ line_end)*    { continue; }
      block_comment                        { continue; }
      [a-zA-Z_]                            { name(in); continue; }
      symbol                               { in.add(Symbol); continue; }
      [^\x00-\x7F\u2018-\u201F]            { beyond_ascii(in); continue; }
      primitive                            { primitive(in); continue; }
      [0-9]+ ("." [0-9]+)?                 { in.add(Number); continue; }
      quoted ["]                           { in.add_string(escapes); continue; }
      verbatim ["]                         { verbatim_string(in); continue; }

      quoted "\\"?                         { in.error("this string has no closing quote on its line")
                                               .note("one of several lines is written @\"...\""); continue; }
      verbatim                             { in.unterminated_string(); continue; }
      open_comment                         { in.unterminated_comment(); continue; }

      !use:common;
    */
  }
}

constexpr char prelude[] = {
#include "tangent_prelude.h"
};

}  // namespace

Lexicon tangent_lexicon() { return {.scan = scan, .prelude = {prelude, sizeof prelude}}; }

}  // namespace ta::lex

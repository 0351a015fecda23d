// TangoFlex's scanner. The rules for its tokens come first; the rest recognise what people bring from C, in order to
// say what TangoFlex has instead. Line ends make no tokens: ta-parse finds them from the tokens' places.

#include "lex/lexicon.h"
#include "lex/stream/fmt.h"
#include "lex/stream/text.h"

/*!include:re2c "common.re" */

namespace ta::lex {
namespace {

constexpr Escapes escapes = {.letters = "ntr0\\\"'", .hex_bytes = true};
constexpr std::string_view number_advice =
    "an integer is written as in 42, 1_000, 0xff or 0b1010, with no suffix; a name cannot start with a digit";

void character(Scanner& in) {
  const auto bytes = in.unescaped(escapes);
  if (!bytes) return;
  if (bytes->size() == 1) {
    in.add(TokenKind::Character, *bytes);
  } else {
    in.not_one_byte(bytes->size()).note("a string is written in double quotes");
  }
}

void scan(Scanner& in) {
  using enum TokenKind;
  while (in.start_match()) {
    /*!local:re2c
      decimal = [0-9] ("_"? [0-9])*;
      integer = decimal | '0x' [0-9a-fA-F] ("_"? [0-9a-fA-F])* | '0b' [01] ("_"? [01])*;
      type    = "int" | "u"? "int" ("8" | "16" | "32" | "64") | "string" | "void";
      keyword = "func" | "extern" | "var" | "if" | "else" | "while" | "for" | "break" | "continue" | "return" | "ptr";
      symbol  = [-+*/%<>=!&|^~(){}[\],:;] | "==" | "!=" | "<=" | ">=" | "&&" | "||" | "<<" | ">>" | "..";
      in_string    = [^"\\] | "\\" [^];
      in_character = [^'\\\n] | "\\" [^\n];

      "\n" | "//" [^\n]* | block_comment  { continue; }
      keyword | type                      { in.add(Keyword); continue; }
      symbol                              { in.add(Symbol); continue; }
      identifier                          { in.add(Name); continue; }
      integer                             { in.add(Number); continue; }
      ['] in_character* [']               { character(in); continue; }
      ["] in_string* ["]                  { in.add_string(escapes); continue; }

      [0-9] [a-zA-Z0-9_]*                 { in.bad_number(number_advice); continue; }
      decimal "." [0-9] [a-zA-Z0-9_]*     { in.error("TangoFlex has no floating-point numbers"); continue; }
      "'''"                               { in.error("a single quote is written '\\''"); continue; }
      ['] in_character*                   { in.unterminated_character(); continue; }
      ["] in_string* "\\"?                { in.unterminated_string(); continue; }
      open_comment                        { in.unterminated_comment(); continue; }
      "#" [^\n]*                          { in.error("TangoFlex has no preprocessor, and a comment starts with //"); continue; }
      "..."                               { in.error("TangoFlex has no '...': a range is written 'a .. b', and no function is variadic"); continue; }
      "?"                                 { in.error("TangoFlex has no '?' operator; use an 'if' statement"); continue; }

      !use:common;
    */
  }
}

}  // namespace

Lexicon tangoflex_lexicon() { return {.scan = scan}; }

}  // namespace ta::lex

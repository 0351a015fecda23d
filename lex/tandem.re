// Tandem's scanner. The rules for its tokens come first; the rest recognise what people bring from other languages.
// Spaces and line ends matter in Tandem, but make no tokens: ta-parse finds them from the tokens' places.

#include "lex/lexicon.h"
#include "lex/stream/fmt.h"
#include "lex/stream/text.h"

/*!include:re2c "common.re" */

namespace ta::lex {
namespace {

constexpr Escapes escapes = {.letters = "abefnrstv", .quotes_anything = true};
constexpr std::string_view number_advice =
    "a number is written as in 42, 0xff, 0b1010, 1.5 or 1e-3, and a name cannot start with a digit";

void reserved_word(Scanner& in) {
  Diagnostic& error = in.error(fmt::format("{} is reserved for a future version of Tandem", quote(in.text())));
  if (in.text() == "def") error.note("a function is declared with 'node'");
  if (in.text() == "none") error.note("a missing value is 'null'");
}

void scan(Scanner& in) {
  using enum TokenKind;
  while (in.start_match()) {
    /*!local:re2c
      digits   = [0-9]+;
      number   = (digits | digits? "." digits) ([eE] [+-]? digits)? | '0x' [0-9a-fA-F]+ | "0b" [01]+;
      keyword  = "true" | "false" | "null" | "from" | "import" | "public" | "private" | "node" | "end" | "return"
               | "if" | "unless" | "else" | "cond" | "do" | "while" | "until" | "for" | "loop" | "break" | "continue"
               | "assert" | "mod" | "is" | "in" | "not" | "and" | "xor" | "or";
      reserved = "fork" | "def" | "goto" | "try" | "catch" | "finally" | "with" | "lambda" | "some" | "none";
      compound = [-+*/%&^] | "**" | "<<" | ">>" | "&&" | "||" | "/\\" | "\\/";
      symbol   = compound "="? | [<>=!] "="? | [|~(){}[\],.] | ".." | "=>";
      double_quoted = ["] ([^"\\] | "\\" [^])*;
      single_quoted = ['] ([^'\\] | "\\" [^])*;

      "\n" | ("#" | "//") [^\n]* | block_comment  { continue; }
      keyword                                     { in.add(Keyword); continue; }
      reserved                                    { reserved_word(in); continue; }
      symbol                                      { in.add(Symbol); continue; }
      identifier                                  { in.add(Name); continue; }
      "@" identifier ("." identifier)*            { in.primitive_name(); continue; }
      number                                      { in.add(Number); continue; }
      double_quoted ["] | single_quoted [']       { in.add_string(escapes); continue; }

      number [a-zA-Z0-9_]+                        { in.bad_number(number_advice); continue; }
      (double_quoted | single_quoted) "\\"?       { in.unterminated_string(); continue; }
      open_comment                                { in.unterminated_comment(); continue; }
      ";"                                         { in.error("Tandem has no ';'; a statement ends with its line"); continue; }
      ":"                                         { in.error("Tandem has no ':'; a hash is written {key => value}, and a block starts on a new line"); continue; }
      "..."                                       { in.error("Tandem has no '...'; a range is written 'a..b', and includes both ends"); continue; }
      "?"                                         { in.error("Tandem has no '?'; an 'if' is an expression, and no name ends with '?'"); continue; }
      "|="                                        { in.error("Tandem has no '|='; write '\\/='"); continue; }
      "\\" [\n]                                   { in.error("a '\\' does not continue a line; break it after an operator, or inside brackets"); continue; }

      !use:common;
    */
  }
}

// A file is named after 'from', and after an 'import' that has no 'from'.
std::vector<ImportRequest> find_imports(std::span<const Token> tokens) {
  std::vector<ImportRequest> imports;
  for (size_t i = 1; i < tokens.size(); ++i) {
    const Token& file = tokens[i];
    if (file.kind != TokenKind::String && file.kind != TokenKind::Name) continue;
    const bool after_from = tokens[i - 1].is("from") && i + 1 < tokens.size() && tokens[i + 1].is("import");
    const bool after_import = tokens[i - 1].is("import") && (i < 3 || !tokens[i - 3].is("from"));
    if (!after_from && !after_import) continue;
    const std::string_view extension = file.kind == TokenKind::Name ? info_of(Language::Tandem).extension : "";
    imports.push_back({i, file.text + std::string(extension), SourceRole::Imported});
  }
  return imports;
}

constexpr char prelude[] = {
#include "tandem_prelude.h"
};

}  // namespace

Lexicon tandem_lexicon() { return {scan, find_imports, {prelude, sizeof prelude}}; }

}  // namespace ta::lex

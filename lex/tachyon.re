// Tachyon's scanner. The rules for its tokens come first; the rest recognise what people bring from other
// languages, in order to say what Tachyon has instead.

#include "lex/lexicon.h"
#include "lex/stream/fmt.h"
#include "lex/stream/text.h"

/*!include:re2c "common.re" */

namespace ta::lex {
namespace {

constexpr std::string_view no_escapes = "Tachyon has no escapes: a backslash is an ordinary character";
constexpr std::string_view number_advice =
    "numbers are decimal, as in 42, 0.5 and 1e-3, and a name cannot start with a digit";

void bad_character_literal(Scanner& in) {
  Diagnostic& error = in.not_one_byte(in.quoted_text().size());
  if (in.quoted_text().starts_with('\\')) {
    error.note(fmt::format("{}; String.char(10) is a line end, and String.char(39) a single quote", no_escapes));
  } else {
    error.note("a string is written in double quotes");
  }
}

void scan(Scanner& in) {
  using enum TokenKind;
  while (in.start_match()) {
    /*!local:re2c
      digits     = [0-9]+;
      number     = digits ("." digits)? ([eE] [+-]? digits)?;
      keyword    = "nil" | "true" | "false" | "var" | "block" | "if" | "else" | "while" | "for" | "def" | "lambda"
                 | "return" | "import" | "cimport" | "cppimport" | "try" | "catch";
      symbol     = [-+*/%<>=!&|^~(){}[\],:;.] | "==" | "!=" | "<=" | ">=" | "&&" | "||" | "<<" | ">>";

      "\n" | "//" [^\n]*                  { continue; }
      keyword                             { in.add(Keyword); continue; }
      symbol                              { in.add(Symbol); continue; }
      identifier                          { in.add(Name); continue; }
      "@" identifier ("." identifier)*    { in.primitive_name(); continue; }
      number                              { in.add(Number); continue; }
      ['] ([\x00-\x7F] \ [']) [']         { in.add_quoted(Character); continue; }
      ["] [^"]* ["]                       { in.add_quoted(String); continue; }

      number identifier                   { in.bad_number(number_advice); continue; }
      ['] ([^'\n]* | "\\'" | [']) [']     { bad_character_literal(in); continue; }
      ['] [^'\n]*                         { in.unterminated_character(); continue; }
      ["] [^"]*                           { in.unterminated_string(); continue; }
      "\\"                                { in.error("unexpected '\\' outside a string").note(std::string(no_escapes)); continue; }
      block_comment                       { in.error("Tachyon has no /* */ comments; start each line with //"); continue; }
      "/*" | "#" [^\n]*                   { in.error("a comment starts with //"); continue; }
      "?"                                 { in.error("Tachyon has no '?' operator; use an 'if' statement"); continue; }
      "`" ([^`\n]* "`")?                  { in.error("a string is written in double quotes, not '`'"); continue; }

      !use:common;
    */
  }
}

std::vector<ImportRequest> find_imports(std::span<const Token> tokens) {
  std::vector<ImportRequest> imports;
  for (size_t i = 1; i < tokens.size(); ++i) {
    if (tokens[i].kind != TokenKind::String) continue;
    const Token& keyword = tokens[i - 1];
    if (keyword.is("import")) imports.push_back({i, tokens[i].text, SourceRole::Imported});
    if (keyword.is("cppimport") || keyword.is("cimport")) imports.push_back({i, tokens[i].text, SourceRole::Foreign});
  }
  return imports;
}

constexpr char prelude[] = {
#include "tachyon_prelude.h"
};

}  // namespace

Lexicon tachyon_lexicon() { return {scan, find_imports, {prelude, sizeof prelude}}; }

}  // namespace ta::lex

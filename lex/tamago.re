// Tamago's scanner. The rules for its tokens come first; the rest recognise what people bring from other languages.
// A number's sign, and the words that are keywords only in some places, are left for ta-parse to settle.

#include "lex/lexicon.h"
#include "lex/stream/fmt.h"
#include "lex/stream/text.h"

/*!include:re2c "common.re" */

namespace ta::lex {
namespace {

constexpr Escapes escapes = {.letters = "\"\\/bfnrt", .utf16_units = true};
constexpr std::string_view number_advice =
    "numbers are decimal, as in 42, 1_000, 0.5 and 1e-3, and a name cannot start with a digit";

void label(Scanner& in) {
  if (in.text().starts_with('@') && !in.in_prelude()) return in.stray_character();
  in.add(TokenKind::Label, in.text().substr(0, in.text().size() - 1));
}

void language_line(Scanner& in) {
  if (in.has_tokens() || !in.text().ends_with(name_of(Language::Tamago))) {
    in.error("only a file's first line can name its language, and as '% language: tamago'");
  }
}

void bad_name(Scanner& in) {
  in.error(fmt::format("{} is not a name", quote(in.text())))
      .note("a name starts with a letter, and its words are joined by '-', not '_'");
}

void no_such(Scanner& in, std::string_view instead) {
  in.error(fmt::format("Tamago has no {}; {}", quote(in.text()), instead));
}

void scan(Scanner& in) {
  using enum TokenKind;
  while (in.start_match()) {
    /*!local:re2c
      name      = [a-zA-Z] ("-"* [a-zA-Z0-9])*;
      primitive = "@" [a-zA-Z_] ([.-]? [a-zA-Z0-9_])*;
      digits    = [0-9] ("_"? [0-9])*;
      number    = digits ("." digits)? ([eE] [+-]? [0-9]+)?;
      keyword   = "let" | "mutable" | "define" | "data" | "fun" | "begin" | "end" | "match" | "with" | "when" | "as"
                | "is" | "if" | "then" | "else" | "true" | "false" | "nothing" | "and" | "or" | "not" | "assert"
                | "unreachable" | "where" | "test" | "to-do" | "interface" | "implement" | "method" | "requires"
                | "process" | "yield" | "for" | "in" | "repeat" | "continue" | "break" | "effect" | "do" | "handle"
                | "use" | "open" | "namespace";
      symbol    = [-+*/<>=!^|_(){}[\],.:;] | "**" | "++" | "<=" | ">=" | "===" | "=/=" | "<-" | "->" | "=>" | "==>"
                | "...";
      quoted    = ["] ([^"\\] | "\\" [^])*;

      "\n" | "//" [^\n]*                     { continue; }
      "%" [ \t]* "language:" [ \t]* name?    { language_line(in); continue; }
      keyword                                { in.add(Keyword); continue; }
      symbol                                 { in.add(Symbol); continue; }
      "#" / "("                              { in.add(Symbol); continue; }
      name                                   { in.add(Name); continue; }
      primitive                              { in.primitive_name(); continue; }
      (name | primitive) ":"                 { label(in); continue; }
      name ("::" name)+                      { in.add(Path); continue; }
      number                                 { in.add(Number); continue; }
      quoted ["]                             { in.add_string(escapes); continue; }

      number [a-zA-Z0-9_]+                   { in.bad_number(number_advice); continue; }
      (name "_" | "_" [a-zA-Z0-9_]) [a-zA-Z0-9_]*  { bad_name(in); continue; }
      quoted "\\"?                           { in.unterminated_string(); continue; }
      name? "::"                             { in.error("a '::' stands between two names, with no spaces"); continue; }
      "==" | "!=" | "!==" | "<>" | "/="      { no_such(in, "values are compared with '===' and '=/='"); continue; }
      "&&" | "||"                            { no_such(in, "write 'and' or 'or'"); continue; }
      "+=" | "-=" | "*=" | ":="              { no_such(in, "a mutable binding is changed as in 'x <- x + 1'"); continue; }
      "%"                                    { no_such(in, "write 'a mod: b'"); continue; }
      ".."                                   { no_such(in, "a range is 'a to: b', and a list's tail '...rest'"); continue; }
      "?"                                    { no_such(in, "an 'if' is an expression, and no name ends with '?'"); continue; }
      block_comment                          { in.error("Tamago has no /* */ comments; start each line with //"); continue; }
      "/*"                                   { in.error("a comment starts with //"); continue; }
      "#" ([^(\n] [^\n]*)?                   { in.error("a comment starts with //"); continue; }
      ['] ([^'\n]* ['])? | "`" ([^`\n]* "`")?  { in.error("text is written in double quotes"); continue; }

      !use:common;
    */
  }
}

std::string file_of(std::string path) {
  for (size_t at = 0; (at = path.find("::", at)) != std::string::npos;) path.erase(at, 1)[at] = '/';
  return path.append(info_of(Language::Tamago).extension);
}

std::vector<ImportRequest> find_imports(std::span<const Token> tokens) {
  std::vector<ImportRequest> imports;
  for (size_t i = 1; i < tokens.size(); ++i) {
    const Token& module = tokens[i];
    if (!tokens[i - 1].is("use") || (module.kind != TokenKind::Path && module.kind != TokenKind::Name)) continue;
    if (i > 1 && tokens[i - 2].is(".")) continue;
    const SourceRole role = module.text == "tamago::prelude" ? SourceRole::Prelude : SourceRole::Imported;
    imports.push_back({i, file_of(module.text), role});
  }
  return imports;
}

constexpr char prelude[] = {
#include "tamago_prelude.h"
};

}  // namespace

Lexicon tamago_lexicon() { return {scan, find_imports, {prelude, sizeof prelude}, /*imports_from_first_folder=*/true}; }

}  // namespace ta::lex

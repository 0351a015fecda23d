// What ta-parse needs of each language: its grammar, and the few facts by which the shared code words a syntax error
// and finds its feet after one.
//
// A terminal is named by its alias in the grammar. That of a keyword or a symbol is its text, and that of any other
// token is "a " and its kind, as in "a name". Lists of keywords and symbols are separated by spaces.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "lex/stream/diagnostics.h"
#include "lex/tokens/token.h"
#include "parse/ast/ast.h"
#include "parse/recovery.h"

namespace ta::parse {

class Session;
struct SyntaxError;

// Where `witness` could come next, so could many other terminals, and `words` stands for all of them.
struct Phrase {
  std::string_view witness;
  std::string_view words;  // Empty for what is not worth a mention, like the operators that may follow an operand.
  std::string_view besides =
      {};  // The terminals that are named all the same, as are all closing brackets and the like.
};

// What a filter calls a keyword that is evidently meant as a name, as in `end = 1`. No grammar has it.
inline constexpr std::string_view keyword_as_name = "keyword as name";

struct Advice {
  Span span;
  std::string text;
};

// Looks at the tokens round an error and, if it knows what the user was trying to do, says how that is done.
using Habit = std::optional<Advice> (*)(const SyntaxError& error);

// What the user writes where the grammar has a ';'. The filter makes one of a line end.
enum class Terminator : uint8_t { Semicolon, LineEnd, Either };

struct Syntax {
  Language language;
  // Settles what the grammar cannot see for itself, by adding tokens or renaming them.
  std::vector<lex::Token> (*filter)(std::vector<lex::Token> tokens, const Source& source);
  // Takes its place for an entry of the REPL, if that depends on the earlier entries or on whether more may follow.
  std::vector<lex::Token> (*filter_entry)(std::vector<lex::Token> tokens, const Source& source,
                                          const ast::Program& earlier) = nullptr;
  void (*parse)(Session& session);
  decltype(&find_next_statement) recover = find_next_statement;

  std::span<const Habit> habits;           // The first that applies is used.
  std::span<const Phrase> phrases;         // Likewise.
  std::string_view statement_keywords;     // Those that can only start a statement.
  std::string_view joining_keywords = {};  // Those that carry a statement on after its '}'.
  std::string_view final_keywords = {};    // Those that can be a statement's last word.
  std::string_view block_closer = "}";
  std::string_view block_openers = {};                    // These two are for `find_statement_end`.
  std::span<const std::string_view> block_dividers = {};  // Each ends one part of a block and starts the next.
  Terminator terminator = Terminator::Semicolon;
};

}  // namespace ta::parse

// What ta-parse needs of each language: its grammar, and the few facts by which the shared code words a syntax error
// and finds its feet after one.
//
// A terminal is named by its alias in the grammar. That of a keyword or a symbol is its text, and that of any other
// token is "a " and its kind, as in "a name". Lists of keywords and symbols are separated by spaces.
#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "lex/stream/diagnostics.h"
#include "lex/tokens/token.h"

namespace ta::parse {

class Session;
struct SyntaxError;

// Where `witness` could come next, so could many other terminals, and `words` stands for all of them.
struct Phrase {
  std::string_view witness;
  std::string_view words;  // Empty for what is not worth a mention, like the operators that may follow an operand.
};

struct Syntax {
  // Settles what the grammar cannot see for itself, by adding tokens or renaming them.
  std::vector<lex::Token> (*filter)(std::vector<lex::Token> tokens);
  void (*parse)(Session& session);
  // Reports the error and returns true if it knows what the user was trying to do.
  bool (*explain)(const SyntaxError& error, Diagnostics& diagnostics);

  std::span<const Phrase> phrases;      // The first that applies is used.
  std::string_view statement_keywords;  // Those that can only start a statement.
  std::string_view joining_keywords;    // Those that carry a statement on after its '}'.
};

}  // namespace ta::parse

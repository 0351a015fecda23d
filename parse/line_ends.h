// For the filters of languages in which a ';' can be left out. No scanner makes a token of a line end, since whether
// one counts depends on brackets and on the tokens either side; a filter puts an implied ';' where one does.
#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "lex/tokens/token.h"

namespace ta::parse {

// It takes up no room, just after `token`.
lex::Token semicolon_after(const lex::Token& token);
inline bool is_implied(const lex::Token& token) { return token.span.begin == token.span.end; }

// One inside a comment counts.
bool line_ends_between(const lex::Token& left, const lex::Token& right, const Source& source);

// Whether it is a name, a literal, a ')', a ']' or one of `final_keywords`.
bool can_end_statement(const lex::Token& token, std::string_view final_keywords);

// For each token, whether what follows it is inside ( ) or [ ]. A bracket that is still open at one of the `barriers`
// has lost its partner and does not count, so that one mistake does not hide all the line ends after it.
std::vector<bool> find_bracketed(std::span<const lex::Token> tokens, std::string_view barriers);

}  // namespace ta::parse

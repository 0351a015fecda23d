// TangoFlex's syntax, in three parts: the grammar (grammar.y), the filter that finds where its statements end
// (filter.cc), and advice for those who write another language's syntax (habits.cc).
#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "parse/session.h"

namespace ta::parse::tangoflex {

inline constexpr std::string_view final_keywords =
    "break continue return ptr int int8 int16 int32 int64 uint8 uint16 uint32 uint64 string void";

inline bool is_type_word(const lex::Token& token) {
  return is_one_of(token, final_keywords) && !is_one_of(token, "break continue return");
}

Syntax syntax();

// Leaves exactly one ';' after each statement that does not end with a block, and makes a keyword of a loop's 'step'.
std::vector<lex::Token> settle_statements(std::vector<lex::Token> tokens, const Source& source);

std::span<const Habit> habits();

// Reports the functions among the statements of a block, and returns them all. The grammar lets functions in and waits
// for the block's end, so that a lost '}' is one error and not one for each function after it.
Nodes refuse_functions(Nodes statements, const TreeBuilder& tree, Diagnostics& diagnostics);

}  // namespace ta::parse::tangoflex

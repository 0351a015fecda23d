// Tandem's syntax: the grammar (grammar.y) and the rules that its actions enforce (actions.cc), the filter that reads
// spacing and finds the variables beforehand (filter.cc), where blocks end in a broken program (blocks.cc), and advice
// on syntax errors (habits.cc).
#pragma once

#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "parse/session.h"

namespace ta::parse::tandem {

// Each is closed by an 'end'.
inline constexpr std::string_view block_openers = "node if unless cond arm while until for loop do";
inline constexpr std::string_view assignments = "= **= *= /= %= += -= <<= >>= &&= ||= /\\= &= \\/= ^=";

// What the filter calls a keyword that cannot be one where it stands. No rule of the grammar has these.
inline constexpr std::string_view keyword_as_name = "keyword as name";    // end = 1
inline constexpr std::string_view trailing_keyword = "trailing keyword";  // return if x

Syntax syntax();

// Supplies the tokens that grammar.y lists as the filter's.
std::vector<lex::Token> read_layout(std::vector<lex::Token> tokens, const Source& source);

// As `find_next_statement`, by keywords instead of braces.
uint32_t find_statement_end(const TokenList& tokens, uint32_t start, uint32_t error, const Syntax& syntax);
// In a file that lacks an 'end': the keyword that lost it, going by indentation.
std::optional<uint32_t> find_unclosed_block(const TokenList& tokens);

std::span<const Habit> habits();

// An Integer or a Number, as its spelling has it.
ast::NodeId number(TokenRange token, TreeBuilder& tree, Session& in);
// Warns if the left operand is an assignment, which binds tighter than any operator that is a word.
ast::NodeId word_operation(ast::Operator op, ast::NodeId left, TokenRange word, ast::NodeId right, TreeBuilder& tree,
                           Session& in);
// Reports a stage that has arguments.
ast::NodeId pipe(ast::NodeId left, TokenRange bar, ast::NodeId right, TreeBuilder& tree, Session& in);
void report_missing_else(TokenRange keyword, TokenRange end, Session& in);
// Reports the imports among a file's items that come after its code, and returns them all.
Nodes refuse_late_imports(Nodes items, const TreeBuilder& tree, Session& in);

}  // namespace ta::parse::tandem

// Tandem's syntax: the grammar (grammar.y) and the rules that its actions enforce (actions.cc), the filter that reads
// spacing and finds the variables beforehand (filter.cc), and advice
// on syntax errors (habits.cc).
#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "parse/blocks.h"
#include "parse/session.h"

namespace ta::parse::tandem {

// Each is closed by an 'end'.
inline constexpr std::string_view block_openers = "node if unless cond arm while until for loop do";
inline constexpr std::string_view assignments = "= **= *= /= %= += -= <<= >>= &&= ||= /\\= &= \\/= ^=";

// What the filter calls a keyword that follows a statement, as in `return if x`. No rule of the grammar has it.
inline constexpr std::string_view trailing_keyword = "trailing keyword";

Syntax syntax();

// Supplies the tokens that grammar.y lists as the filter's.
std::vector<lex::Token> read_layout(std::vector<lex::Token> tokens, const Source& source);
std::vector<lex::Token> read_layout_of_entry(std::vector<lex::Token> tokens, const Source& source,
                                             const ast::Program& earlier);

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

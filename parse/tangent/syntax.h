// Tangent's syntax, in four parts: the grammar (grammar.y), the filter that finds which words are keywords and which
// symbols punctuation where they stand (filter.cc), the actions that take more than a line (actions.cc), and advice for
// those who write another language's syntax (habits.cc).
#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "parse/session.h"

namespace ta::parse::tangent {

// What the filter calls a symbol that is only a word of a phrase, and the '(' with which an anonymous method starts.
inline constexpr std::string_view plain_symbol = "a symbol";
inline constexpr std::string_view lambda_opener = "lambda (";

inline constexpr std::string_view conditional_advice = "Tangent has no '?:' operator; use an 'if' statement";

Syntax syntax();

std::vector<lex::Token> settle_words(std::vector<lex::Token> tokens, const Source& source);

std::span<const Habit> habits();

// Where a ';' is most likely to be missing, if the tokens are meant to start a declaration: at their last line end.
std::optional<Advice> find_lost_semicolon(const TokenList& tokens, TokenRange range);

// What the grammar's actions share.
struct Actions {
  TreeBuilder& tree;
  Diagnostics& diagnostics;

  ast::NodeId number(TokenRange token);
  // `before`, then `parts` between the parentheses that start and end `whole`, which become words.
  Nodes bracket(Nodes before, TokenRange whole, const Nodes& parts);
  // The phrase before a ':', which cannot have all that a method's can. `what` is the kind of thing that it names.
  ast::NodeId name(TokenRange whole, Nodes parts, std::string_view what);
  ast::NodeId field_name(TokenRange whole, Nodes parts);
  ast::NodeId statement(TokenRange elements, Nodes nodes);
  ast::NodeId class_literal(TokenRange whole, TokenRange modifiers, Nodes members);
  ast::NodeId enum_literal(TokenRange whole, Nodes members);
  ast::NodeId private_block(TokenRange whole, Nodes members);
  ast::NodeId namespace_block(TokenRange whole, ast::NodeId path, Nodes items);
  void unit(Nodes items);
};

}  // namespace ta::parse::tangent

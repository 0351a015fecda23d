// The syntax errors that people make in Tamago. Any name can be a postfix call, so a mistake often shows only some way
// past its cause. Each habit looks at the tokens round the error and, if it recognises them, says what to write.

#include "parse/habits.h"

#include "lex/stream/fmt.h"
#include "lex/stream/text.h"
#include "parse/line_ends.h"
#include "parse/tamago/foreign_words.h"
#include "parse/tamago/syntax.h"

namespace ta::parse::tamago {
namespace {

using lex::Token;
using lex::TokenKind;

// The first token since the last ';' or the start of the block, leaving out what is inside closed brackets and blocks.
uint32_t find_statement_start(const SyntaxError& error) {
  uint32_t depth = 0;
  uint32_t start = error.index;
  for (; start > 0; --start) {
    const Token& token = error.tokens[start - 1];
    if (depth == 0 && is_one_of(token, "; begin then else => where process do handle repeat with")) break;
    if (is_one_of(token, ") ] } end")) ++depth;
    if (depth > 0 && (is_one_of(token, "( [ {") || is_one_of(token, block_openers))) --depth;
  }
  return start;
}

std::optional<Advice> foreign_statement(const SyntaxError& error) {
  const uint32_t start = find_statement_start(error);
  const Token& word = error.tokens[error.tokens[start].is("let") ? start + 1 : start];
  const std::optional<std::string_view> advice = find_advice(foreign_words, word.text);
  if (word.kind != TokenKind::Name || !advice) return std::nullopt;
  const bool is_bound = error.tokens[start].is("let") && error.tokens[start + 2].is("=");
  return is_bound ? std::nullopt : std::optional(Advice{word.span, std::string(*advice)});
}

std::optional<Advice> foreign_else_if(const SyntaxError& error) {
  if (!error.at(0).is("then")) return std::nullopt;
  for (uint32_t i = find_statement_start(error); i < error.index; ++i) {
    const Token& word = error.tokens[i];
    if (word.kind != TokenKind::Name || !is_one_of(word.text, "elif elsif")) continue;
    return Advice{word.span, std::string(*find_advice(foreign_words, word.text))};
  }
  return std::nullopt;
}

// The next statement's first name has been read as a postfix call.
std::optional<Advice> missing_semicolon(const SyntaxError& error) {
  const TokenList& tokens = error.tokens;
  const uint32_t start = find_statement_start(error);
  for (uint32_t i = start + 1; i < error.index; ++i) {
    if (is_one_of(tokens[i], "( [ {") && !tokens.touches_previous(i) && tokens.starts_line(i + 1)) break;
    const bool looks_new = tokens.starts_line(i) && tokens.indentation(i) <= tokens.indentation(start);
    if (!looks_new || tokens[i].kind != TokenKind::Name || !ends_operand(tokens[i - 1])) continue;
    if (!follows_operand(error) || !error.expects(";")) break;
    return Advice{semicolon_after(tokens[i - 1]).span, "expected ';' at the end of this statement"};
  }
  return std::nullopt;
}

std::optional<Advice> unbalanced_block(const SyntaxError& error) {
  const Token& found = error.at(0);
  if (found.is("where")) {
    return Advice{found.span, "a 'where' belongs inside the 'begin' and 'end' that follow the '=' of a 'define'"};
  }
  const bool ends_something = error.index == error.tokens.size() || is_one_of(found, ") ] } | else with") ||
                              found.is("else if") ||
                              (found.is("method") && !error.expects("method") && !error.expects("="));
  if (!ends_something || !error.expects("end")) return std::nullopt;
  const std::optional<uint32_t> opener = find_unclosed_block(error.tokens, error.index, block_openers);
  if (!opener) return std::nullopt;
  const bool is_outdented = error.tokens.indentation(error.index) <= error.tokens.indentation(*opener);
  const bool is_evident = error.index == error.tokens.size() ||
                          (error.tokens.starts_line(error.index) && is_outdented) ||
                          (found.is(")") && error.tokens.find_open('(', error.index));
  if (!is_evident) return std::nullopt;
  return Advice{error.tokens[*opener].span, fmt::format("this {} has no 'end'", quote(error.tokens[*opener].text))};
}

std::optional<Advice> misplaced_statement(const SyntaxError& error) {
  const Token& found = error.at(0);
  if (found.is("namespace")) return Advice{found.span, "a 'namespace' can only be the first thing in a file"};
  if (found.is("continue")) {
    return Advice{found.span, "'continue' needs 'with' and new values for the bindings of a 'repeat with'"};
  }
  if (is_one_of(found, "method requires") && error.expects("let")) {
    return Advice{found.span, spelling_at(error, 0) + " belongs in an 'interface' or an 'implement'"};
  }
  const bool is_statement = is_one_of(found, "let define break assert unreachable") || found.is("continue with");
  if (!is_statement || !wants_operand(error) || error.tokens.starts_line(error.index)) return std::nullopt;
  return Advice{found.span, spelling_at(error, 0) + " is a statement; to use it here, put it in 'begin' and 'end'"};
}

std::optional<Advice> continued_block_form(const SyntaxError& error) {
  if (!is_implied(error.at(-1)) || !error.at(-2).is("end")) return std::nullopt;
  if (!is_one_of(error.at(0), infix_operators) && !is_one_of(error.at(0), ". is")) return std::nullopt;
  return Advice{error.at(0).span, "the statement ended at the 'end' before this; put that block in parentheses"};
}

std::optional<Advice> weak_operand(const SyntaxError& error) {
  const Token& found = error.at(0);
  if (!wants_operand(error)) return std::nullopt;
  if (found.is("-")) return Advice{found.span, "a sign can only touch a number; to negate anything else write '0 - x'"};
  if (found.kind == TokenKind::Path)
    return Advice{found.span, "only 'use' takes a path; write 'use a::b as M;', then 'M.f'"};
  if (found.kind != TokenKind::Label && !found.is("fun")) return std::nullopt;
  return Advice{found.span, fmt::format("an operand that starts with {} needs parentheses", spelling_at(error, 0))};
}

std::optional<Advice> after_operand(const SyntaxError& error) {
  const Token& found = error.at(0);
  if (!error.expects("is") || error.expects("as")) return std::nullopt;
  if (is_one_of(found, infix_operators)) {
    return Advice{found.span, fmt::format("'is' and {} cannot be mixed without parentheses", spelling_at(error, 0))};
  }
  if (found.is("=")) return Advice{found.span, "'=' only defines; assign with '<-', and compare with '==='"};
  if (found.is("<-")) {
    const bool may_compare = error.at(1).kind == TokenKind::Number && error.tokens.touches_previous(error.index + 1);
    return Advice{found.span, may_compare ? "'<-' assigns; to compare with a negative number write '< -'"
                                          : "an assignment is a statement, and only a name can be left of its '<-'"};
  }
  if (found.is("==>")) return Advice{found.span, "'==>' belongs to 'assert'; compare with '==='"};
  if (found.is("[") && error.tokens.touches_previous(error.index)) {
    return Advice{found.span, "Tamago has no indexing with '['; write 'xs at: 1'"};
  }
  if (found.is(":")) return Advice{found.span, "a keyword's ':' must touch its name"};
  if (!is_one_of(found, "( { .") || error.at(-1).kind != TokenKind::Name) return std::nullopt;
  if (found.is("(") && (error.expects("then") || error.expects("begin"))) return std::nullopt;
  return Advice{found.span, fmt::format("{} is a postfix call here; put it in parentheses, with its operand, before {}",
                                        spelling_at(error, -1), spelling_at(error, 0))};
}

std::optional<Advice> declaration(const SyntaxError& error) {
  const Token& found = error.at(0);
  if (is_one_of(error.at(-1), "let mutable") && is_one_of(found, "( [ {")) {
    return Advice{found.span, "a 'let' binds one name; take a value apart with 'match'"};
  }
  if (error.at(-2).is("let") && found.is("("))
    return Advice{found.span, "a function is defined with 'define', not 'let'"};
  if (error.at(-1).is("fun") && found.kind == TokenKind::Name) return Advice{found.span, "write 'fun(x) -> ...'"};
  if (error.expects("|") && error.at(-1).is("with"))
    return Advice{found.span, "each case starts with '|', the first too"};
  if (error.expects("as") && found.is("|")) return Advice{found.span, "a case has one pattern, and then '=>'"};
  if (error.expects("{") && error.expects(".") && !error.expects("is")) {
    return Advice{error.at(-1).span, "a tag in a pattern needs '{}'; to compare with a value, put '^' before it"};
  }
  return std::nullopt;
}

}  // namespace

std::span<const Habit> habits() {
  static constexpr Habit all[] = {foreign_statement, foreign_else_if,     missing_semicolon,    stray_end,
                                  unbalanced_block,  misplaced_statement, continued_block_form, weak_operand,
                                  after_operand,     declaration};
  return all;
}

}  // namespace ta::parse::tamago

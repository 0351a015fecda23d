#include "parse/syntax_error.h"

#include <algorithm>
#include <string>

#include "lex/stream/fmt.h"
#include "lex/stream/text.h"
#include "parse/line_ends.h"

namespace ta::parse {
namespace {

using lex::TokenKind;

// These are worth naming even beside a phrase that stands for everything else.
constexpr std::string_view delimiters = ", ; ) ] } =>";

bool is_token_class(std::string_view terminal) { return terminal.starts_with("a "); }

const Phrase* find_phrase(const SyntaxError& error, const Syntax& syntax) {
  for (const Phrase& phrase : syntax.phrases) {
    if (error.expects(phrase.witness)) return &phrase;
  }
  return nullptr;
}

struct Expectation {
  std::string words;
  bool only_fixed_tokens = true;
};

Expectation describe_expected(const SyntaxError& error, const Syntax& syntax) {
  const Phrase* phrase = find_phrase(error, syntax);
  Expectation expectation;
  std::vector<std::string> choices;
  if (phrase != nullptr && !phrase->words.empty()) choices.emplace_back(phrase->words);
  for (const std::string_view terminal : error.expected) {
    if (phrase == nullptr && is_token_class(terminal)) choices.emplace_back(terminal);
  }
  expectation.only_fixed_tokens = choices.empty();
  for (const std::string_view terminal : error.expected) {
    const bool is_named = phrase != nullptr ? is_one_of(terminal, delimiters) || is_one_of(terminal, phrase->besides)
                                            : !is_token_class(terminal);
    if (!is_named || terminal == "end of file") continue;
    if (terminal == ";" && syntax.terminator != Terminator::Semicolon) choices.emplace_back("a line end");
    if (terminal != ";" || syntax.terminator != Terminator::LineEnd) choices.push_back(quote(terminal));
  }
  if (choices.empty() && error.expects("end of file")) choices.emplace_back("the end of the file");
  for (size_t i = 0; i < choices.size(); ++i) {
    expectation.words += (i == 0 ? "" : i + 1 == choices.size() ? " or " : ", ") + choices[i];
  }
  return expectation;
}

std::string describe_token(const TokenList& tokens, uint32_t index) {
  const TokenKind kind = tokens[index].kind;
  if (kind == TokenKind::String || kind == TokenKind::Character) return fmt::format("the {}", name_of(kind));
  return quote(tokens.spelling(index));
}

// When a line stops short, the parser notices only on the next one, where there is nothing to mend.
bool belongs_to_previous_line(const SyntaxError& error, const Expectation& expectation, const Syntax& syntax) {
  if (is_implied(error.at(0)) && error.index > 0) return true;
  if (error.index == 0 || !error.tokens.starts_line(error.index)) return false;
  return error.index == error.tokens.size() || expectation.only_fixed_tokens ||
         is_one_of(error.at(0), syntax.statement_keywords);
}

// The keyword, at the error or just before it, that was meant as a name.
std::optional<uint32_t> find_keyword_for_name(const SyntaxError& error, const Syntax& syntax) {
  if (!error.expects("a name")) {
    const bool is_used_as_variable =
        is_one_of(error.at(-1), syntax.statement_keywords) && is_one_of(error.at(0), "= .");
    return is_used_as_variable ? std::optional(error.index - 1) : std::nullopt;
  }
  if (error.at(0).kind != TokenKind::Keyword) return std::nullopt;
  const Phrase* phrase = find_phrase(error, syntax);
  if (phrase != nullptr && phrase->words.empty()) return std::nullopt;
  const bool only_a_name = phrase == nullptr;
  const bool carries_on_line = !error.tokens.starts_line(error.index) && (only_a_name || error.at(1).is(";"));
  return carries_on_line || is_one_of(error.at(1), "= . , ) :") ? std::optional(error.index) : std::nullopt;
}

void refuse_as_name(const TokenList& tokens, uint32_t keyword, Diagnostics& diagnostics) {
  diagnostics.error(tokens[keyword].span,
                    fmt::format("{} is a keyword, so it cannot be used as a name", quote(tokens.spelling(keyword))));
}

void note_open_bracket(const SyntaxError& error, Diagnostic& diagnostic) {
  const TokenList& tokens = error.tokens;
  const bool at_end = error.index == tokens.size();
  std::optional<uint32_t> opener;
  if (error.expects(")")) opener = tokens.find_open('(', error.index);
  if (error.expects("]")) opener = tokens.find_open('[', error.index);
  if (error.expects("}") && at_end) opener = tokens.find_unclosed_brace();
  if (!opener) return;

  bool on_earlier_line = false;
  for (uint32_t i = *opener + 1; i < error.index && !on_earlier_line; ++i) on_earlier_line = tokens.starts_line(i);
  const bool looks_unclosed = at_end || tokens.starts_line(error.index) || is_one_of(error.at(0), "; ) ] }");
  if (on_earlier_line && looks_unclosed) {
    diagnostic.note(tokens[*opener].span, fmt::format("this {} is still open", describe_token(tokens, *opener)));
  }
}

}  // namespace

bool SyntaxError::expects(std::string_view terminal) const {
  return std::find(expected.begin(), expected.end(), terminal) != expected.end();
}

void report(const SyntaxError& error, const Syntax& syntax, Diagnostics& diagnostics) {
  if (error.at(0).is(keyword_as_name)) return refuse_as_name(error.tokens, error.index, diagnostics);
  for (const Habit habit : syntax.habits) {
    if (std::optional<Advice> advice = habit(error)) {
      diagnostics.error(advice->span, std::move(advice->text));
      return;
    }
  }
  const TokenList& tokens = error.tokens;
  const lex::Token& found = error.at(0);
  if (const auto keyword = find_keyword_for_name(error, syntax)) return refuse_as_name(tokens, *keyword, diagnostics);
  if (found.is("}") && !tokens.find_open('{', error.index)) {
    diagnostics.error(found.span, "this '}' has no '{' to close");
    return;
  }
  if (error.index == tokens.size() && error.expects("}")) {
    note_open_bracket(error, diagnostics.error(found.span, "expected '}' before the end of the file"));
    return;
  }

  const Expectation expectation = describe_expected(error, syntax);
  if (belongs_to_previous_line(error, expectation, syntax)) {
    const Span last = error.at(-1).span;
    const std::string text =
        fmt::format("expected {} after {}", expectation.words, describe_token(tokens, error.index - 1));
    note_open_bracket(error, diagnostics.error({last.source, last.end, last.end}, text));
  } else {
    const std::string text =
        fmt::format("expected {} before {}", expectation.words, describe_token(tokens, error.index));
    note_open_bracket(error, diagnostics.error(found.span, text));
  }
}

}  // namespace ta::parse

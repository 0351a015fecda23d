#include "parse/habits.h"

#include "lex/stream/fmt.h"
#include "lex/stream/text.h"

namespace ta::parse {
namespace {

using lex::TokenKind;

std::string increment_advice(char sign, Language language) {
  return fmt::format("{0} has no '{1}{1}'; write 'x = x {1} 1'", info_of(language).title, sign);
}

void warn_of_two_signs(Span signs, char sign, Language language, Diagnostics& diagnostics) {
  diagnostics.warning(signs, "these are two signs, which change nothing").note(increment_advice(sign, language));
}

}  // namespace

std::string spelling_at(const SyntaxError& error, int offset) {
  return quote(error.tokens.spelling(error.index + offset));
}

std::string pair_at(const SyntaxError& error, int offset) {
  const bool is_pair = error.at(offset - 1).kind == TokenKind::Symbol && error.at(offset).kind == TokenKind::Symbol &&
                       error.tokens.touches_previous(error.index + offset);
  return is_pair ? error.at(offset - 1).text + error.at(offset).text : "";
}

Advice no_such_pair(const SyntaxError& error, int offset, std::string_view instead) {
  return {join(error.at(offset - 1).span, error.at(offset).span),
          fmt::format("{} has no '{}'; {}", info_of(error.language).title, pair_at(error, offset), instead)};
}

std::optional<Advice> compound_operator(const SyntaxError& error) {
  const std::string pair = pair_at(error, 0);
  if (is_one_of(pair, "+= -= *= /= %= &= |= ^= <<= >>= &&= ||=")) {
    return no_such_pair(error, 0, fmt::format("write 'x = x {} y'", error.at(-1).text));
  }
  if (is_one_of(pair, "=== !==")) return no_such_pair(error, 0, fmt::format("write '{}'", error.at(-1).text));
  return std::nullopt;
}

// The error is after both signs, or, where one of them cannot be unary, at either.
std::optional<Advice> increment(const SyntaxError& error) {
  if (!wants_operand(error)) return std::nullopt;
  for (const int offset : {-1, 0, 1}) {
    if (!is_one_of(pair_at(error, offset), "++ --")) continue;
    return Advice{join(error.at(offset - 1).span, error.at(offset).span),
                  increment_advice(error.at(offset).text[0], error.language)};
  }
  return std::nullopt;
}

std::optional<Advice> stray_else(const SyntaxError& error) {
  if (!wants_statement(error) || !error.at(0).is("else")) return std::nullopt;
  return Advice{error.at(0).span, "this 'else' does not follow the block of an 'if'"};
}

std::optional<Advice> stray_end(const SyntaxError& error) {
  if (!error.at(0).is("end") || !error.expects("end of file")) return std::nullopt;
  return Advice{error.at(0).span, "this 'end' has nothing to close"};
}

std::optional<Advice> advise_on_word(const SyntaxError& error, std::span<const ForeignWord> words) {
  // `a and b` fails at the word, as does one where no name can stand; `let x` fails just after it, and `switch (x) {`
  // after its parentheses.
  uint32_t word = error.index - 1;
  if (!follows_operand(error) || (error.at(0).kind == TokenKind::Name && is_one_of(error.at(0).text, "and or"))) {
    word = error.index;
  } else if (error.at(0).is("{") && error.at(-1).is(")")) {
    word = error.tokens.find_open('(', error.index - 1).value_or(0) - 1;
  }
  const lex::Token& token = error.tokens[word];
  const std::optional<std::string_view> advice = find_advice(words, token.text);
  if (token.kind != TokenKind::Name || !advice || error.tokens[word - 1].is(".")) return std::nullopt;
  return Advice{token.span, std::string(*advice)};
}

void warn_of_final_signs(TokenRange sign, const TreeBuilder& tree, Session& in) {
  const TokenList& tokens = in.tokens();
  const std::string& text = tokens[sign.begin].text;
  if (tokens[sign.end].is(text) && tokens.touches_previous(sign.end) && tokens.starts_line(sign.end + 1)) {
    warn_of_two_signs(tokens.span_of({sign.begin, sign.end + 1}), text[0], tree.language(), in.diagnostics());
  }
}

ast::NodeId warn_of_increment(ast::NodeId expression, const TreeBuilder& tree, Diagnostics& diagnostics) {
  const ast::Node& outer = tree[expression];
  if (outer.op != ast::Operator::Plus && outer.op != ast::Operator::Negate) return expression;
  const ast::Node& inner = tree[outer.children[0]];
  if (inner.op == outer.op && inner.anchor.begin == outer.anchor.end) {
    const char sign = outer.op == ast::Operator::Plus ? '+' : '-';
    warn_of_two_signs(join(outer.anchor, inner.anchor), sign, tree.language(), diagnostics);
  }
  return expression;
}

}  // namespace ta::parse

// The parse of one source: all that stands between its tokens and a Bison parser. A grammar takes a Session as
// `in`, and hands its errors and its recovery over to it; tachyon/grammar.y shows how.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "parse/syntax.h"
#include "parse/token_list.h"
#include "parse/tree_builder.h"

namespace ta::parse {

// Whether a source has a syntax error, and whether more text could mend the first.
enum class Verdict : uint8_t { Parsed, RanOut, Mistaken };

class Session {
 public:
  Session(const Syntax& syntax, const TokenList& tokens, TreeBuilder& tree, Diagnostics& diagnostics)
      : syntax_(syntax), tokens_(tokens), tree_(tree), diagnostics_(diagnostics) {}

  const TokenList& tokens() const { return tokens_; }
  Diagnostics& diagnostics() { return diagnostics_; }
  Verdict verdict() const { return verdict_; }

  // Parses the source. `Parser` is made with `api.token.raw`, so that a terminal has one number. After the
  // session and the builder it takes any `Helpers`, each made of the builder and the diagnostics.
  template <typename Parser, typename... Helpers>
  void run() {
    using Symbol = typename Parser::symbol_kind;
    static_assert(Symbol::S_YYEOF == end_of_file && Symbol::S_YYUNDEF == unknown_terminal);
    for (int number = unknown_terminal + 1; number < Parser::YYNTOKENS; ++number) {
      terminals_.emplace(Parser::symbol_name(static_cast<typename Symbol::symbol_kind_type>(number)), number);
    }
    Parser(*this, tree_, Helpers{tree_, diagnostics_}...).parse();
  }

  void error(TokenRange location, std::string message) {
    diagnostics_.error(tokens_.span_of(location), std::move(message));
  }

  // The number of the next token's terminal.
  int next(TokenRange& location);

  template <typename Parser>
  void syntax_error(const typename Parser::context& context) {
    std::vector<typename Parser::symbol_kind_type> symbols(Parser::YYNTOKENS);
    symbols.resize(context.expected_tokens(symbols.data(), Parser::YYNTOKENS));
    std::vector<std::string_view> expected;
    for (const auto symbol : symbols) expected.push_back(Parser::symbol_name(symbol));
    syntax_error(context.location().begin, std::move(expected));
  }

  // For the action of `statement: error`, with the location of `error`: moves on to the next statement. Returns
  // false if there is no point in going on.
  bool skip_statement(TokenRange discarded);

 private:
  static constexpr int end_of_file = 0;
  static constexpr int unknown_terminal = 2;

  void syntax_error(uint32_t index, std::vector<std::string_view> expected);
  bool is_echo(const SyntaxError& error) const;

  const Syntax& syntax_;
  const TokenList& tokens_;
  TreeBuilder& tree_;
  Diagnostics& diagnostics_;
  std::unordered_map<std::string_view, int> terminals_;
  Verdict verdict_ = Verdict::Parsed;
  uint32_t next_ = 0;
  uint32_t last_error_ = 0;
  std::optional<uint32_t> resumed_at_;
};

// How a Bison parser asks for a token.
template <typename SemanticValue>
int yylex(SemanticValue* /*unused*/, TokenRange* location, Session& in) {
  return in.next(*location);
}

}  // namespace ta::parse

// How it locates a rule. An empty one is the empty range after what came before it.
#define YYLLOC_DEFAULT(result, symbols, count) \
  (result) = {(count) > 0 ? YYRHSLOC(symbols, 1).begin : YYRHSLOC(symbols, 0).end, YYRHSLOC(symbols, count).end}

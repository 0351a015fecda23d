// Settles, in one pass, all that a token means only in its context, so that the grammar needs one token of lookahead:
//   - A block form that starts a statement, or the right side of a binding, ends that statement: a ';' is put after it.
//   - A sign that touches a number and follows no operand is part of the number.
//   - A 'yield' or a '!' that is one operand among others becomes a token that takes only the next operand.
//   - 'all', 'resume', 'return', 'default', 'handler' and 'exposing' become keywords where their constructs put them,
//     and a reserved word becomes a name where only a label can stand.

#include <optional>
#include <utility>

#include "parse/line_ends.h"
#include "parse/tamago/syntax.h"

namespace ta::parse::tamago {
namespace {

using lex::Token;
using lex::TokenKind;

// A bracket or a block form that is still open, or the file itself.
struct Nest {
  enum class Kind : uint8_t { Block, LoopHeader, Handler, Braces, Bracket };

  Kind kind = Kind::Block;
  bool ends_statement = false;
  bool in_handler_case = false;

  // What has been seen of its current statement.
  bool awaits_value = false;              // A binding, before its '='.
  bool awaits_exposing = false;           // A 'use' or an 'open'.
  bool awaits_fun_body = false;           // A 'fun' whose 'begin' would end the statement.
  std::optional<size_t> lone_yield = {};  // A 'yield' or a '!' that has only one operand after it so far.

  bool is_bracket() const { return kind == Kind::Braces || kind == Kind::Bracket; }
};

bool is_name(const Token& token, std::string_view name) { return token.kind == TokenKind::Name && token.text == name; }

void make_keyword(Token& token, std::string text) {
  token.kind = TokenKind::Keyword;
  token.text = std::move(text);
}

class Filter {
 public:
  Filter(std::vector<Token> tokens, const Source& source) : in_(std::move(tokens)), source_(source) {}

  std::vector<Token> run() {
    out_.reserve(in_.size());
    while (next_ < in_.size()) {
      Token token = std::move(in_[next_++]);
      settle_word(token);
      join_with_next(token);
      settle_yield(token);
      emit(std::move(token));
    }
    return std::move(out_);
  }

 private:
  const Token& ahead(size_t count = 0) const { return next_ + count < in_.size() ? in_[next_ + count] : nothing_; }
  const Token& previous() const { return out_.empty() ? nothing_ : out_.back(); }
  Nest& nest() { return nests_.back(); }

  bool starts_statement() const {
    return out_.empty() || is_one_of(previous(), "; begin then else => where process do handle repeat");
  }

  static bool is_signed_number(const Token& sign, const Token& number) {
    return is_one_of(sign, "+ -") && number.kind == TokenKind::Number && sign.span.end == number.span.begin;
  }

  bool expression_is_ahead() const {
    return !ahead().is_fixed() || is_signed_number(ahead(), ahead(1)) || is_one_of(ahead(), block_openers) ||
           is_one_of(ahead(), "( [ { # ! for fun yield not true false nothing to-do");
  }

  bool is_keyword_here(std::string_view word) {
    if (word == "all") return (previous().is("yield") || previous().is("operand yield")) && expression_is_ahead();
    if (word == "exposing") return nest().awaits_exposing && ends_operand(previous());
    if (word == "handler") return previous().is("default");
    if (word == "default") return is_name(ahead(), "handler") && ahead(2).is("with") && starts_statement();
    if (word == "resume") return ahead().is("with") && !ahead(1).is("|") && starts_statement();
    return word == "return" && nest().in_handler_case && !ahead().is("<-") && starts_statement();
  }

  void settle_word(Token& token) {
    if (token.kind == TokenKind::Keyword) {
      const bool is_label =
          nest().kind == Nest::Kind::Braces && is_one_of(previous(), "{ ,") && is_one_of(ahead(), "= : , }");
      if (is_label || previous().is(".")) {
        token.kind = TokenKind::Name;
      } else if (ahead().is("=") || (ahead().is("<-") && starts_statement())) {
        token.text = keyword_as_name;
      }
    } else if (is_name(token, "default") && previous().is("|") && is_one_of(ahead(), "=> when")) {
      make_keyword(token, "_");
    } else if (token.kind == TokenKind::Name && is_keyword_here(token.text)) {
      token.kind = TokenKind::Keyword;
    }
  }

  void join_with_next(Token& token) {
    const Token& next = ahead();
    if (is_signed_number(token, next) && !ends_operand(previous())) {
      token = {TokenKind::Number, token.span, (token.is("-") ? "-" : "") + next.text};
    } else if ((is_one_of(token, "repeat continue resume") && next.is("with")) ||
               (token.is("else") && next.is("if") && !line_ends_between(token, next, source_))) {
      token.text += " " + next.text;
    } else {
      return;
    }
    token.span = join(token.span, next.span);
    ++next_;
  }

  void settle_yield(Token& token) {
    const auto narrow = [](Token& yield) { yield.text.insert(0, "operand "); };
    std::optional<size_t>& lone_yield = nest().lone_yield;
    if (is_one_of(token, "yield !")) {
      const Token& before = previous().is("all") ? out_[out_.size() - 2] : previous();
      if (is_one_of(before, infix_operators) || before.is("not") || before.is("operand yield") ||
          before.is("operand !")) {
        narrow(token);
      } else {
        lone_yield = out_.size();
      }
    } else if (is_one_of(token, infix_operators)) {
      if (lone_yield && is_one_of(ahead(), "yield !")) narrow(out_[*lone_yield]);
      lone_yield.reset();
    } else if (token.kind == TokenKind::Label || token.is("else if") ||
               is_one_of(token, ", ; | -> => ==> is then else with when where")) {
      lone_yield.reset();
    }
  }

  void emit(Token token) {
    const bool stands_alone = std::exchange(starts_value_, false) || starts_statement();
    bool ends_statement = previous().is("namespace");
    if (token.is("end")) {
      ends_statement = close_block();
    } else if (token.is_fixed()) {
      follow_statement(token, stands_alone);
      follow_nesting(token, stands_alone);
    }
    out_.push_back(std::move(token));
    if (ends_statement && !ahead().is(";")) emit(semicolon_after(out_.back()));
  }

  void follow_statement(const Token& token, bool stands_alone) {
    Nest& current = nest();
    if (is_one_of(token, "let define method test")) current.awaits_value = true;
    if (is_one_of(token, "use open exposing ;")) current.awaits_exposing = is_one_of(token, "use open");
    if (token.is("fun")) current.awaits_fun_body = stands_alone;
    if (token.is(";")) current.awaits_value = false;
    if (token.is("=>") && current.kind == Nest::Kind::Handler) current.in_handler_case = true;

    if (token.is("=")) starts_value_ = std::exchange(current.awaits_value, false);
    if (token.is("->")) starts_value_ = current.awaits_fun_body && ahead().is("begin");
    if (token.is("<-")) starts_value_ = true;
  }

  void follow_nesting(const Token& token, bool stands_alone) {
    const auto open = [&](Nest::Kind kind) { nests_.push_back({kind, stands_alone, nest().in_handler_case}); };
    if (token.is("begin") && nest().kind == Nest::Kind::LoopHeader &&
        (ends_operand(previous()) || previous().is(","))) {
      nest() = {Nest::Kind::Block, nest().ends_statement, nest().in_handler_case};
    } else if (token.is("for") || token.is("repeat with")) {
      open(Nest::Kind::LoopHeader);
    } else if (is_one_of(token, block_openers)) {
      open(is_one_of(token, "handle default") ? Nest::Kind::Handler : Nest::Kind::Block);
    } else if (is_one_of(token, "( [ {")) {
      open(token.is("{") ? Nest::Kind::Braces : Nest::Kind::Bracket);
    } else if (is_one_of(token, ") ] }") && nest().is_bracket()) {
      nests_.pop_back();
    }
  }

  // Whether that ends a statement.
  bool close_block() {
    while (nest().is_bracket()) nests_.pop_back();
    if (nests_.size() == 1) return false;
    const bool ends_statement = nest().ends_statement;
    nests_.pop_back();
    return ends_statement;
  }

  std::vector<Token> in_;
  const Source& source_;
  Token nothing_;  // Before the first token and after the last.
  size_t next_ = 0;
  std::vector<Token> out_;
  std::vector<Nest> nests_ = {Nest{}};
  bool starts_value_ = false;  // The next token starts the right side of a binding.
};

}  // namespace

std::vector<Token> settle_context(std::vector<Token> tokens, const Source& source) {
  return Filter(std::move(tokens), source).run();
}

}  // namespace ta::parse::tamago

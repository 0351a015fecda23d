// No word of Tangent is reserved, and few symbols are. This filter follows the brackets, so that it knows what each
// token is inside and how far its declaration has got, and settles three things:
// - which names are keywords and which symbols are punctuation; any other symbol becomes a `plain_symbol`;
// - where an anonymous method starts, which shows only at its '=>';
// - where a '}' ends a declaration or a statement without a ';'. An implied one is added there.

#include <algorithm>

#include "parse/line_ends.h"
#include "parse/tangent/syntax.h"

namespace ta::parse::tangent {
namespace {

using lex::Token;
using lex::TokenKind;

enum class Scope : uint8_t { Namespace, Members, Values, Statements, Parentheses };

// Of a declaration: `Phrase => Result`, or `Phrase: Type = Value`. A statement is a Phrase until it meets a ':'.
enum class Part : uint8_t { Phrase, Result, Type, Value, Path };

struct Frame {
  Scope scope;
  size_t opener = 0;        // This and the other positions are in the output.
  bool in_heading = false;  // Parentheses that are part of a declared phrase.
  bool ends_item = false;   // Braces after which the declaration that they are in cannot go on.
  Part part = Part::Phrase;
  size_t item = 0;         // Where the current declaration or statement starts.
  size_t after_brace = 0;  // Just after the item's latest '}', if it has one.
  size_t parameters = 0;   // The latest run of `(name: type)` is [parameters, after_parameters).
  size_t after_parameters = 0;

  bool holds_declarations() const { return scope == Scope::Namespace || scope == Scope::Members; }
  bool is_in_phrase() const { return part == Part::Phrase && (holds_declarations() || in_heading); }
};

class Filter {
 public:
  Filter(std::vector<Token> tokens, const Source& source)
      : in_(std::move(tokens)), source_(source), closers_(in_.size()) {
    std::vector<size_t> open;
    for (size_t i = 0; i < in_.size(); ++i) {
      if (is(i, "{")) open.push_back(i);
      closers_[i] = in_.size();
      if (!is(i, "}") || open.empty()) continue;
      closers_[open.back()] = i;
      open.pop_back();
    }
  }

  std::vector<Token> run() {
    while (next_ < in_.size()) step();
    return std::move(out_);
  }

 private:
  bool is(size_t i, std::string_view symbols) const { return i < in_.size() && is_one_of(in_[i], symbols); }
  bool is_name(size_t i) const { return i < in_.size() && in_[i].kind == TokenKind::Name; }
  bool is_name(size_t i, std::string_view words) const { return is_name(i) && is_one_of(in_[i].text, words); }
  bool is_word(size_t i) const {
    return is_name(i) || (i < in_.size() && in_[i].kind == TokenKind::Symbol && !is(i, "{ } ; ( ) => ~> :"));
  }
  bool starts_line(size_t i) const { return line_ends_between(in_[i - 1], in_[i], source_); }
  bool touches_previous(size_t i) const { return i > 0 && in_[i - 1].span.end == in_[i].span.begin; }
  Frame& top() { return frames_.back(); }

  void copy() { out_.push_back(in_[next_++]); }
  void copy_keyword() {
    copy();
    out_.back().kind = TokenKind::Keyword;
  }
  void copy_word() {
    copy();
    if (out_.back().kind == TokenKind::Symbol) out_.back().text = plain_symbol;
  }
  void open(Frame frame) {
    frame.opener = out_.size();
    copy();
    frame.item = out_.size();
    frames_.push_back(frame);
  }
  void start_item(size_t at) {
    top().part = Part::Phrase;
    top().item = at;
    top().after_brace = 0;
  }
  void leave_parentheses() {
    while (top().scope == Scope::Parentheses) frames_.pop_back();
  }

  size_t skip_path(size_t i) const {
    if (is(i, ".")) ++i;
    while (is_name(i) && is(i + 1, ".")) i += 2;
    return is_name(i) ? i + 1 : i;
  }
  bool starts_namespace(size_t i) const { return is_name(i, "namespace") && is(skip_path(i + 1), "{"); }
  bool starts_section(size_t i) const { return is_name(i, "private values") && is(i + 1, "{"); }
  // Without its ';' too, for the sake of the message.
  bool starts_using(size_t i) const {
    if (!is_name(i, "using")) return false;
    const size_t end = skip_path(i + 1);
    return end == in_.size() || is(end, ";") || (end > i + 1 && starts_line(end) && !is(end, "=> :"));
  }

  // The first ':', '=>', ';' or brace from `i` on, passing over the ':' of each parameter.
  size_t find_end_of_phrase(size_t i) const {
    for (int depth = 0; i < in_.size() && !is(i, "; { }") && !(depth <= 0 && is(i, ": =>")); ++i) {
      depth += is(i, "(") ? 1 : is(i, ")") ? -1 : 0;
    }
    return i;
  }

  // Whether all that is in the braces declares something. They may as well be a block after the words `first class`.
  bool holds_only_members(size_t brace) const {
    for (size_t i = brace + 1; i < closers_[brace]; ++i) {
      if (!starts_section(i) && !is(find_end_of_phrase(i), ": =>")) return false;
      while (i < closers_[brace] && !is(i, ";")) i = is(i, "{") ? closers_[i] : i + 1;
    }
    return true;
  }

  // Whether a new declaration follows the '}' of a class, an enum or an anonymous method, rather than more of the old.
  bool starts_declaration(size_t i) {
    if (i == in_.size() || is(i, "}") || starts_namespace(i) || starts_section(i) || starts_using(i)) return true;
    const size_t end = find_end_of_phrase(i);
    const bool may_carry_on = is_name(i, "with intersect") || (top().part == Part::Value && is(end, "=>"));
    return is(end, ": =>") && (starts_line(i) || !may_carry_on);
  }

  void step() {
    if (top().holds_declarations() && top().item == out_.size() && copy_declaration_keyword()) return;
    if (is(next_, "(")) return open_parenthesis();
    if (is(next_, ")")) return close_parenthesis();
    if (is(next_, "{")) return open_block();
    if (is(next_, "}")) return close_brace();
    if (is(next_, ";")) return semicolon();
    if (is(next_, ":")) return colon();
    if (is(next_, "=>")) return arrow();
    if (is(next_, "=") && top().part == Part::Type && (top().scope != Scope::Parentheses || top().in_heading)) {
      top().part = Part::Value;
      return copy();
    }
    if (is(next_, "~>") || (is(next_, ",") && top().scope == Scope::Values)) return copy();
    if (is(next_, ".") && top().part == Part::Path) return copy();
    if (top().is_in_phrase() || top().scope == Scope::Values || !(copy_symbol_type() || open_type_literal()))
      copy_word();
  }

  bool copy_declaration_keyword() {
    if (starts_section(next_) && top().scope == Scope::Members) {
      const Scope scope = is_name(next_, "values") ? Scope::Values : Scope::Members;
      copy_keyword();
      open({.scope = scope, .ends_item = true});
      return true;
    }
    if (top().scope != Scope::Namespace || !(starts_namespace(next_) || starts_using(next_))) return false;
    copy_keyword();
    top().part = Part::Path;
    return true;
  }

  // A quote that touches what is before it is a prime, as in `f'(x)`.
  bool copy_symbol_type() {
    if (!is(next_, "'") || !is_word(next_ + 1) || !is(next_ + 2, "'")) return false;
    if (touches_previous(next_) && !is(next_ - 1, ": ( < > ~> => ,")) return false;
    copy();
    copy_word();
    copy();
    return true;
  }

  bool open_type_literal() {
    if (!is_name(next_, "class enum") || !is(next_ + 1, "{")) return false;
    if (!top().holds_declarations() && !holds_only_members(next_ + 1)) return false;
    for (size_t back = 1; is_name(next_, "class") && back <= next_ && is_name(next_ - back, "goose abstract"); ++back) {
      out_[out_.size() - back].kind = TokenKind::Keyword;
    }
    copy_keyword();
    open({.scope = Scope::Members});
    return true;
  }

  void open_parenthesis() {
    open({.scope = Scope::Parentheses, .in_heading = top().is_in_phrase()});
    if (top().in_heading && is_name(next_, "this") && is(next_ + 1, ")")) copy_keyword();
  }

  void close_parenthesis() {
    copy();
    if (top().scope != Scope::Parentheses) return;
    const Frame closed = top();
    frames_.pop_back();
    if (closed.part == Part::Phrase) return;
    if (top().after_parameters != closed.opener || closed.opener == 0) top().parameters = closed.opener;
    top().after_parameters = out_.size();
  }

  void open_block() {
    const bool is_initialiser = top().part == Part::Value && out_.back().is("=");
    const bool is_namespace = top().part == Part::Path;
    open({.scope = is_namespace ? Scope::Namespace : Scope::Statements,
          .ends_item = is_initialiser || is_namespace || top().part == Part::Result});
  }

  void close_brace() {
    leave_parentheses();
    copy();
    if (frames_.size() == 1) return;
    const bool ends_item = top().ends_item;
    frames_.pop_back();
    top().after_brace = out_.size();
    if (is(next_, ";") || top().scope == Scope::Parentheses) return;
    if (ends_item || (top().holds_declarations() ? starts_declaration(next_) : is(next_, "}"))) {
      out_.push_back(semicolon_after(out_.back()));
      start_item(out_.size());
    }
  }

  void semicolon() {
    leave_parentheses();
    copy();
    start_item(out_.size());
  }

  // No statement has a ':' outside parentheses, so in `if c { } total: int` a declaration starts after the '}'.
  void colon() {
    if (const size_t at = top().after_brace; top().scope == Scope::Statements && at != 0 && at < out_.size()) {
      out_.insert(out_.begin() + static_cast<ptrdiff_t>(at), semicolon_after(out_[at - 1]));
      start_item(at + 1);
      top().after_parameters = 0;
    }
    copy();
    if (top().part == Part::Phrase) top().part = Part::Type;
  }

  void arrow() {
    if (top().holds_declarations() && top().part == Part::Phrase) {
      top().part = Part::Result;
    } else if (top().after_parameters == out_.size()) {
      out_[top().parameters].text = lambda_opener;
    }
    copy();
  }

  std::vector<Token> in_;
  const Source& source_;
  std::vector<size_t> closers_;  // Of each '{' of the input: its '}', or else the end.
  size_t next_ = 0;
  std::vector<Token> out_;
  std::vector<Frame> frames_ = {{Scope::Namespace}};
};

}  // namespace

std::vector<Token> settle_words(std::vector<Token> tokens, const Source& source) {
  return Filter(std::move(tokens), source).run();
}

}  // namespace ta::parse::tangent

// What Tandem says by layout, put into tokens. `f -1` passes an argument and `n -1` subtracts, so the filter has to
// know the variables; they belong to a node, and line ends count only outside brackets, so it has to know what is open.
// One pass keeps both. Before each token it supplies any ";", "arm" or "gap" that is due; then it takes the token in.

#include <string>
#include <unordered_set>

#include "parse/line_ends.h"
#include "parse/tandem/syntax.h"

namespace ta::parse::tandem {
namespace {

using lex::Token;
using lex::TokenKind;

constexpr std::string_view attributes_with_arguments = "push add delete write join split";

// What the tokens so far end with.
enum class Tail : uint8_t {
  Nothing,   // A statement may start.
  Operator,  // Or a comma, or an opening bracket: the line goes on.
  Keyword,
  // The rest are operands.
  Value,
  Variable,
  Property,  // An attribute that takes no arguments.
  Method,    // One that may.
  Path,      // A name that is no variable, with any dotted names after it.
};

// An open bracket or block, or the file, and the state of the expression that is directly inside it.
struct Frame {
  enum class Kind : uint8_t { File, Block, Parameters, Brackets };

  Kind kind = Kind::File;
  size_t opener = 0;  // In the output.
  bool hides_line_ends = false;
  size_t lines = 0;                         // How many ";" it has had.
  bool in_arguments = false;                // Of a call with spaces.
  std::vector<std::string> assigning = {};  // The names whose assignments have not reached their ends.
  size_t outside_not = 0;                   // How many of those have a 'not' open in their right sides.

  bool is_bracket() const { return kind == Kind::Parameters || kind == Kind::Brackets; }
};

// For each token, whether it is an opening bracket that is closed. One that is not must not hide all later line ends.
std::vector<bool> find_closed(std::span<const Token> tokens) {
  std::vector<bool> closed(tokens.size());
  std::vector<size_t> open;
  for (size_t i = 0; i < tokens.size(); ++i) {
    if (is_one_of(tokens[i], "( [ {")) open.push_back(i);
    if (!is_one_of(tokens[i], ") ] }") || open.empty()) continue;
    closed[open.back()] = true;
    open.pop_back();
  }
  return closed;
}

bool starts_plain_operand(const Token& token) { return !token.is_fixed() || is_one_of(token, "( [ { true false null"); }

void add_variables(const ast::Program& program, const ast::Node& node, std::unordered_set<std::string>& variables) {
  if (node.kind == ast::Kind::VariableName || node.kind == ast::Kind::ForEach) variables.insert(node.text);
  if (node.kind == ast::Kind::Function) return void(variables.erase(node.text));
  for (const ast::NodeId child : node.children) {
    if (child) add_variables(program, program[child], variables);
  }
}

class Filter {
 public:
  Filter(std::vector<Token> tokens, const Source& source)
      : in_(std::move(tokens)), closed_(find_closed(in_)), source_(source) {}

  // The entries are one main code, in which a node takes its name back from a variable. Any bracket may yet be closed.
  void follow_entries(const ast::Program& earlier) {
    closed_.assign(in_.size(), true);
    for (const SourceId source : earlier.units.ids()) {
      if (earlier.units[source] && earlier.sources[source].role() == SourceRole::Input)
        add_variables(earlier, earlier[earlier.units[source]], variables_.front());
    }
  }

  std::vector<Token> run() {
    for (; next_ < in_.size(); ++next_) {
      Token token = in_[next_];
      if (is_meant_as_name(token)) token.text = keyword_as_name;
      if (statement_ends_before(token)) end_statement();
      if (is_inside("cond") && !token.is("end")) open_arm(token);
      const bool is_argument = starts_argument(token);
      if (is_argument) supply("gap", token);
      take(std::move(token), is_argument);
    }
    if (tail_ != Tail::Nothing) end_statement();
    return std::move(out_);
  }

 private:
  // Looking about.

  const Token& ahead(size_t offset) const { return next_ + offset < in_.size() ? in_[next_ + offset] : nothing_; }
  const Token& behind(size_t offset) const { return offset <= out_.size() ? out_[out_.size() - offset] : nothing_; }
  bool follows_operand() const { return tail_ >= Tail::Value; }
  Frame& frame() { return frames_.back(); }
  bool is_inside(std::string_view opener) {
    return frame().kind == Frame::Kind::Block && out_[frame().opener].is(opener);
  }

  bool is_meant_as_name(const Token& token) {
    if (token.kind != TokenKind::Keyword) return false;
    const bool is_parameter = frame().kind == Frame::Kind::Parameters && is_one_of(ahead(1), ", )");
    const bool name_is_due = is_one_of(behind(1), ". node") || (behind(1).is("for") && ahead(1).is("in"));
    return is_parameter || is_one_of(ahead(1), assignments) ||
           (name_is_due && !line_ends_between(behind(1), token, source_));
  }

  // Statements.

  bool statement_ends_before(const Token& token) {
    if (tail_ == Tail::Nothing) return false;
    if (is_one_of(token, "end else") || (token.is("while") && follows_operand() && is_inside("do"))) return true;
    return tail_ != Tail::Operator && !frame().hides_line_ends && line_ends_between(behind(1), token, source_);
  }

  void end_statement() {
    while (frame().is_bracket()) frames_.pop_back();
    finish_assignments(0);
    frame().in_arguments = in_import_ = false;
    add(semicolon_after(behind(1)), Tail::Nothing);
    if (frame().lines++ == 0 && is_inside("for")) variables_.back().insert(out_[frame().opener + 1].text);
  }

  void finish_assignments(size_t kept) {
    std::vector<std::string>& names = frame().assigning;
    for (; names.size() > kept; names.pop_back()) variables_.back().insert(std::move(names.back()));
    frame().outside_not = kept;
  }

  // Blocks.

  void open_block(Token keyword) {
    const bool is_trailing = follows_operand() && (tail_ != Tail::Path || frame().in_arguments || keyword.is("do"));
    if (is_trailing && is_one_of(keyword, "if unless while until do")) {
      keyword.text = trailing_keyword;
    } else {
      frames_.push_back({.kind = Frame::Kind::Block, .opener = out_.size()});
    }
    if (keyword.is("node")) variables_.emplace_back();
    const Tail tail = is_one_of(keyword, "cond loop do") ? Tail::Nothing : Tail::Keyword;
    add(std::move(keyword), tail);
  }

  void open_arm(const Token& first) {
    frames_.push_back({.kind = Frame::Kind::Block, .opener = out_.size()});
    supply("arm", first);
    tail_ = Tail::Keyword;
  }

  void close_block(Token end) {
    if (frame().kind != Frame::Kind::Block) return add(std::move(end), Tail::Nothing);
    const Frame closed = std::move(frame());
    frames_.pop_back();
    Token& opener = out_[closed.opener];
    if (opener.is("node")) variables_.pop_back();
    if (opener.is("while") && closed.lines == 1 && is_inside("do") && is_one_of(out_[closed.opener - 1], "; do")) {
      opener.text = "closing while";
      frames_.pop_back();
    }
    add(std::move(end), opener.is("arm") ? Tail::Nothing : Tail::Value);
  }

  // Calls with spaces.

  bool starts_argument(const Token& token) {
    if (!follows_operand() || in_import_ || behind(2).is("node")) return false;
    const bool touches = behind(1).span.end == token.span.begin;
    const bool takes_arguments = frame().in_arguments || tail_ >= Tail::Method;
    if (token.is("-")) {
      return takes_arguments && !touches && token.span.end == ahead(1).span.begin && starts_plain_operand(ahead(1));
    }
    if (token.is("[")) return takes_arguments && !touches;
    if (token.is("(") && touches && tail_ != Tail::Value) return false;
    // An argument to a property is the checker's to refuse, since it knows whether there is such an attribute at all.
    return starts_plain_operand(token) && (takes_arguments || tail_ == Tail::Property);
  }

  bool is_range_argument() const {
    return behind(2).is("gap") && behind(1).kind == TokenKind::Number && ahead(1).kind == TokenKind::Number &&
           !ahead(2).is(".");
  }

  // Taking a token in.

  void take(Token token, bool is_argument) {
    if (is_argument) frame().in_arguments = true;
    if (token.kind == TokenKind::Name) return take_name(std::move(token));
    if (is_one_of(token, "( [ {")) return open_bracket(std::move(token));
    if (is_one_of(token, ") ] }")) return close_bracket(std::move(token));
    if (is_one_of(token, block_openers)) return open_block(std::move(token));
    if (token.is("end")) return close_block(std::move(token));
    if (token.is("else")) return add(std::move(token), Tail::Nothing);
    if (starts_plain_operand(token) || token.is(keyword_as_name) || (in_import_ && token.is("*"))) {
      return add(std::move(token), Tail::Value);
    }
    if (is_one_of(token, "from import") && tail_ == Tail::Nothing) in_import_ = true;
    if (is_one_of(token, "from import public private return break continue assert")) {
      return add(std::move(token), Tail::Keyword);
    }
    if (token.is(".")) {
      receiver_ = tail_;
      return add(std::move(token), Tail::Keyword);
    }
    if (token.is("..") && is_range_argument()) {
      token.text = "argument ..";
    } else if (!is_argument) {
      take_operator(token);
    }
    add(std::move(token), Tail::Operator);
  }

  void take_name(Token name) {
    if (behind(1).is(".")) {
      const Tail attribute = is_one_of(name.text, attributes_with_arguments) ? Tail::Method : Tail::Property;
      return add(std::move(name), receiver_ == Tail::Path ? Tail::Path : attribute);
    }
    const bool is_parameter = frame().kind == Frame::Kind::Parameters;
    if (is_parameter) variables_.back().insert(name.text);
    if (is_parameter || in_import_ || is_one_of(behind(1), "node for")) return add(std::move(name), Tail::Value);

    if (is_one_of(ahead(1), assignments)) frame().assigning.push_back(name.text);
    if (!ahead(1).is("=") && !variables_.back().contains(name.text)) return add(std::move(name), Tail::Path);
    add({TokenKind::Keyword, name.span, "a variable"}, Tail::Variable);
  }

  // An assignment ends at the first operator that is looser than it and than any 'not' in its right side.
  void take_operator(Token& token) {
    frame().in_arguments = false;
    if (token.is("not") && !follows_operand()) {
      frame().outside_not = frame().assigning.size();
    } else if (is_one_of(token, "mod is in not")) {
      finish_assignments(frame().outside_not);
    } else if (is_one_of(token, "and xor or , =>")) {
      finish_assignments(0);
    }
    if ((token.is("is") && ahead(1).is("not")) || (token.is("not") && ahead(1).is("in"))) {
      token.span = join(token.span, ahead(1).span);
      token.text += ' ' + ahead(1).text;
      ++next_;
    }
  }

  void open_bracket(Token bracket) {
    const Frame::Kind kind = behind(2).is("node") ? Frame::Kind::Parameters : Frame::Kind::Brackets;
    frames_.push_back({.kind = kind, .opener = out_.size(), .hides_line_ends = closed_[next_]});
    add(std::move(bracket), Tail::Operator);
  }

  void close_bracket(Token bracket) {
    const Tail tail = frame().kind == Frame::Kind::Parameters ? Tail::Nothing : Tail::Value;
    if (frame().is_bracket()) {
      finish_assignments(0);
      frames_.pop_back();
    }
    add(std::move(bracket), tail);
  }

  void add(Token token, Tail tail) {
    out_.push_back(std::move(token));
    tail_ = tail;
  }

  // It takes up no room, just before `next`.
  void supply(std::string text, const Token& next) {
    out_.push_back({TokenKind::Symbol, {next.span.source, next.span.begin, next.span.begin}, std::move(text)});
  }

  std::vector<Token> in_;
  std::vector<bool> closed_;
  const Source& source_;
  Token nothing_;
  size_t next_ = 0;

  std::vector<Token> out_;
  std::vector<Frame> frames_{1};
  std::vector<std::unordered_set<std::string>> variables_{1};  // Of the main code and of each open node.
  Tail tail_ = Tail::Nothing;
  Tail receiver_ = Tail::Nothing;  // What came before the latest dot.
  bool in_import_ = false;
};

}  // namespace

std::vector<Token> read_layout(std::vector<Token> tokens, const Source& source) {
  return Filter(std::move(tokens), source).run();
}

std::vector<Token> read_layout_of_entry(std::vector<Token> tokens, const Source& source, const ast::Program& earlier) {
  Filter filter(std::move(tokens), source);
  filter.follow_entries(earlier);
  return filter.run();
}

}  // namespace ta::parse::tandem

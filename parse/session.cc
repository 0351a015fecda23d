#include "parse/session.h"

#include <algorithm>
#include <string>

#include "parse/line_ends.h"
#include "parse/syntax_error.h"

namespace ta::parse {

int Session::next(TokenRange& location) {
  location = {next_, next_ + 1};
  if (next_ == tokens_.size()) return end_of_file;
  const lex::Token& token = tokens_[next_++];
  const auto found = terminals_.find(token.is_fixed() ? token.text : std::string("a ").append(name_of(token.kind)));
  return found != terminals_.end() ? found->second : unknown_terminal;
}

void Session::syntax_error(uint32_t index, std::vector<std::string_view> expected) {
  const SyntaxError error{syntax_.language, tokens_, index, std::move(expected)};
  if (!is_echo(error)) report(error, syntax_, diagnostics_);
  last_error_ = index;
  while (index < tokens_.size() && is_implied(tokens_[index])) ++index;
  if (verdict_ == Verdict::Parsed) verdict_ = index == tokens_.size() ? Verdict::RanOut : Verdict::Mistaken;
}

// A skipped statement may have taken a block's closer with it, or stopped at one that closes no block after all.
bool Session::is_echo(const SyntaxError& error) const {
  if (!resumed_at_) return false;
  if (error.index == last_error_) return true;
  if (error.index == tokens_.size()) {
    const auto is_expected = [&](std::string_view word) { return error.expects(word); };
    return is_expected(syntax_.block_closer) ||
           std::any_of(syntax_.block_dividers.begin(), syntax_.block_dividers.end(), is_expected);
  }
  if (error.at(0).is(syntax_.block_closer)) return error.expects("end of file");
  return error.index == *resumed_at_ + 1 && error.at(-1).is("}") && error.at(0).kind == lex::TokenKind::Symbol;
}

bool Session::skip_statement(TokenRange discarded) {
  resumed_at_ = next_ = syntax_.recover(tokens_, discarded.begin, last_error_, syntax_);
  return next_ < tokens_.size() && !diagnostics_.overflowed();
}

}  // namespace ta::parse

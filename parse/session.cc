#include "parse/session.h"

#include <string>

#include "parse/recovery.h"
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
  const SyntaxError error{tokens_, index, std::move(expected)};
  // A skipped statement may have taken a brace with it, so after one the braces need not balance.
  const bool is_about_balance =
      index == tokens_.size() ? error.expects("}") : tokens_[index].is("}") && error.expects("end of file");
  if (!last_error_ || !is_about_balance) report(error, syntax_, diagnostics_);
  last_error_ = index;
}

bool Session::skip_statement(TokenRange discarded) {
  next_ = find_next_statement(tokens_, discarded.begin, last_error_.value(), syntax_);
  return next_ < tokens_.size() && !diagnostics_.overflowed();
}

}  // namespace ta::parse

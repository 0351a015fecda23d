// What every language's re2c scanner works with: a place in one source, and the things that a rule can do there.
// The rules that all languages share are in common.re.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "lex/escapes.h"
#include "lex/stream/diagnostics.h"
#include "lex/tokens/token.h"

namespace ta::lex {

class Scanner {
 public:
  // Starts after a first line that begins with #!.
  Scanner(const Sources& sources, SourceId source, Diagnostics& diagnostics);

  // re2c's own. There is a NUL at `limit`.
  const unsigned char* cursor;
  const unsigned char* marker;
  const unsigned char* limit;

  // Begins a match. False at the end, or when no more errors would be shown.
  bool start_match();

  std::string_view text() const;
  // Without its first and last bytes.
  std::string_view quoted_text() const { return text().substr(1, text().size() - 2); }
  // All that follows the match.
  std::string_view rest() const { return std::string_view(source_.text()).substr(cursor - first_); }
  Span span() const;
  bool has_tokens() const { return !tokens_.empty(); }
  bool in_prelude() const { return source_.is_prelude(); }

  void add(TokenKind kind) { add(kind, text()); }
  void add(TokenKind kind, std::string_view value) { tokens_.push_back({kind, span(), std::string(value)}); }
  // A literal whose value is what stands between its quotes.
  void add_quoted(TokenKind kind) { add(kind, quoted_text()); }
  // A string literal, unless it has bad escapes, which are reported.
  void add_string(const Escapes& escapes);
  // A name that starts with '@', which only a prelude may have.
  void primitive_name() { in_prelude() ? add(TokenKind::Name) : stray_character(); }
  // The bytes that a quoted literal stands for, if all its escapes are good. Reports those that are not.
  std::optional<std::string> unescaped(const Escapes& escapes);

  // Each reports the match.
  Diagnostic& error(std::string message);
  void bad_number(std::string_view advice);
  void curly_quote();
  void stray_character();
  void unterminated_string();
  void unterminated_character();
  void unterminated_comment();
  Diagnostic& not_one_byte(size_t size);

  // Whether the source ended within a string or a comment, which more text could close.
  bool ran_out() const { return ran_out_; }

  std::vector<Token> take_tokens() { return std::move(tokens_); }

 private:
  const Source& source_;
  SourceId source_id_;
  Diagnostics& diagnostics_;
  const unsigned char* first_;
  const unsigned char* match_;
  const unsigned char* end_of_last_stray_ = nullptr;
  std::vector<Token> tokens_;
  bool ran_out_ = false;
};

}  // namespace ta::lex

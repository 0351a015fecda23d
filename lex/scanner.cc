#include "lex/scanner.h"

#include <utf8proc.h>

#include <algorithm>

#include "lex/stream/fmt.h"
#include "lex/stream/text.h"

namespace ta::lex {
namespace {

bool is_letter(char32_t code) {
  const utf8proc_category_t category = utf8proc_category(static_cast<utf8proc_int32_t>(code));
  return category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_LO;
}

// A string whose first line ends as a line of code does has probably lost its closing quote.
bool swallows_code(const Token& token) {
  const size_t line_end = token.text.find('\n');
  return token.kind == TokenKind::String && line_end != std::string::npos && line_end > 0 &&
         std::string_view(";){").find(token.text[line_end - 1]) != std::string_view::npos;
}

Span first_byte_of(Span span) { return {span.source, span.begin, span.begin + 1}; }

}  // namespace

Scanner::Scanner(const Sources& sources, SourceId source, Diagnostics& diagnostics)
    : source_(sources[source]), source_id_(source), diagnostics_(diagnostics) {
  const std::string& text = source_.text();
  first_ = reinterpret_cast<const unsigned char*>(text.c_str());
  limit = first_ + text.size();
  cursor = marker = match_ = first_ + (text.starts_with("#!") ? source_.line_at(0).size() : 0);
}

bool Scanner::start_match() {
  match_ = cursor;
  return cursor < limit && !diagnostics_.overflowed();
}

std::string_view Scanner::text() const {
  return std::string_view(source_.text()).substr(match_ - first_, cursor - match_);
}

Span Scanner::span() const {
  return {source_id_, static_cast<uint32_t>(match_ - first_), static_cast<uint32_t>(cursor - first_)};
}

std::optional<std::string> Scanner::unescaped(const Escapes& escapes) {
  return unescape(quoted_text(), {source_id_, span().begin + 1, span().end - 1}, escapes, diagnostics_);
}

void Scanner::add_string(const Escapes& escapes) {
  if (const auto bytes = unescaped(escapes)) add(TokenKind::String, *bytes);
}

Diagnostic& Scanner::error(std::string message) { return diagnostics_.error(span(), std::move(message)); }

void Scanner::bad_number(std::string_view advice) {
  error(fmt::format("{} is not a number", quote(text()))).note(std::string(advice));
}

void Scanner::curly_quote() {
  const Character curly = first_character(text());
  const char straight = curly.code >= U'“' ? '"' : '\'';
  error(
      fmt::format("{} is a curly quote; write the straight quote {} instead", text().substr(0, curly.size), straight));
}

// A run of them is one mistake.
void Scanner::stray_character() {
  const bool continues_run = match_ == end_of_last_stray_;
  end_of_last_stray_ = cursor;
  if (continues_run) return;

  const Character stray = first_character(text());
  const std::string code = fmt::format("U+{:04X}", static_cast<uint32_t>(stray.code));
  const std::string shown = quote(text().substr(0, stray.size));
  if (is_unprintable(stray.code)) {
    error(fmt::format("unexpected invisible character {}", code));
  } else if (stray.size == 1) {
    error(fmt::format("unexpected character {}", shown));
  } else {
    Diagnostic& diagnostic = error(fmt::format("unexpected character {} ({})", shown, code));
    if (is_letter(stray.code)) diagnostic.note("the letters in a name must be ASCII");
  }
}

void Scanner::unterminated_string() {
  ran_out_ = cursor >= limit;
  Diagnostic& diagnostic = diagnostics_.error(first_byte_of(span()), "this string has no closing quote");
  const auto suspect = std::find_if(tokens_.begin(), tokens_.end(), swallows_code);
  if (suspect != tokens_.end()) {
    diagnostic.note(first_byte_of(suspect->span), "this one runs past the end of its line; is the quote missing here?");
  }
}

void Scanner::unterminated_character() { error("this character literal has no closing quote"); }

void Scanner::unterminated_comment() {
  ran_out_ = true;
  diagnostics_.error({source_id_, span().begin, span().begin + 2}, "this comment has no closing '*/'");
}

Diagnostic& Scanner::not_one_byte(size_t size) {
  return error(fmt::format("a character literal holds exactly one byte, but {} has {}", quote(quoted_text()), size));
}

}  // namespace ta::lex

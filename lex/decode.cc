#include "lex/decode.h"

#include "lex/stream/failure.h"
#include "lex/stream/fmt.h"
#include "lex/stream/text.h"

namespace ta::lex {
namespace {

using namespace std::string_view_literals;

// Files that would otherwise get an error for every other byte.
std::optional<std::string_view> find_reason_to_refuse(std::string_view bytes) {
  if (bytes.starts_with("\xFF\xFE\0\0"sv) || bytes.starts_with("\0\0\xFE\xFF"sv))
    return "it is UTF-32; save it as UTF-8";
  if (bytes.starts_with("\x82\xA2ta")) return "it is a Ta stream, not source text";
  if (bytes.starts_with("\177ELF")) return "it is compiled code, not source text";
  const auto is_ascii_in_utf16 = [&](size_t at) { return (bytes[at] == '\0') != (bytes[at + 1] == '\0'); };
  if (bytes.size() >= 4 && is_ascii_in_utf16(0) && is_ascii_in_utf16(2)) {
    return "it looks like UTF-16 without a byte-order mark; save it as UTF-8";
  }
  return std::nullopt;
}

std::string with_unix_line_ends(std::string_view text) {
  std::string out;
  out.reserve(text.size());
  for (size_t at = 0; (at = text.find('\r')) != std::string_view::npos;) {
    out.append(text.substr(0, at)) += '\n';
    text.remove_prefix(at + (text.substr(at).starts_with("\r\n") ? 2 : 1));
  }
  return out.append(text);
}

}  // namespace

DecodedText decode(std::string_view name, std::string_view bytes) {
  const auto refusal = [&](std::string_view reason) {
    return Failure(fmt::format("cannot read '{}': {}", printable(name), reason));
  };
  if (const auto reason = find_reason_to_refuse(bytes)) throw refusal(*reason);

  if (has_utf16_mark(bytes)) {
    const std::optional<std::string> text = from_utf16(bytes);
    if (!text) throw refusal("it starts as UTF-16, but is cut short or damaged");
    return {with_unix_line_ends(*text), std::nullopt};
  }

  if (bytes.starts_with(utf8_mark)) bytes.remove_prefix(utf8_mark.size());
  const std::string text = with_unix_line_ends(bytes);
  const size_t valid = utf8_prefix_size(text);
  if (valid == text.size()) return {text, std::nullopt};
  return {from_windows_1252(text), from_windows_1252(std::string_view(text).substr(0, valid)).size()};
}

}  // namespace ta::lex

#include "lex/decode.h"

#include "lex/stream/failure.h"
#include "lex/stream/fmt.h"
#include "lex/stream/text.h"

namespace ta::lex {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view utf8_mark = "\xEF\xBB\xBF";
constexpr std::string_view utf16_little_endian_mark = "\xFF\xFE";
constexpr std::string_view utf16_big_endian_mark = "\xFE\xFF";

// Bytes 0x80 to 0x9F; all others are their own code points.
constexpr std::u16string_view windows_1252 = u"€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";
static_assert(windows_1252.size() == 0x20);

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

std::optional<std::string> from_utf16(std::string_view bytes, bool big_endian) {
  if (bytes.size() % 2 != 0) return std::nullopt;
  const auto take_unit = [&]() -> char32_t {
    const auto first = static_cast<uint8_t>(bytes[0]);
    const auto second = static_cast<uint8_t>(bytes[1]);
    bytes.remove_prefix(2);
    return big_endian ? first << 8 | second : second << 8 | first;
  };

  std::string text;
  while (!bytes.empty()) {
    char32_t code = take_unit();
    if (is_low_surrogate(code)) return std::nullopt;
    if (is_high_surrogate(code)) {
      const char32_t low = bytes.empty() ? 0 : take_unit();
      if (!is_low_surrogate(low)) return std::nullopt;
      code = join_surrogates(code, low);
    }
    append_utf8(text, code);
  }
  return text;
}

std::string from_windows_1252(std::string_view bytes) {
  std::string text;
  for (const char byte : bytes) {
    const char32_t code = static_cast<uint8_t>(byte);
    append_utf8(text, code >= 0x80 && code < 0xA0 ? windows_1252[code - 0x80] : code);
  }
  return text;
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

  if (bytes.starts_with(utf16_little_endian_mark) || bytes.starts_with(utf16_big_endian_mark)) {
    const std::optional<std::string> text = from_utf16(bytes.substr(2), bytes.starts_with(utf16_big_endian_mark));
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

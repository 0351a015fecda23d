#include "rt/core/utf8.h"

#include <utf8proc.h>

#include <array>
#include <cstdint>

namespace ta {
namespace {

// Bytes 0x80 to 0x9F; all others are their own code points.
constexpr std::u32string_view windows_1252 = U"€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";
static_assert(windows_1252.size() == 0x20);

}  // namespace

Character first_character(std::string_view text) {
  utf8proc_int32_t code = 0;
  const utf8proc_ssize_t size = utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(text.data()),
                                                 static_cast<utf8proc_ssize_t>(text.size()), &code);
  if (size <= 0) return {U'\uFFFD', 1, false};
  return {static_cast<char32_t>(code), static_cast<size_t>(size), true};
}

void append_utf8(std::string& text, char32_t code) {
  std::array<utf8proc_uint8_t, 4> bytes{};
  const utf8proc_ssize_t size = utf8proc_encode_char(static_cast<utf8proc_int32_t>(code), bytes.data());
  text.append(bytes.begin(), bytes.begin() + size);
}

size_t utf8_prefix_size(std::string_view bytes) {
  size_t size = 0;
  while (size < bytes.size()) {
    if (static_cast<unsigned char>(bytes[size]) < 0x80) {
      ++size;
      continue;
    }
    const Character next = first_character(bytes.substr(size));
    if (!next.valid) break;
    size += next.size;
  }
  return size;
}

std::optional<std::string> from_utf16(std::string_view bytes) {
  const bool big_endian = bytes.starts_with('\xFE');
  bytes.remove_prefix(2);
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

}  // namespace ta

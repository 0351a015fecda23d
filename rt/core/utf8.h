// UTF-8, and the other encodings that people save text in. It needs nothing else of the runtime, and the compiler
// reads source files with it too.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace ta {

struct Character {
  char32_t code;  // U+FFFD where the text is not UTF-8.
  size_t size;    // In bytes; never 0.
  bool valid;
};

// `text` is not empty.
Character first_character(std::string_view text);
void append_utf8(std::string& text, char32_t code);
constexpr bool is_utf8_continuation(char byte) { return (static_cast<unsigned char>(byte) & 0xC0) == 0x80; }

// The size of the longest prefix of `bytes` that is UTF-8.
size_t utf8_prefix_size(std::string_view bytes);
inline bool is_utf8(std::string_view bytes) { return utf8_prefix_size(bytes) == bytes.size(); }

constexpr std::string_view utf8_mark = "\xEF\xBB\xBF";

// UTF-16 writes a character beyond U+FFFF as a high surrogate and then a low one.
constexpr bool is_high_surrogate(char32_t unit) { return unit >= 0xD800 && unit < 0xDC00; }
constexpr bool is_low_surrogate(char32_t unit) { return unit >= 0xDC00 && unit < 0xE000; }
constexpr char32_t join_surrogates(char32_t high, char32_t low) {
  return 0x10000 + ((high - 0xD800) << 10) + (low - 0xDC00);
}

constexpr bool has_utf16_mark(std::string_view bytes) {
  return bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF");
}

// The bytes start with a mark, which the text does not. Nothing if they are cut short or damaged.
std::optional<std::string> from_utf16(std::string_view bytes);

// The five bytes that the code page leaves unassigned stand for the control characters of their numbers.
std::string from_windows_1252(std::string_view bytes);

}  // namespace ta

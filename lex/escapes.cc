#include "lex/escapes.h"

#include "lex/stream/fmt.h"
#include "lex/stream/text.h"

namespace ta::lex {
namespace {

char meaning_of(char letter) {
  switch (letter) {
    case '0': return '\0';
    case 'a': return '\a';
    case 'b': return '\b';
    case 'e': return '\x1b';
    case 'f': return '\f';
    case 'n': return '\n';
    case 'r': return '\r';
    case 's': return ' ';
    case 't': return '\t';
    case 'v': return '\v';
    default: return letter;
  }
}

struct Escape {
  std::string bytes;
  size_t size;
};

// The value of the `digits` hexadecimal digits after `prefix`, if `text` starts with all that.
std::optional<char32_t> read_hexadecimal(std::string_view text, std::string_view prefix, size_t digits) {
  if (!text.starts_with(prefix) || text.size() < prefix.size() + digits) return std::nullopt;
  char32_t value = 0;
  for (const char digit : text.substr(prefix.size(), digits)) {
    if (digit_value(digit) == 16) return std::nullopt;
    value = value * 16 + digit_value(digit);
  }
  return value;
}

std::optional<Escape> read_utf16(std::string_view text) {
  std::optional<char32_t> code = read_hexadecimal(text, "u", 4);
  if (!code || is_low_surrogate(*code)) return std::nullopt;
  Escape escape{"", 5};
  if (is_high_surrogate(*code)) {
    const std::optional<char32_t> low = read_hexadecimal(text.substr(escape.size), "\\u", 4);
    if (!low || !is_low_surrogate(*low)) return std::nullopt;
    code = join_surrogates(*code, *low);
    escape.size += 6;
  }
  append_utf8(escape.bytes, *code);
  return escape;
}

// `text` is what follows a backslash, and is not empty.
std::optional<Escape> read_escape(std::string_view text, const Escapes& escapes) {
  if (escapes.letters.find(text[0]) != std::string_view::npos) return Escape{{meaning_of(text[0])}, 1};
  if (const auto byte = read_hexadecimal(text, "x", 2); byte && escapes.hex_bytes) {
    return Escape{{static_cast<char>(*byte)}, 3};
  }
  if (escapes.utf16_units && text[0] == 'u') return read_utf16(text);
  if (escapes.quotes_anything) return Escape{{text[0]}, 1};
  return std::nullopt;
}

void report(std::string_view escape, Span span, const Escapes& escapes, Diagnostics& diagnostics) {
  if (escapes.hex_bytes && escape == "\\x") {
    diagnostics.error(span, "'\\x' needs two hexadecimal digits, as in '\\x1b'");
    return;
  }
  if (escapes.utf16_units && escape == "\\u") {
    diagnostics.error(span,
                      "'\\u' needs four hexadecimal digits, as in '\\u00e9', and a surrogate needs its other half");
    return;
  }
  std::string list;
  for (const char letter : escapes.letters) list += fmt::format(" \\{}", letter);
  if (escapes.hex_bytes) list += " \\xHH";
  if (escapes.utf16_units) list += " \\uHHHH";
  diagnostics
      .error(span,
             escape == "\\\n" ? "a backslash cannot end a line" : fmt::format("{} is not an escape", quote(escape)))
      .note("the escapes are" + list);
}

}  // namespace

std::optional<std::string> unescape(std::string_view text, Span span, const Escapes& escapes,
                                    Diagnostics& diagnostics) {
  std::string bytes;
  bool good = true;
  for (uint32_t i = 0; i < text.size(); ++i) {
    if (text[i] != '\\' || i + 1 == text.size()) {
      bytes += text[i];
    } else if (escapes.quotes_anything && text[i + 1] == '\n') {
      ++i;
    } else if (const std::optional<Escape> escape = read_escape(text.substr(i + 1), escapes)) {
      bytes += escape->bytes;
      i += escape->size;
    } else {
      const uint32_t size = 1 + first_character(text.substr(i + 1)).size;
      report(text.substr(i, size), {span.source, span.begin + i, span.begin + i + size}, escapes, diagnostics);
      good = false;
    }
  }
  return good ? std::optional(std::move(bytes)) : std::nullopt;
}

}  // namespace ta::lex

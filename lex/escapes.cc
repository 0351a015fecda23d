#include "lex/escapes.h"

#include <fmt/core.h>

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
  char byte;
  size_t size;
};

// `text` is what follows a backslash, and is not empty.
std::optional<Escape> read_escape(std::string_view text, const Escapes& escapes) {
  if (escapes.letters.find(text[0]) != std::string_view::npos) return Escape{meaning_of(text[0]), 1};
  if (escapes.hex_bytes && text[0] == 'x' && text.size() >= 3 && digit_value(text[1]) < 16 &&
      digit_value(text[2]) < 16) {
    return Escape{static_cast<char>(digit_value(text[1]) * 16 + digit_value(text[2])), 3};
  }
  if (escapes.quotes_anything) return Escape{text[0], 1};
  return std::nullopt;
}

void report(std::string_view escape, Span span, const Escapes& escapes, Diagnostics& diagnostics) {
  if (escapes.hex_bytes && escape == "\\x") {
    diagnostics.error(span, "'\\x' needs two hexadecimal digits, as in '\\x1b'");
    return;
  }
  std::string list;
  for (const char letter : escapes.letters) list += fmt::format(" \\{}", letter);
  if (escapes.hex_bytes) list += " \\xHH";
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
      bytes += escape->byte;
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

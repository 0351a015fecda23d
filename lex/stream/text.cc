#include "lex/stream/text.h"

#include <utf8proc.h>

#include <algorithm>

#include "lex/stream/fmt.h"

namespace ta {
namespace {

constexpr size_t longest_quoted_name = 80;

void append_escaped(std::string& out, std::string_view bytes, std::string_view also_escaped) {
  while (!bytes.empty()) {
    const Character next = first_character(bytes);
    if (next.code == '\n') {
      out += "\\n";
    } else if (next.code == '\t') {
      out += "\\t";
    } else if (!next.valid || (next.size == 1 && is_unprintable(next.code))) {
      out += fmt::format("\\x{:02X}", static_cast<unsigned char>(bytes[0]));
    } else if (is_unprintable(next.code)) {
      out += fmt::format("\\u{{{:X}}}", static_cast<uint32_t>(next.code));
    } else {
      if (also_escaped.find(bytes[0]) != std::string_view::npos) out += '\\';
      out += bytes.substr(0, next.size);
    }
    bytes.remove_prefix(next.size);
  }
}

}  // namespace

bool is_unprintable(char32_t code) {
  if (code < 0x80) return code < ' ' || code == 0x7F;
  const utf8proc_category_t category = utf8proc_category(static_cast<utf8proc_int32_t>(code));
  return category == UTF8PROC_CATEGORY_CC || category == UTF8PROC_CATEGORY_CF || category == UTF8PROC_CATEGORY_ZL ||
         category == UTF8PROC_CATEGORY_ZP;
}

std::string printable(std::string_view bytes) {
  std::string out;
  append_escaped(out, bytes, "");
  return out;
}

std::string string_literal(std::string_view bytes) {
  std::string out = "\"";
  append_escaped(out, bytes, "\"\\");
  return out + '"';
}

std::string json_string(std::string_view text) {
  std::string out = "\"";
  while (!text.empty()) {
    const Character character = first_character(text);
    text.remove_prefix(character.size);
    if (character.code == '\n') {
      out += "\\n";
    } else if (character.code < ' ' || character.code == 0x7F) {
      out += fmt::format("\\u{:04x}", static_cast<uint32_t>(character.code));
    } else {
      if (character.code == '"' || character.code == '\\') out += '\\';
      append_utf8(out, character.code);
    }
  }
  return out + '"';
}

std::string shorten(std::string_view text, size_t size) {
  if (text.size() <= size) return std::string(text);
  while (size > 0 && is_utf8_continuation(text[size])) --size;
  return std::string(text.substr(0, size)) + "...";
}

std::string quote(std::string_view name) { return fmt::format("'{}'", printable(shorten(name, longest_quoted_name))); }

bool equal_ignoring_case(std::string_view left, std::string_view right) {
  const auto lower = [](char c) { return c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c; };
  return std::equal(left.begin(), left.end(), right.begin(), right.end(),
                    [&](char a, char b) { return lower(a) == lower(b); });
}

}  // namespace ta

#include "lex/stream/excerpt.h"

#include <utf8proc.h>

#include <algorithm>

#include "lex/stream/text.h"

namespace ta {
namespace {

constexpr size_t tab_stop = 8;
constexpr size_t longest_whole_line = 160;  // In characters, as is the next.
constexpr size_t context = 60;
constexpr std::string_view ellipsis = "...";

size_t step_back(std::string_view line, size_t offset, size_t characters) {
  while (offset > 0 && characters > 0) {
    if (!is_utf8_continuation(line[--offset])) --characters;
  }
  return offset;
}

size_t step_forward(std::string_view line, size_t offset, size_t characters) {
  for (; offset < line.size() && characters > 0; --characters) offset += first_character(line.substr(offset)).size;
  return offset;
}

struct Glyph {
  std::string text;
  size_t width;
};

Glyph glyph_of(std::string_view character, size_t column) {
  const char32_t code = first_character(character).code;
  if (code != '\t' && !is_unprintable(code)) {
    return {std::string(character), static_cast<size_t>(utf8proc_charwidth(static_cast<utf8proc_int32_t>(code)))};
  }
  const std::string text = code == '\t' ? std::string(tab_stop - column % tab_stop, ' ') : printable(character);
  return {text, text.size()};
}

}  // namespace

Excerpt make_excerpt(const Source& source, Span span, uint32_t caret) {
  const std::string_view line = source.line_at(caret);
  const size_t line_start = line.data() - source.text().data();
  const bool whole = step_forward(line, 0, longest_whole_line) == line.size();
  const size_t first = whole ? 0 : step_back(line, caret - line_start, context);
  const size_t last = whole ? line.size() : step_forward(line, first, 2 * context);

  Excerpt excerpt;
  if (first > 0) excerpt.line = ellipsis;
  std::string marks(excerpt.line.size(), ' ');
  size_t caret_column = marks.size();
  for (size_t at = first; at < last;) {
    const size_t next = step_forward(line, at, 1);
    const Glyph glyph = glyph_of(line.substr(at, next - at), marks.size());
    const bool underlined = span.begin <= line_start + at && line_start + at < span.end;
    excerpt.line += glyph.text;
    marks.append(glyph.width, underlined ? '~' : ' ');
    if (line_start + next <= caret) caret_column = marks.size();
    at = next;
  }
  if (last < line.size()) excerpt.line += ellipsis;

  marks.resize(std::max(marks.size(), caret_column + 1), ' ');
  marks[caret_column] = '^';
  excerpt.indent = marks.find_first_not_of(' ');
  excerpt.marks = marks.substr(excerpt.indent, marks.find_last_not_of(' ') + 1 - excerpt.indent);
  return excerpt;
}

}  // namespace ta

// A source line as a diagnostic shows it, with the marks that go under it.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>

#include "lex/stream/source.h"

namespace ta {

struct Excerpt {
  std::string line;   // Tabs are expanded and unprintable characters escaped. A long line is cut round the caret.
  size_t indent = 0;  // The terminal columns before the first mark.
  std::string marks;  // Such as ~~~^~~
};

// Shows the line that holds the offset `caret`, and underlines what `span` has of that line.
Excerpt make_excerpt(const Source& source, Span span, uint32_t caret);

}  // namespace ta

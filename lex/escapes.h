// Backslash escapes in string and character literals. A language lists the ones that it has.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "lex/stream/diagnostics.h"

namespace ta::lex {

struct Escapes {
  std::string_view
      letters;  // Those that mean after a backslash what they do in C or Ruby; a punctuation mark means itself.
  bool hex_bytes = false;        // \xHH, with exactly two digits.
  bool quotes_anything = false;  // Any other character means itself, and a line end nothing.
  bool utf16_units = false;      // \uHHHH, in pairs where they are surrogates.
};

// The bytes that `text`, which is at `span`, stands for; none if it has bad escapes, which are reported.
std::optional<std::string> unescape(std::string_view text, Span span, const Escapes& escapes, Diagnostics& diagnostics);

}  // namespace ta::lex

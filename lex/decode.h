// From a file as someone saved it to the text that the scanners read: UTF-8 with no byte-order mark, whose lines
// end in \n.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace ta::lex {

struct DecodedText {
  std::string text;
  // If the bytes were not UTF-8 and so were read as Windows-1252: the first character in `text` that showed it.
  std::optional<uint32_t> first_legacy_character;
};

// Throws a Failure, naming the file, if the bytes are not text in an encoding that we read.
DecodedText decode(std::string_view name, std::string_view bytes);

}  // namespace ta::lex

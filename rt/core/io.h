// Standard input and output, and whole files. Both streams are C's, so foreign code's output stays in order.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "rt/core/base.h"

namespace ta::rt {

// Writes the text and a line end in one piece, whatever other threads write.
void write_line(std::string_view text, const Site* site);

// The next line of standard input without its LF or CRLF, and the first without a byte-order mark.
std::optional<std::string> read_line(const Site* site);

std::string read_file(std::string_view path, const Site* site);

// If this fails, a regular file that was there is as it was.
void write_file(std::string_view path, std::string_view contents, const Site* site);

}  // namespace ta::rt

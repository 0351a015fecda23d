// Standard input and output, and whole files, with the failures that a program sees.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "rt/core/base.h"

namespace ta::rt {

// Writes the text, and a line end if asked, in one piece, whatever other threads write.
void write_output(std::string_view text, bool ends_line, const Site* site);

// The next line of standard input, decoded. Whether it ended in LF, CRLF or CR, it ends in LF.
std::optional<std::string> read_line(const Site* site);

// Of LF or CRLF.
std::string_view without_line_end(std::string_view line);

std::string read_file(std::string_view path, const Site* site);

// The same, decoded.
std::string read_file_text(std::string_view path, const Site* site);

// A new vector of them, without their line ends.
struct Vector* read_file_lines(std::string_view path, const Site* site);

// If this fails, a regular file that was there is as it was.
void write_file(std::string_view path, std::string_view contents, const Site* site);

void append_to_file(std::string_view path, std::string_view contents, const Site* site);

// Fails with the reason that `errno` gives.
[[noreturn]] void fail_file(std::string_view verb, std::string_view path, const Site* site);

// The path as the system takes one. Fails as `fail_file` does if it cannot be one.
std::string file_name(std::string_view verb, std::string_view path, const Site* site);

}  // namespace ta::rt

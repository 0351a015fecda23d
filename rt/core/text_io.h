// The input and files of io.h, in the form of primitives.
#pragma once

#include "rt/core/vector.h"

namespace ta::rt {

// The next line without its line end, or nil at the end of the input.
Value input_line(const Site* site);

String* file_text(const String* path, const Site* site);
Vector* file_lines(const String* path, const Site* site);
void replace_file(const String* path, const String* contents, const Site* site);

}  // namespace ta::rt

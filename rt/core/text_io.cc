// The input and files of io.h, in the form of primitives.
#include "rt/core/io.h"
#include "rt/core/managed.h"
#include "rt/core/text.h"

namespace ta::rt {

Value input_line(const Site* site) {
  const auto line = read_line(site);
  return line ? box(make_string(without_line_end(*line))) : nil;
}

String* file_text(const String* path, const Site* site) { return make_string(read_file_text(view(path), site)); }

Vector* file_lines(const String* path, const Site* site) { return read_file_lines(view(path), site); }

void replace_file(const String* path, const String* contents, const Site* site) {
  write_file(view(path), view(contents), site);
}

}  // namespace ta::rt

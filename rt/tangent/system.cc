// The console, files and the command line.
#include "rt/core/io.h"
#include "rt/core/process.h"
#include "rt/core/text.h"
#include "rt/tangent/library.h"

namespace ta::rt::tangent {

void write(const String* text, bool ends_line, const Site* site) { write_output(view(text), ends_line, site); }

Value next_line(const Site* site) {
  const auto line = read_line(site);
  return line ? box(make_string(without_line_end(*line))) : nil;
}

String* read_text(const String* path, const Site* site) {
  return make_string(without_byte_order_mark(read_file(view(path), site)));
}

Vector* read_lines(const String* path, const Site* site) { return read_file_lines(view(path), site); }

void write_text(const String* path, const String* text, const Site* site) { write_file(view(path), view(text), site); }

Vector* command_line() {
  Vector* words = make_vector();
  for (const char* word : arguments()) push(words, box(make_string(word)));
  return words;
}

}  // namespace ta::rt::tangent

// The console, files and the command line.
#include "rt/core/io.h"
#include "rt/core/process.h"
#include "rt/core/text.h"
#include "rt/tangent/library.h"

namespace ta::rt::tangent {

void write(const String* text, bool ends_line, const Site* site) { write_output(view(text), ends_line, site); }

String* read_text(const String* path, const Site* site) { return make_string(read_file_text(view(path), site)); }

Vector* command_line() {
  Vector* words = make_vector();
  for (const char* word : arguments()) push(words, box(make_string(word)));
  return words;
}

}  // namespace ta::rt::tangent

#include <cstdio>
#include <utility>

#include "rt/core/dialect.h"
#include "rt/core/io.h"
#include "rt/core/text.h"
#include "rt/tandem/library.h"

namespace ta::rt::tandem {
namespace {

// One that is never closed is flushed when the program ends.
struct File : Handle {
  const String* path;
  std::FILE* stream;  // null once it is closed
};

}  // namespace

Value next_line(const Site* site) {
  const auto line = read_line(site);
  return line ? box(make_string(*line)) : nil;
}

void write_text(const String* path, bool appends, const String* text, const Site* site) {
  (appends ? append_to_file : write_file)(view(path), view(text), site);
}

Handle* open_file(const String* path, bool appends, const Site* site) {
  std::FILE* stream = std::fopen(file_name("write", view(path), site).c_str(), appends ? "ae" : "we");
  if (stream == nullptr) fail_file("write", view(path), site);
  auto* file = allocate<File>();
  *file = {{{&handle_shape}}, path, stream};
  return file;
}

void write_to(Handle* handle, const String* text, const Site* site) {
  const File& file = static_cast<File&>(*handle);
  if (file.stream == nullptr) fail(site, "cannot write '" + std::string(view(file.path)) + "': it has been closed");
  if (std::fwrite(text->data, 1, text->length, file.stream) != text->length) fail_file("write", view(file.path), site);
}

void close_file(Handle* handle, const Site* site) {
  File& file = static_cast<File&>(*handle);
  std::FILE* stream = std::exchange(file.stream, nullptr);
  if (stream != nullptr && std::fclose(stream) != 0) fail_file("write", view(file.path), site);
}

}  // namespace ta::rt::tandem

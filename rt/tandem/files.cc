#include <cstdio>
#include <utility>

#include "rt/core/dialect.h"
#include "rt/core/io.h"
#include "rt/core/streams.h"
#include "rt/core/text.h"
#include "rt/tandem/library.h"

namespace ta::rt::tandem {
namespace {

// One that is never closed is flushed when the program ends.
struct File : Handle {
  const String* path;
  // It has one of these until it is closed. A descriptor that the program was given is neither buffered nor closed.
  std::FILE* stream;
  std::optional<int> descriptor;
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
  const std::string name = file_name("write", view(path), site);
  const std::optional<int> descriptor = descriptor_named(name);
  std::FILE* stream = descriptor ? nullptr : std::fopen(name.c_str(), appends ? "ae" : "we");
  if (!descriptor && stream == nullptr) fail_file("write", view(path), site);
  auto* file = allocate<File>();
  *file = {{{&handle_shape}}, path, stream, descriptor};
  return file;
}

void write_to(Handle* handle, const String* text, const Site* site) {
  const File& file = static_cast<File&>(*handle);
  if (!file.descriptor && file.stream == nullptr)
    fail(site, FailureKind::File, "cannot write '" + std::string(view(file.path)) + "': it has been closed");
  const bool is_written = file.descriptor ? write_in_order(*file.descriptor, view(text))
                                          : std::fwrite(text->data, 1, text->length, file.stream) == text->length;
  if (!is_written) fail_file("write", view(file.path), site);
}

void close_file(Handle* handle, const Site* site) {
  File& file = static_cast<File&>(*handle);
  file.descriptor.reset();
  std::FILE* stream = std::exchange(file.stream, nullptr);
  if (stream != nullptr && std::fclose(stream) != 0) fail_file("write", view(file.path), site);
}

}  // namespace ta::rt::tandem

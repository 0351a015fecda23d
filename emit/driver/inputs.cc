#include "emit/driver/inputs.h"

#include <sys/stat.h>

#include "lex/stream/failure.h"
#include "lex/stream/file.h"
#include "lex/stream/fmt.h"
#include "lex/stream/language.h"
#include "lex/stream/reader.h"
#include "lex/stream/text.h"

namespace ta::driver {
namespace {

constexpr size_t most_stream_mebibytes = 2048;

bool can_be_read_twice(const std::string& path) {
  struct stat status {};
  return !names_descriptor(path) && stat(path.c_str(), &status) == 0 && S_ISREG(status.st_mode);
}

// No UTF-8 text starts as a short MessagePack map does.
bool starts_like_stream(std::string_view bytes) { return !bytes.empty() && is_utf8_continuation(bytes.front()); }

Form step_after(StreamKind kind) {
  switch (kind) {
    case StreamKind::Tokens: return Form::Ast;
    case StreamKind::Ast: return Form::Ir;
    case StreamKind::Ir: break;
  }
  return Form::OptimizedIr;
}

// For a file whose name says nothing of its content.
void add_stream(Inputs& inputs, const std::string& path, Form goal) {
  InputFile file(path);
  if (file.is_terminal()) throw UsageError("expected a FILE to compile");
  std::string seen;
  std::optional<StreamKind> kind;
  try {
    kind = Reader(file.name(), [&](std::span<char> buffer) {
             const size_t size = file.read(buffer);
             seen.append(buffer.data(), size);
             return size;
           }).kind();
  } catch (const StreamError&) {
    if (starts_like_stream(seen)) throw;
    throw UsageError(fmt::format("cannot tell the language of {}: give it with -x, or use the extension {}",
                                 quote(file.name()), list_languages(&LanguageInfo::extension)));
  }
  inputs.first_step = step_after(*kind);
  if (goal < inputs.first_step) {
    throw UsageError(fmt::format("{} is already {}, so --emit must name a later form", quote(file.name()),
                                 info_of(*kind).description));
  }
  if (!can_be_read_twice(path)) inputs.piped_stream = seen + file.read_all(most_stream_mebibytes);
}

}  // namespace

bool is_for_linker(std::string_view path) {
  return path.ends_with(".o") || path.ends_with(".a") || path.ends_with(".so");
}

Inputs sort_inputs(const Request& request) {
  Inputs inputs;
  for (const std::string& path : request.files) {
    if (is_for_linker(path)) {
      if (request.goal != Form::Executable) {
        throw UsageError(fmt::format("{} is for the linker, which -c and --emit do not run", quote(path)));
      }
      const InputFile must_be_readable(path);
      inputs.objects.push_back(path);
    } else {
      if (request.language.empty() && !language_of_file(path)) add_stream(inputs, path, request.goal);
      inputs.program.push_back(path);
    }
  }
  const bool has_stream = inputs.first_step != Form::Tokens;
  if (has_stream && inputs.program.size() > 1) {
    throw UsageError("a saved stream is a whole program, so it cannot be compiled with another, or with source");
  }
  if (!request.depfile.empty() && (has_stream || inputs.program.empty())) {
    throw UsageError("option '-MF' needs source files");
  }
  return inputs;
}

}  // namespace ta::driver

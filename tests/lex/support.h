// What all the suites share.
#pragma once

#include <cstdint>  // Criterion uses it without including it.

#include <criterion/criterion.h>

#include <cstdlib>
#include <filesystem>
#include <string>
#include <string_view>

#include "lex/stream/diagnostics.h"
#include "lex/stream/failure.h"
#include "lex/stream/file.h"

namespace ta::test {

inline void expect_equal(std::string_view actual, std::string_view wanted) {
  cr_expect(actual == wanted, "wanted:\n%s\ngot:\n%s", std::string(wanted).c_str(), std::string(actual).c_str());
}

inline void expect_contains(std::string_view actual, std::string_view part) {
  cr_expect(actual.find(part) != std::string_view::npos, "wanted a part:\n%s\ngot:\n%s", std::string(part).c_str(),
            std::string(actual).c_str());
}

inline void expect_lacks(std::string_view actual, std::string_view part) {
  cr_expect(actual.find(part) == std::string_view::npos, "did not want:\n%s\ngot:\n%s", std::string(part).c_str(),
            std::string(actual).c_str());
}

// The message of the `Error` that `action` throws.
template <typename Error = Failure, typename Action>
std::string message_thrown_by(Action action) {
  try {
    action();
  } catch (const Error& error) {
    return error.what();
  }
  return "nothing was thrown";
}

// A line "LINE:COLUMN message" for each diagnostic, and an indented one for each note.
inline std::string summarise(const Diagnostics& diagnostics, const Sources& sources) {
  const auto line = [&](const Message& message) {
    return line_and_column(sources, message.caret) + ' ' + message.text + '\n';
  };
  std::string out;
  for (const Diagnostic& diagnostic : diagnostics.all()) {
    out += line(diagnostic.message);
    for (const Message& note : diagnostic.notes) out += "  " + line(note);
  }
  return out;
}

inline std::string repeat(std::string_view text, size_t count) {
  std::string out;
  for (size_t i = 0; i < count; ++i) out += text;
  return out;
}

// An empty working folder for as long as this lives. Each test has a process of its own.
class ScratchFolder {
 public:
  ScratchFolder() : path_(std::filesystem::temp_directory_path() / "ta-test-XXXXXX") {
    cr_assert(mkdtemp(path_.data()) != nullptr);
    std::filesystem::current_path(path_);
  }
  ScratchFolder(const ScratchFolder&) = delete;
  ScratchFolder& operator=(const ScratchFolder&) = delete;
  ~ScratchFolder() { std::filesystem::remove_all(path_); }

  void write(const std::string& name, std::string_view bytes) const {
    std::filesystem::create_directories((path_ / std::filesystem::path(name)).parent_path());
    write_file(path_ + '/' + name, bytes);
  }
  std::string read(const std::string& name) const { return InputFile(path_ + '/' + name).read_all(1); }
  long file_count() const { return std::distance(std::filesystem::directory_iterator(path_), {}); }

 private:
  std::string path_;
};

}  // namespace ta::test

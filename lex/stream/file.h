// Files as a well-behaved Unix tool uses them. The path "-" is stdin or stdout. Whatever goes wrong is thrown as a
// Failure that names the file and the reason. A non-blocking stream is waited for.
#pragma once

#include <compare>
#include <csignal>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace ta {

constexpr std::string_view stdin_name = "<stdin>";

// Keeps any file from taking the place of a standard stream that is closed. Using that stream still fails, and it is
// still closed for a program that we run.
void hold_closed_streams();

// Writes to stderr. If that fails there is nowhere to say so.
void write_messages(std::string_view text);

// Whether the path stands for an open descriptor. Replacing the file behind it would not reach whoever opened it.
bool names_descriptor(std::string_view path);

// The same for all the paths that lead to one file.
struct FileIdentity {
  uint64_t device;
  uint64_t inode;
  friend auto operator<=>(const FileIdentity&, const FileIdentity&) = default;  // NOLINT(modernize-use-nullptr)
};

// Nothing if there is no such file.
std::optional<FileIdentity> identify_file(const std::string& path);

class InputFile {
 public:
  explicit InputFile(const std::string& path);
  InputFile(const InputFile&) = delete;
  InputFile& operator=(const InputFile&) = delete;
  ~InputFile();

  const std::string& name() const { return name_; }  // The path, or `stdin_name`.
  FileIdentity identity() const;
  bool is_terminal() const;

  // Fills the start of the buffer and says how much of it; 0 at the end.
  size_t read(std::span<char> buffer);

  // Refuses a file of more than `most_mebibytes`, as one that never ends is.
  std::string read_all(size_t most_mebibytes);

 private:
  [[noreturn]] void fail(std::string_view reason) const;

  std::string name_;
  int descriptor_;
};

// A regular file is written under a temporary name and takes its own on `commit`, so nobody sees half of it and a
// failure leaves what was there. Anything else (a pipe, a terminal, /dev/null) is written in place.
//
// While there is a temporary file the calling thread holds back Ctrl-C and its kin, so that none is left behind:
// open the file when its content is ready.
class OutputFile {
 public:
  explicit OutputFile(const std::string& path);
  OutputFile(const OutputFile&) = delete;
  OutputFile& operator=(const OutputFile&) = delete;
  ~OutputFile();

  static bool is_written_in_place(const std::string& path);
  bool is_terminal() const;

  // Throws SilentFailure if the reader of a pipe has gone.
  void write(std::string_view bytes);
  void commit();

 private:
  void open_temporary();
  [[noreturn]] void fail(int error) const;

  std::string name_;
  std::string destination_;
  std::string temporary_;  // Empty when writing in place.
  int descriptor_ = -1;
  sigset_t signals_held_before_{};
};

void write_file(const std::string& path, std::string_view bytes);

}  // namespace ta

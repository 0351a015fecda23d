#include "lex/stream/file.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <climits>
#include <cstdlib>
#include <cstring>
#include <utility>

#include "lex/stream/failure.h"
#include "lex/stream/fmt.h"
#include "lex/stream/text.h"

namespace ta {
namespace {

constexpr mode_t everyone_reads_and_writes = 0666;

bool is_stdout(std::string_view path) { return path == "-" || path == "/dev/stdout"; }

// These name an open descriptor. Whatever file is behind it, replacing that would not reach whoever opened it.
bool names_descriptor(std::string_view path) {
  return is_stdout(path) || path == "/dev/stderr" || path.starts_with("/dev/fd/") || path.starts_with("/proc/self/fd/");
}

// Renaming onto a symbolic link would replace the link.
std::string follow_links(const std::string& path) {
  std::array<char, PATH_MAX> resolved{};
  return realpath(path.c_str(), resolved.data()) != nullptr ? resolved.data() : path;
}

// A copy, so that every descriptor is closed alike.
int duplicate(int descriptor) { return fcntl(descriptor, F_DUPFD_CLOEXEC, 0); }

}  // namespace

std::optional<FileIdentity> identify_file(const std::string& path) {
  struct stat status {};
  if (stat(path.c_str(), &status) != 0) return std::nullopt;
  return FileIdentity{status.st_dev, status.st_ino};
}

InputFile::InputFile(const std::string& path)
    : name_(path == "-" ? std::string(stdin_name) : path),
      descriptor_(path == "-" ? duplicate(STDIN_FILENO) : open(path.c_str(), O_RDONLY | O_CLOEXEC)) {
  if (descriptor_ < 0) fail(std::strerror(errno));
}

InputFile::~InputFile() { close(descriptor_); }

FileIdentity InputFile::identity() const {
  struct stat status {};
  if (fstat(descriptor_, &status) != 0) fail(std::strerror(errno));
  return {status.st_dev, status.st_ino};
}

bool InputFile::is_terminal() const { return isatty(descriptor_) == 1; }

size_t InputFile::read(std::span<char> buffer) {
  while (true) {
    const ssize_t size = ::read(descriptor_, buffer.data(), buffer.size());
    if (size >= 0) return size;
    if (errno != EINTR) fail(std::strerror(errno));
  }
}

std::string InputFile::read_all(size_t most_mebibytes) {
  std::string bytes;
  std::array<char, size_t{64} << 10> buffer;
  while (const size_t size = read(buffer)) {
    if (bytes.size() + size > most_mebibytes << 20) fail(fmt::format("it is larger than {} MiB", most_mebibytes));
    bytes.append(buffer.data(), size);
  }
  return bytes;
}

void InputFile::fail(std::string_view reason) const {
  throw Failure(fmt::format("cannot read '{}': {}", printable(name_), reason));
}

OutputFile::OutputFile(const std::string& path) : name_(path == "-" ? "<stdout>" : path) {
  if (is_written_in_place(path)) {
    descriptor_ = is_stdout(path) ? duplicate(STDOUT_FILENO) : open(path.c_str(), O_WRONLY | O_TRUNC | O_CLOEXEC);
    if (descriptor_ < 0) fail(errno);
  } else {
    destination_ = follow_links(path);
    open_temporary();
  }
}

OutputFile::~OutputFile() {
  if (descriptor_ >= 0) close(descriptor_);
  if (temporary_.empty()) return;
  unlink(temporary_.c_str());  // After `commit` there is nothing of that name.
  pthread_sigmask(SIG_SETMASK, &signals_held_before_, nullptr);
}

bool OutputFile::is_written_in_place(const std::string& path) {
  struct stat status {};
  return names_descriptor(path) || (stat(path.c_str(), &status) == 0 && !S_ISREG(status.st_mode));
}

bool OutputFile::is_terminal() const { return isatty(descriptor_) == 1; }

void OutputFile::write(std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t size = ::write(descriptor_, bytes.data(), bytes.size());
    if (size >= 0) {
      bytes.remove_prefix(size);
    } else if (errno == EPIPE) {
      throw SilentFailure();
    } else if (errno != EINTR) {
      fail(errno);
    }
  }
}

void OutputFile::commit() {
  if (close(std::exchange(descriptor_, -1)) != 0) fail(errno);
  if (!temporary_.empty() && rename(temporary_.c_str(), destination_.c_str()) != 0) fail(errno);
}

void OutputFile::open_temporary() {
  sigset_t interruptions;
  sigemptyset(&interruptions);
  for (const int signal : {SIGINT, SIGQUIT, SIGTERM, SIGHUP}) sigaddset(&interruptions, signal);
  pthread_sigmask(SIG_BLOCK, &interruptions, &signals_held_before_);

  const std::string folder = destination_.substr(0, destination_.rfind('/') + 1);
  for (int attempt = 0; descriptor_ < 0; ++attempt) {
    temporary_ = fmt::format("{}.ta-{}-{}.tmp", folder, getpid(), attempt);
    descriptor_ = open(temporary_.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, everyone_reads_and_writes);
    if (const int error = errno; descriptor_ < 0 && error != EEXIST) {
      pthread_sigmask(SIG_SETMASK, &signals_held_before_, nullptr);
      fail(error);
    }
  }
}

void OutputFile::fail(int error) const {
  throw Failure(fmt::format("cannot write '{}': {}", printable(name_), std::strerror(error)));
}

void write_file(const std::string& path, std::string_view bytes) {
  OutputFile file(path);
  file.write(bytes);
  file.commit();
}

}  // namespace ta

#include "lex/stream/file.h"

#include <fcntl.h>
#include <poll.h>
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

// The standard stream that a path names, if any. Opening it anew would truncate a file, and fail for a socket.
std::optional<int> standard_descriptor(std::string_view path, int of_dash) {
  constexpr std::array<std::string_view, 3> names = {"/dev/stdin", "/dev/stdout", "/dev/stderr"};
  if (path == "-") return of_dash;
  for (int descriptor = 0; descriptor < std::ssize(names); ++descriptor) {
    const std::string number = std::to_string(descriptor);
    if (path == names[descriptor] || path == "/dev/fd/" + number || path == "/proc/self/fd/" + number)
      return descriptor;
  }
  return std::nullopt;
}

// A standard stream is copied, so that every descriptor is closed alike.
int open_existing(const std::string& path, int flags) {
  const std::optional<int> standard = standard_descriptor(path, flags == O_RDONLY ? STDIN_FILENO : STDOUT_FILENO);
  return standard ? fcntl(*standard, F_DUPFD_CLOEXEC, 0) : open(path.c_str(), flags | O_CLOEXEC);
}

// After a read or a write has failed: whether to try it again. A non-blocking descriptor is waited for first.
bool is_worth_retrying(int descriptor, short readiness) {
  if (errno != EAGAIN) return errno == EINTR;
  pollfd awaited{.fd = descriptor, .events = readiness, .revents = 0};
  return poll(&awaited, 1, -1) >= 0 || errno == EINTR;
}

// On failure, errno says why.
bool write_all(int descriptor, std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t size = write(descriptor, bytes.data(), bytes.size());
    if (size < 0 && !is_worth_retrying(descriptor, POLLOUT)) return false;
    if (size > 0) bytes.remove_prefix(size);
  }
  return true;
}

// Renaming onto a symbolic link would replace the link.
std::string follow_links(const std::string& path) {
  std::array<char, PATH_MAX> resolved{};
  return realpath(path.c_str(), resolved.data()) != nullptr ? resolved.data() : path;
}

}  // namespace

void hold_closed_streams() {
  for (const int descriptor : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
    // This takes the lowest free number, and can be neither read nor written.
    if (fcntl(descriptor, F_GETFD) < 0) open("/", O_PATH | O_CLOEXEC);
  }
}

void write_messages(std::string_view text) { write_all(STDERR_FILENO, text); }

bool names_descriptor(std::string_view path) {
  return standard_descriptor(path, STDIN_FILENO) || path.starts_with("/dev/fd/") || path.starts_with("/proc/self/fd/");
}

std::optional<FileIdentity> identify_file(const std::string& path) {
  struct stat status {};
  if (stat(path.c_str(), &status) != 0) return std::nullopt;
  return FileIdentity{status.st_dev, status.st_ino};
}

InputFile::InputFile(const std::string& path)
    : name_(path == "-" ? std::string(stdin_name) : path), descriptor_(open_existing(path, O_RDONLY)) {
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
    if (!is_worth_retrying(descriptor_, POLLIN)) fail(std::strerror(errno));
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
    descriptor_ = open_existing(path, O_WRONLY | O_TRUNC);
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
  if (write_all(descriptor_, bytes)) return;
  if (errno == EPIPE) throw SilentFailure();
  fail(errno);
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

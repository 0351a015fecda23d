// C's library drops what it has buffered when a write would block. So it is given only what fits in its buffer, and
// the buffer is emptied from here.
#include "rt/core/streams.h"

#include <fcntl.h>
#include <poll.h>
#include <stdio_ext.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <charconv>
#include <climits>
#include <cstdlib>

#include "rt/core/interrupt.h"

namespace ta::rt {
namespace {

bool output_line_is_open = false;  // The stream's lock guards it.

// After a call that failed: waits if it would have blocked, and says whether to try it again.
bool can_retry(int descriptor, short event) {
  if (errno != EAGAIN) return errno == EINTR;
  pollfd wanted{descriptor, event, 0};
  return poll(&wanted, 1, -1) >= 0 || errno == EINTR;
}

bool output_has_room(size_t size) { return __fpending(stdout) + size < __fbufsize(stdout) && __flbf(stdout) == 0; }

// Nobody can be waiting to see a prompt while the line is already in the buffer, and a flush for each line would
// make a filter several times slower.
bool has_buffered_line() {
  return std::string_view(stdin->_IO_read_ptr, stdin->_IO_read_end).find('\n') != std::string_view::npos;
}

std::optional<int> descriptor_spelled(std::string_view path) {
  if (path == "/dev/stdin") return STDIN_FILENO;
  if (path == "/dev/stdout") return STDOUT_FILENO;
  if (path == "/dev/stderr") return STDERR_FILENO;
  const std::string_view folder = path.substr(0, path.rfind('/') + 1);
  if (folder != "/dev/fd/" && folder != "/proc/self/fd/") return std::nullopt;
  int number = 0;
  const auto [end, error] = std::from_chars(folder.end(), path.end(), number);
  return end == path.end() && error == std::errc() ? std::optional(number) : std::nullopt;
}

}  // namespace

void prepare_standard_streams() {
  for (const int descriptor : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
    // A descriptor for a path alone can be neither read nor written.
    if (fcntl(descriptor, F_GETFD) < 0) open("/", O_PATH | O_CLOEXEC);
  }
  constexpr size_t buffer_size = size_t{1} << 14;
  // As by stdbuf(1), or by foreign code.
  const bool is_chosen = __flbf(stdout) != 0 || __fbufsize(stdout) != 0;
  if (!is_chosen && isatty(STDOUT_FILENO) == 0) setvbuf(stdout, new char[buffer_size], _IOFBF, buffer_size);
}

bool write_all(int descriptor, std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t written = write(descriptor, bytes.data(), bytes.size());
    if (written < 0 && !can_retry(descriptor, POLLOUT)) return false;
    if (written > 0) bytes.remove_prefix(static_cast<size_t>(written));
  }
  return true;
}

bool put_output(std::string_view text, bool ends_line) {
  const StreamLock lock(stdout);
  if (ends_line || !text.empty()) output_line_is_open = !ends_line && text.back() != '\n';
  if (!output_has_room(text.size() + 1)) {
    if (!flush_output()) return false;
    if (!output_has_room(text.size() + 1))
      return write_all(fileno(stdout), ends_line ? std::string(text) + '\n' : text);
  }
  fwrite_unlocked(text.data(), 1, text.size(), stdout);
  if (ends_line) putc_unlocked('\n', stdout);
  return true;
}

bool finish_output_line() {
  const StreamLock lock(stdout);
  return !output_line_is_open || put_output("", true);
}

bool flush_output() {
  const StreamLock lock(stdout);
  const size_t pending = __fpending(stdout);
  if (pending == 0) return true;
  const bool is_written = write_all(fileno(stdout), {stdout->_IO_write_base, pending});
  __fpurge(stdout);
  if (!is_written) stdout->_flags |= _IO_ERR_SEEN;
  return is_written;
}

bool write_in_order(int descriptor, std::string_view bytes) {
  if (descriptor == STDOUT_FILENO) return put_output(bytes, false);
  const StreamLock lock(stdout);
  flush_output();
  return write_all(descriptor, bytes);
}

bool take_input_line(std::string& bytes) {
  static char* buffer = nullptr;
  static size_t capacity = 0;
  if (!has_buffered_line()) flush_output();
  while (true) {
    check_interrupt();
    const ssize_t length = getline(&buffer, &capacity, stdin);
    if (length > 0) bytes.append(buffer, static_cast<size_t>(length));
    if (ferror_unlocked(stdin) == 0) return length >= 0 || feof_unlocked(stdin) != 0;
    clearerr_unlocked(stdin);
    if (!can_retry(fileno(stdin), POLLIN)) return false;
  }
}

std::optional<int> descriptor_named(std::string path) {
  constexpr int most_links = 8;
  for (int links = 0; links < most_links; ++links) {
    if (const std::optional<int> descriptor = descriptor_spelled(path)) return descriptor;
    std::array<char, PATH_MAX> target;
    const ssize_t length = readlink(path.c_str(), target.data(), target.size());
    if (length <= 0) break;
    path.replace(target[0] == '/' ? 0 : path.rfind('/') + 1, path.size(), target.data(), static_cast<size_t>(length));
  }
  return std::nullopt;
}

}  // namespace ta::rt

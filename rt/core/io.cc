#include "rt/core/io.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <memory>
#include <utility>

#include "rt/core/dialect.h"
#include "rt/core/encoding.h"
#include "rt/core/interrupt.h"
#include "rt/core/process.h"
#include "rt/core/streams.h"
#include "rt/core/text.h"
#include "rt/core/vector.h"

namespace ta::rt {
namespace {

constexpr size_t largest_file = INT32_MAX;

class Descriptor {
 public:
  explicit Descriptor(int number) : number_(number) {}
  Descriptor(const Descriptor&) = delete;
  Descriptor& operator=(const Descriptor&) = delete;
  ~Descriptor() {
    const int reason = errno;
    if (number_ >= 0) close(number_);
    errno = reason;
  }

  [[nodiscard]] int number() const { return number_; }

 private:
  int number_;
};

// Standard input, decoded a line at a time. The stream's lock guards it.
struct Input {
  Decoder decoder{"standard input"};
  std::string text;
  std::string_view unread;

  // Says whether there is any text to read.
  bool fill(const Site* site) {
    if (!unread.empty()) return true;
    std::string bytes;
    do {
      if (!take_input_line(bytes))
        fail(site, FailureKind::File, std::string("cannot read standard input: ") + std::strerror(errno));
    } while (decoder.is_utf16(bytes) && std::feof(stdin) == 0);
    unread = text = decoder.decode(std::move(bytes), site);
    return !unread.empty();
  }
};

Input& input() {
  static Input& only = *new Input;
  return only;
}

std::string read_rest_of_input(const Site* site) {
  const StreamLock lock(stdin);
  std::string text;
  while (input().fill(site) && text.size() <= largest_file) text += std::exchange(input().unread, {});
  return text;
}

std::string take_line(std::string_view& text) {
  const auto* end = std::find_if(text.begin(), text.end(), [](char c) { return c == '\n' || c == '\r'; });
  std::string line(text.begin(), end == text.end() ? end : end + 1);
  if (end != text.end()) line.back() = '\n';
  text.remove_prefix(line.size() + (std::string_view(end, text.end()).starts_with("\r\n") ? 1 : 0));
  return line;
}

bool write_in_place(const std::string& name, int mode, std::string_view contents) {
  const Descriptor file(open(name.c_str(), O_WRONLY | O_CREAT | O_CLOEXEC | mode, 0666));
  return file.number() >= 0 && write_in_order(file.number(), contents);
}

enum class Replacement : uint8_t { Done, Failed, Impossible };

// Writes a new file beside an existing one and renames it. That is impossible where it would show: for a device,
// a file with other names or another owner, or in a folder that takes no new file.
Replacement replace_file(const std::string& name, std::string_view contents) {
  struct stat old {};
  if (stat(name.c_str(), &old) != 0 || !S_ISREG(old.st_mode) || old.st_nlink != 1) return Replacement::Impossible;
  if (name.starts_with("/dev/") || name.starts_with("/proc/")) return Replacement::Impossible;
  if (access(name.c_str(), W_OK) != 0) return Replacement::Failed;
  const std::unique_ptr<char, decltype(&std::free)> target(realpath(name.c_str(), nullptr), std::free);
  if (!target) return Replacement::Impossible;

  std::string temporary = std::string(target.get()) + ".XXXXXX";
  const Descriptor file(mkostemp(temporary.data(), O_CLOEXEC));
  if (file.number() < 0) return errno == ENOSPC ? Replacement::Failed : Replacement::Impossible;
  const bool alike = fchown(file.number(), old.st_uid, old.st_gid) == 0 && fchmod(file.number(), old.st_mode) == 0;
  const bool written = alike && write_all(file.number(), contents);
  if (written && rename(temporary.c_str(), target.get()) == 0) return Replacement::Done;
  const int reason = errno;
  unlink(temporary.c_str());
  errno = reason;
  return alike && !written ? Replacement::Failed : Replacement::Impossible;
}

}  // namespace

void fail_file(std::string_view verb, std::string_view path, const Site* site) {
  const std::string reason = std::strerror(errno);
  fail(site, FailureKind::File, "cannot " + std::string(verb) + " '" + std::string(path) + "': " + reason);
}

std::string file_name(std::string_view verb, std::string_view path, const Site* site) {
  if (path.find('\0') != std::string_view::npos) {
    errno = EINVAL;
    fail_file(verb, path, site);
  }
  return std::string(path);
}

std::string_view without_line_end(std::string_view line) {
  if (line.ends_with('\n')) line.remove_suffix(line.ends_with("\r\n") ? 2 : 1);
  return line;
}

void write_output(std::string_view text, bool ends_line, const Site* site) {
  if (!put_output(text, ends_line))
    end_with_error(site, std::string("cannot write to standard output: ") + std::strerror(errno));
}

std::optional<std::string> read_line(const Site* site) {
  const StreamLock lock(stdin);
  return input().fill(site) ? std::optional(take_line(input().unread)) : std::nullopt;
}

std::string read_file(std::string_view path, const Site* site) {
  const Descriptor file(open(file_name("read", path, site).c_str(), O_RDONLY | O_CLOEXEC));
  if (file.number() < 0) fail_file("read", path, site);
  std::string contents;
  char chunk[1 << 16];
  while (const ssize_t count = read(file.number(), chunk, sizeof chunk)) {
    if (count < 0 && errno != EINTR) fail_file("read", path, site);
    check_interrupt();
    if (count > 0) contents.append(chunk, static_cast<size_t>(count));
    if (contents.size() > largest_file) {
      errno = EFBIG;
      fail_file("read", path, site);
    }
  }
  return contents;
}

std::string read_file_text(std::string_view path, const Site* site) {
  if (descriptor_named(file_name("read", path, site)) == STDIN_FILENO) return read_rest_of_input(site);
  return Decoder("'" + std::string(path) + "'").decode(read_file(path, site), site);
}

Vector* read_file_lines(std::string_view path, const Site* site) {
  const std::string text = read_file_text(path, site);
  Vector* lines = make_vector();
  for (std::string_view rest = text; !rest.empty();) push(lines, box(make_string(without_line_end(take_line(rest)))));
  return lines;
}

void write_file(std::string_view path, std::string_view contents, const Site* site) {
  const std::string name = file_name("write", path, site);
  if (descriptor_named(name)) return append_to_file(path, contents, site);
  const Replacement replacement = replace_file(name, contents);
  if (replacement == Replacement::Done) return;
  if (replacement == Replacement::Failed || !write_in_place(name, O_TRUNC, contents)) fail_file("write", path, site);
}

void append_to_file(std::string_view path, std::string_view contents, const Site* site) {
  const std::string name = file_name("write", path, site);
  const std::optional<int> stream = descriptor_named(name);
  if (!(stream ? write_in_order(*stream, contents) : write_in_place(name, O_APPEND, contents)))
    fail_file("write", path, site);
}

}  // namespace ta::rt

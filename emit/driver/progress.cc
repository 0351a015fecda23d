// Carriage returns and spaces do all the drawing, so any terminal will do.
#include "emit/driver/progress.h"

#include <sys/ioctl.h>
#include <unistd.h>

#include "emit/driver/job_slots.h"
#include "lex/stream/file.h"
#include "lex/stream/fmt.h"

namespace ta::driver {
namespace {

constexpr std::chrono::seconds quiet_time{2};

bool is_in_background() {
  const pid_t foreground = tcgetpgrp(STDERR_FILENO);
  return foreground > 0 && foreground != getpgrp();
}

// A line that has wrapped cannot be erased.
size_t longest_line() {
  winsize size{};
  return ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col - 1 : std::string::npos;
}

}  // namespace

bool Progress::has_terminal() { return isatty(STDERR_FILENO) != 0 && !is_under_parallel_make(); }

int Progress::refresh() {
  using namespace std::chrono;
  if (!is_enabled_) return -1;
  const Clock::duration elapsed = Clock::now() - start_;
  const seconds whole = floor<seconds>(elapsed);
  const std::string line = fmt::format("tacc: {} ({} s)", activity_, whole.count()).substr(0, longest_line());
  if (is_in_background()) {
    shown_.clear();
  } else if (whole >= quiet_time && line != shown_) {
    if (line.size() < shown_.size()) erase();
    write_messages('\r' + line);
    shown_ = line;
  }
  return static_cast<int>(ceil<milliseconds>(whole + 1s - elapsed).count());
}

void Progress::erase() {
  if (!shown_.empty()) write_messages(fmt::format("\r{:{}}\r", "", shown_.size()));
  shown_.clear();
}

}  // namespace ta::driver

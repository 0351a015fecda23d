#include "rt/core/process.h"

#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <cstring>

#include "rt/core/thread.h"

namespace ta::rt {
namespace {

std::span<char*> process_arguments;

[[noreturn]] void leave(int status) {
  // Destroying globals under a running thread could crash it.
  if (threads_running()) _exit(status);
  std::exit(status);
}

void report(const Site* site, const char* severity, std::string_view message) {
  std::fflush(stdout);
  if (site != nullptr) {
    std::fprintf(stderr, "%s:%u:%u: %s: ", site->file, site->line, site->column, severity);
  } else {
    std::fprintf(stderr, "%s: %s: ", program_invocation_short_name, severity);
  }
  std::fwrite(message.data(), 1, message.size(), stderr);
  std::fputc('\n', stderr);
}

}  // namespace

void set_arguments(std::span<char*> arguments) { process_arguments = arguments; }

std::span<char*> arguments() { return process_arguments; }

void end_process(int status) {
  flockfile(stdout);  // for good: no other thread starts a line that it cannot finish
  if (std::fflush(stdout) != 0 || std::ferror(stdout) != 0) {
    char message[128];
    std::snprintf(message, sizeof message, "cannot write to standard output: %s", std::strerror(errno));
    end_with_error(nullptr, message);
  }
  // A thread that waits for input holds a lock that this would wait for.
  if (!threads_running() && std::fflush(nullptr) != 0)
    end_with_error(nullptr, "cannot finish writing a file that was left open");
  leave(status);
}

void warn(const Site* site, std::string_view message) { report(site, "warning", message); }

void end_with_error(const Site* site, std::string_view message) {
  flockfile(stdout);
  report(site, "error", message);
  leave(1);
}

}  // namespace ta::rt

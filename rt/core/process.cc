#include "rt/core/process.h"

#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <cstring>

#include "rt/core/streams.h"
#include "rt/core/thread.h"

namespace ta::rt {
namespace {

std::span<char*> process_arguments;

[[noreturn]] void leave(int status) {
  // Destroying globals under a running thread could crash it.
  if (threads_running()) _exit(status);
  std::exit(status);
}

std::string program_name() {
  const std::string_view path = process_arguments.empty() ? program_invocation_name : process_arguments.front();
  return std::string(path.substr(path.rfind('/') + 1));
}

void report(const Site* site, const char* severity, std::string_view message) {
  const std::string place = site != nullptr ? location_of(*site) : program_name();
  write_in_order(STDERR_FILENO, place + ": " + severity + ": " + std::string(message) + '\n');
}

}  // namespace

std::string location_of(const Site& site) {
  return site.file + (':' + std::to_string(site.line)) + ':' + std::to_string(site.column);
}

void set_arguments(std::span<char*> arguments) { process_arguments = arguments; }

std::span<char*> arguments() { return process_arguments; }

void end_process(int status) {
  flockfile(stdout);  // for good: no other thread starts a line that it cannot finish
  if (!flush_output() || std::ferror(stdout) != 0) {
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

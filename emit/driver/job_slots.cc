#include "emit/driver/job_slots.h"

#include <fcntl.h>
#include <sched.h>
#include <sys/stat.h>

#include <cstdint>

#include "emit/driver/words.h"
#include "lex/stream/environment.h"
#include "lex/stream/file.h"

namespace ta::driver {
namespace {

// The options in MAKEFLAGS, without the variables that follow them. A backslash escapes the next character.
Words make_options() {
  Words options(1);
  const std::string_view flags = environment("MAKEFLAGS");
  for (size_t at = 0; at < flags.size(); ++at) {
    if (flags[at] == ' ') {
      if (options.back() == "--") break;
      options.emplace_back();
    } else {
      if (flags[at] == '\\' && at + 1 < flags.size()) ++at;
      options.back() += flags[at];
    }
  }
  return options;
}

// `fifo:PATH`, or the descriptors of a pipe as `READ,WRITE`.
std::optional<std::string> jobserver_address() {
  std::optional<std::string> address;
  for (const std::string& option : make_options()) {
    if (option.starts_with("--jobserver-auth=") || option.starts_with("--jobserver-fds="))
      address = option.substr(option.find('=') + 1);
  }
  return address;
}

// It is opened anew, since a descriptor that others share must not be made non-blocking.
Descriptor open_pipe(const std::string& path) {
  struct stat status {};
  if (stat(path.c_str(), &status) != 0 || !S_ISFIFO(status.st_mode)) return {};
  return Descriptor(open(path.c_str(), O_RDWR | O_NONBLOCK | O_CLOEXEC));
}

// Make closes the pipe for a recipe that has no `+`, and its numbers may since have gone to other files.
Descriptor open_jobserver(const std::string& address) {
  constexpr std::string_view fifo = "fifo:";
  if (address.starts_with(fifo)) return open_pipe(address.substr(fifo.size()));
  Words ends = split(address, ",");
  for (std::string& end : ends) end.insert(0, "/proc/self/fd/");
  return ends.size() == 2 && identify_file(ends[0]) == identify_file(ends[1]) ? open_pipe(ends[0]) : Descriptor();
}

size_t count_cores() {
  cpu_set_t usable;
  return sched_getaffinity(0, sizeof usable, &usable) == 0 ? CPU_COUNT(&usable) : sysconf(_SC_NPROCESSORS_ONLN);
}

}  // namespace

bool is_under_parallel_make() { return jobserver_address().has_value(); }

JobSlots::JobSlots(std::optional<size_t> most) {
  const std::optional<std::string> address = jobserver_address();
  if (address) server_ = open_jobserver(*address);
  // A make that keeps its jobserver from us is using the cores itself.
  most_ = most.value_or(server_.number() >= 0 ? SIZE_MAX : address ? 1 : count_cores());
}

JobSlots::~JobSlots() {
  while (taken_ > 0) give_back();
}

bool JobSlots::take() {
  if (taken_ == most_) return false;
  if (taken_ > 0 && server_.number() >= 0) {
    char token = 0;
    if (read(server_.number(), &token, 1) != 1) return false;
    tokens_ += token;
  }
  ++taken_;
  return true;
}

void JobSlots::give_back() {
  --taken_;
  if (tokens_.empty()) return;
  // The pipe had room for it, and we are one of its readers.
  [[maybe_unused]] const ssize_t written = write(server_.number(), &tokens_.back(), 1);
  tokens_.pop_back();
}

}  // namespace ta::driver

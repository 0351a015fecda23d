#include "emit/driver/workspace.h"

#include <fcntl.h>
#include <ftw.h>
#include <poll.h>
#include <spawn.h>
#include <sys/mman.h>
#include <sys/signalfd.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <filesystem>
#include <utility>

#include "emit/driver/descriptor.h"
#include "lex/stream/environment.h"
#include "lex/stream/failure.h"
#include "lex/stream/file.h"
#include "lex/stream/fmt.h"
#include "lex/stream/text.h"

namespace ta::driver {
namespace {

constexpr size_t most_product_mebibytes = 4096;

[[noreturn]] void fail(std::string_view action, int error) {
  throw Failure(fmt::format("cannot {}: {}", action, std::strerror(error)));
}

struct Pipe {
  Descriptor read_end;
  Descriptor write_end;
};

Pipe make_pipe() {
  std::array<int, 2> ends{};
  if (pipe2(ends.data(), O_CLOEXEC) != 0) fail("make a pipe", errno);
  return {Descriptor(ends[0]), Descriptor(ends[1])};
}

// As exec takes them. They point into `words`.
std::vector<char*> pointers_to(const Words& words) {
  std::vector<char*> pointers;
  for (const std::string& word : words) pointers.push_back(const_cast<char*>(word.c_str()));
  pointers.push_back(nullptr);
  return pointers;
}

// Our environment, with `settings`, each NAME=VALUE, in place of those of the same names.
Words environment_with(const Words& settings) {
  Words environment = settings;
  for (char** entry = environ; *entry != nullptr; ++entry) {
    const std::string_view name(*entry, std::strcspn(*entry, "="));
    bool replaced = false;
    for (const std::string& setting : settings) replaced |= setting.substr(0, setting.find('=')) == name;
    if (!replaced) environment.emplace_back(*entry);
  }
  return environment;
}

bool is_ignored(int signal) {
  struct sigaction action {};
  return sigaction(signal, nullptr, &action) == 0 && action.sa_handler == SIG_IGN;
}

void remove_tree(const std::string& folder) {
  constexpr int most_open_folders = 8;
  const auto remove_entry = [](const char* path, const struct stat*, int, FTW*) {
    std::remove(path);
    return 0;
  };
  nftw(folder.c_str(), remove_entry, most_open_folders, FTW_DEPTH | FTW_PHYS);
}

std::string log_name(size_t job) { return fmt::format("log{}", job); }

}  // namespace

// The making of one child.
class Workspace::Launch {
 public:
  explicit Launch(Workspace& workspace) : workspace_(workspace) {
    posix_spawn_file_actions_init(&actions_);
    posix_spawnattr_init(&attributes_);
  }
  Launch(const Launch&) = delete;
  Launch& operator=(const Launch&) = delete;
  ~Launch() {
    posix_spawnattr_destroy(&attributes_);
    posix_spawn_file_actions_destroy(&actions_);
  }

  void connect(int target, int source) {
    if (source >= 0) posix_spawn_file_actions_adddup2(&actions_, source, target);
  }
  void open(int target, const std::string& path, int flags) {
    posix_spawn_file_actions_addopen(&actions_, target, path.c_str(), flags, S_IRUSR | S_IWUSR);
  }

  // A process group lets us end the child's own children too, but cannot read the terminal.
  void start(const Words& command, size_t number, const Words& settings, bool leads_group) {
    sigset_t ending;
    sigemptyset(&ending);
    sigaddset(&ending, SIGTERM);
    posix_spawnattr_setsigdefault(&attributes_, &ending);
    posix_spawnattr_setsigmask(&attributes_, &workspace_.held_before_);
    posix_spawnattr_setflags(
        &attributes_, POSIX_SPAWN_SETSIGDEF | POSIX_SPAWN_SETSIGMASK | (leads_group ? POSIX_SPAWN_SETPGROUP : 0));
    pid_t id = 0;
    const int error = posix_spawnp(&id, command.front().c_str(), &actions_, &attributes_, pointers_to(command).data(),
                                   pointers_to(environment_with(settings)).data());
    if (error != 0) fail(fmt::format("run '{}'", printable(command.front())), error);
    workspace_.children_.push_back({id, number, leads_group});
  }

 private:
  Workspace& workspace_;
  posix_spawn_file_actions_t actions_{};
  posix_spawnattr_t attributes_{};
};

std::string describe(Outcome outcome) {
  if (outcome.signal == 0) return fmt::format("exit status {}", outcome.status);
  return fmt::format("signal {} ({})", outcome.signal, strsignal(outcome.signal));
}

Workspace::Workspace(bool verbose) : verbose_(verbose) {
  std::signal(SIGCHLD, SIG_DFL);  // If our parent ignored it, our children would leave no status.
  sigemptyset(&awaited_);
  for (const int signal : {SIGCHLD, SIGINT, SIGQUIT, SIGTERM, SIGHUP, SIGPIPE}) {
    if (!is_ignored(signal)) sigaddset(&awaited_, signal);
  }
  sigprocmask(SIG_BLOCK, &awaited_, &held_before_);

  const std::string_view parent = environment("TMPDIR").empty() ? "/tmp" : environment("TMPDIR");
  folder_ = fmt::format("{}{}/tacc-XXXXXX", parent.starts_with('/') ? "" : "./", parent);
  if (mkdtemp(folder_.data()) == nullptr) {
    const int error = errno;
    sigprocmask(SIG_SETMASK, &held_before_, nullptr);
    fail(fmt::format("make a temporary folder in '{}'", printable(parent)), error);
  }
}

Workspace::~Workspace() {
  progress_.erase();
  for (const Child& child : children_) kill(child.leads_group ? -child.id : child.id, SIGTERM);
  for (const Child& child : children_) waitpid(child.id, nullptr, 0);
  remove_tree(folder_);
  sigprocmask(SIG_SETMASK, &held_before_, nullptr);
}

std::string Workspace::path(std::string_view name) const { return fmt::format("{}/{}", folder_, name); }

// A compiler cache may have made the path a relative one.
bool Workspace::holds(const std::string& file) const {
  std::error_code ignored;
  const auto real = [&](const std::string& path) { return std::filesystem::weakly_canonical(path, ignored).native(); };
  return real(file).starts_with(real(folder_) + '/');
}

void Workspace::report(std::string_view messages) {
  write_messages(messages);
  if (kept_messages_) *kept_messages_ += messages;
}

void Workspace::show(const std::string& command) {
  progress_.erase();
  write_messages(command + '\n');
}

void Workspace::rename_after(std::string_view content) {
  std::string name = fmt::format("{}/tacc-{}-{:016x}", folder_.substr(0, folder_.rfind('/')), getuid(),
                                 std::hash<std::string_view>()(content));
  if (renameat2(AT_FDCWD, folder_.c_str(), AT_FDCWD, name.c_str(), RENAME_NOREPLACE) != 0) return;
  if (verbose_) show(shell_line({"mv", folder_, name}));
  folder_ = std::move(name);
}

std::vector<Outcome> Workspace::run_pipeline(std::span<const Words> commands, const std::string& input) {
  if (verbose_) {
    std::string line;
    for (const Words& command : commands) line.append(line.empty() ? "" : " | ").append(shell_line(command));
    show(line);
  }
  const std::string log = path("messages");
  Descriptor upstream;
  for (const Words& command : commands) {
    Pipe pipe = &command == &commands.back() ? Pipe{} : make_pipe();
    Launch launch(*this);
    if (&command == &commands.front() && !input.empty()) launch.open(STDIN_FILENO, input, O_RDONLY);
    launch.connect(STDIN_FILENO, upstream.number());
    launch.connect(STDOUT_FILENO, pipe.write_end.number());
    if (relays_messages()) launch.open(STDERR_FILENO, log, O_WRONLY | O_CREAT | O_APPEND);
    launch.start(command, &command - commands.data(), {}, /*leads_group=*/false);
    upstream = std::move(pipe.read_end);
  }
  std::vector<Outcome> outcomes(commands.size());
  while (!children_.empty()) {
    if (const std::optional<EndedJob> ended = wait_for_child()) outcomes[ended->number] = ended->outcome;
  }
  if (relays_messages()) {
    report(read_product(log));
    unlink(log.c_str());
  }
  return outcomes;
}

LoggedOutcome Workspace::run_logged(const Words& command) {
  start_job(command, 0);
  return wait_for_job();
}

void Workspace::start_job(const Words& command, size_t number) {
  if (verbose_) show(shell_line(command));
  Launch launch(*this);
  launch.open(STDIN_FILENO, "/dev/null", O_RDONLY);
  launch.open(STDOUT_FILENO, path(log_name(number)), O_WRONLY | O_CREAT | O_TRUNC);
  launch.connect(STDERR_FILENO, STDOUT_FILENO);
  launch.start(command, number, {"TMPDIR=" + folder_, "LC_ALL=C"}, /*leads_group=*/true);
}

LoggedOutcome Workspace::wait_for_job() {
  while (true) {
    if (std::optional<EndedJob> ended = wait_for_job_or(-1)) return std::move(ended->outcome);
  }
}

std::optional<EndedJob> Workspace::wait_for_job_or(int descriptor) {
  std::optional<EndedJob> ended = wait_for_child(descriptor);
  if (ended) ended->outcome.messages = read_product(path(log_name(ended->number)));
  return ended;
}

std::optional<EndedJob> Workspace::wait_for_child(int descriptor) {
  do {
    for (auto child = children_.begin(); child != children_.end(); ++child) {
      int report = 0;
      if (waitpid(child->id, &report, WNOHANG) == 0) continue;
      const size_t number = child->number;
      children_.erase(child);
      progress_.erase();
      const Outcome outcome =
          WIFSIGNALED(report) ? Outcome{.signal = WTERMSIG(report)} : Outcome{.status = WEXITSTATUS(report)};
      return EndedJob{number, {outcome, ""}};
    }
  } while (!await(descriptor));
  return std::nullopt;
}

// Sleeps until there may be something to do, and says whether `descriptor` is readable.
bool Workspace::await(int descriptor) {
  const Descriptor signals(signalfd(-1, &awaited_, SFD_CLOEXEC));
  if (signals.number() < 0) fail("wait for a command", errno);
  std::array<pollfd, 2> watched = {{{signals.number(), POLLIN, 0}, {descriptor, POLLIN, 0}}};
  poll(watched.data(), watched.size(), progress_.refresh());
  const timespec at_once{};
  if (const int signal = sigtimedwait(&awaited_, nullptr, &at_once); signal > 0 && signal != SIGCHLD) {
    raise(signal);  // Pending again, until the destructor is done.
    throw SilentFailure();
  }
  return watched[1].revents != 0;
}

std::string read_product(const std::string& path) { return InputFile(path).read_all(most_product_mebibytes); }

std::string file_in_memory(std::string_view bytes, bool is_inherited) {
  const int memory = memfd_create("program", is_inherited ? 0 : MFD_CLOEXEC);
  if (memory < 0) fail("run the program", errno);
  for (size_t done = 0; done < bytes.size();) {
    const ssize_t size = pwrite(memory, bytes.data() + done, bytes.size() - done, static_cast<off_t>(done));
    if (size < 0) fail("run the program", errno);
    done += size;
  }
  return fmt::format("/proc/self/fd/{}", memory);
}

void become(const std::string& executable, const Words& command) {
  execv(executable.c_str(), pointers_to(command).data());
  fail("run the program", errno);
}

}  // namespace ta::driver

// The temporary folder and the child processes of one build, none of which may outlive it.
//
// While a Workspace exists, Ctrl-C and its kin are held back. If one comes while children run, the wait throws; the
// destructor ends the children, removes the folder, and only then lets the signal end tacc as it would have.
#pragma once

#include <sys/types.h>

#include <csignal>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "emit/driver/progress.h"
#include "emit/driver/words.h"

namespace ta::driver {

// How a process ended.
struct Outcome {
  int status = 0;
  int signal = 0;  // If not 0, it was killed and has no status.

  bool succeeded() const { return status == 0 && signal == 0; }
};

// "exit status 3", "signal 9 (Killed)".
std::string describe(Outcome outcome);

struct LoggedOutcome : Outcome {
  std::string messages;  // Stdout and stderr together.
};

struct EndedJob {
  size_t number;
  LoggedOutcome outcome;
};

class Workspace {
 public:
  // With `verbose`, each command is shown on stderr.
  explicit Workspace(bool verbose);
  Workspace(const Workspace&) = delete;
  Workspace& operator=(const Workspace&) = delete;
  ~Workspace();

  std::string path(std::string_view name) const;
  bool holds(const std::string& file) const;

  // It is on the screen only while children run.
  Progress& progress() { return progress_; }

  // Writes to stderr. After `keep_messages`, all that comes this way is kept.
  void report(std::string_view messages);
  void keep_messages() { kept_messages_.emplace(); }
  // Whether those of a pipeline come this way too, when it ends.
  bool relays_messages() const { return kept_messages_ || progress_.is_enabled(); }
  const std::optional<std::string>& kept_messages() const { return kept_messages_; }

  // Gives the folder a name that depends on `content` alone, unless that is taken. A compiler cache counts a source's
  // path as part of it.
  void rename_after(std::string_view content);

  // Runs the commands at once, each one's stdout joined to the next one's stdin. The first reads the file `input`,
  // or our stdin if that is empty. All of these throw a Failure if a command cannot be started.
  std::vector<Outcome> run_pipeline(std::span<const Words> commands, const std::string& input);

  // Runs a command that may have children and temporary files of its own. Its messages are in English.
  LoggedOutcome run_logged(const Words& command);

  // The same for several at once, each with a number of its own. The second wait gives nothing if `descriptor`
  // becomes readable before a job ends.
  void start_job(const Words& command, size_t number);
  LoggedOutcome wait_for_job();
  std::optional<EndedJob> wait_for_job_or(int descriptor);

 private:
  class Launch;
  struct Child {
    pid_t id;
    size_t number;
    bool leads_group;
  };

  std::optional<EndedJob> wait_for_child(int descriptor = -1);
  bool await(int descriptor);
  void show(const std::string& command);

  bool verbose_;
  std::string folder_;
  std::optional<std::string> kept_messages_;
  Progress progress_;
  std::vector<Child> children_;
  sigset_t awaited_{};
  sigset_t held_before_{};
};

// The content of a file that a child has made.
std::string read_product(const std::string& path);

// The path of a new file that lasts as long as this process; and, if it is inherited, the program that it becomes.
std::string file_in_memory(std::string_view bytes, bool is_inherited);

// Replaces this process. `command` is the executable's argv.
[[noreturn]] void become(const std::string& executable, const Words& command);

}  // namespace ta::driver

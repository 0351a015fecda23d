#include "emit/driver/cache.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <charconv>
#include <csignal>
#include <filesystem>
#include <tuple>

#include "emit/driver/flags.h"
#include "emit/driver/workspace.h"
#include "lex/stream/environment.h"
#include "lex/stream/failure.h"
#include "lex/stream/file.h"
#include "lex/stream/fmt.h"

namespace ta::driver {
namespace {

namespace fs = std::filesystem;

constexpr uintmax_t most_bytes = uintmax_t{256} << 20;
constexpr std::string_view end_of_path("\0", 1);

// What another user can write to is no place to run programs from.
std::string find_folder() {
  const std::string_view base = environment("XDG_CACHE_HOME");
  const std::string_view home = environment("HOME");
  if (!base.starts_with('/') && !home.starts_with('/')) return "";
  const std::string parent = base.starts_with('/') ? std::string(base) : fmt::format("{}/.cache", home);
  std::string folder = parent + "/tacc";
  std::error_code ignored;
  fs::create_directories(parent, ignored);
  mkdir(folder.c_str(), S_IRWXU);
  struct stat status {};
  const bool is_ours = stat(folder.c_str(), &status) == 0 && S_ISDIR(status.st_mode) && status.st_uid == geteuid() &&
                       (status.st_mode & (S_IWGRP | S_IWOTH)) == 0;
  return is_ours ? folder : "";
}

// The files are too large to read for each run, but none can come, go or change without its stamp changing.
std::string stamp_of(const std::string& path) {
  struct stat status {};
  if (stat(path.c_str(), &status) != 0) return "";
  return fmt::format("{} {} {} {}.{}\n", path, status.st_ino, status.st_size, status.st_ctim.tv_sec,
                     status.st_ctim.tv_nsec);
}

std::string stamp_of(const Words& paths) {
  std::string stamp;
  for (const std::string& path : paths) stamp += stamp_of(path);
  return stamp;
}

bool has_changed_since(const std::string& path, timespec time) {
  struct stat status {};
  return stat(path.c_str(), &status) == 0 &&
         std::tie(status.st_ctim.tv_sec, status.st_ctim.tv_nsec) >= std::tie(time.tv_sec, time.tv_nsec);
}

// Any word of CXX may be a program, and any program a wrapper of the next one of its name.
std::string stamp_of_compiler() {
  std::string stamp;
  for (const std::string& word : cxx_command()) {
    if (word.find('/') != std::string::npos) stamp += stamp_of(word);
    for (const std::string& folder : split(environment("PATH"), ":"))
      stamp += stamp_of(fmt::format("{}/{}", folder, word));
  }
  return stamp;
}

std::string stamp_of_product(const Installation& installation) {
  std::string stamp = stamp_of(installation.tool("tacc"));
  for (const StageInfo& stage : stages) stamp += stamp_of(installation.tool(stage.tool));
  return stamp;
}

// All that the command line and the environment say about how to build.
std::string describe_settings(const Request& request) {
  std::string text = fmt::format("{} {} {} {} {} {} {}\n", request.goal == Form::Executable, request.level,
                                 request.debug, request.link_statically, request.action == Action::Test,
                                 request.style.colour, request.style.format == DiagnosticFormat::Json);
  for (const Words& words :
       {cxx_command(), request.files, request.import_folders, request.library_folders, request.libraries})
    text += shell_line(words) + '\n';
  for (const char* name :
       {"CPATH", "CPLUS_INCLUDE_PATH", "LIBRARY_PATH", "LD_RUN_PATH", "COMPILER_PATH", "GCC_EXEC_PREFIX"})
    text += shell_line({std::string(environment(name))}) + '\n';
  std::error_code ignored;
  return request.debug ? text + fs::current_path(ignored).native() : text;
}

// An entry is a row of fields, each after its size, so one that has been cut short shows.
constexpr size_t size_digits = 20;

std::string as_field(std::string_view bytes) { return fmt::format("{:0{}}{}", bytes.size(), size_digits, bytes); }

std::string_view take_field(std::string_view& entry) {
  size_t size = SIZE_MAX;
  if (entry.size() >= size_digits) std::from_chars(entry.data(), entry.data() + size_digits, size);
  if (size == SIZE_MAX || size > entry.size() - size_digits) throw Failure("a damaged entry");
  const std::string_view field = entry.substr(size_digits, size);
  entry.remove_prefix(size_digits + size);
  return field;
}

void trim(const std::string& folder) {
  std::vector<std::tuple<fs::file_time_type, uintmax_t, fs::path>> entries;
  std::error_code error;
  for (fs::directory_iterator entry(folder, error); !error && entry != fs::directory_iterator();
       entry.increment(error)) {
    std::error_code gone;
    const uintmax_t size = entry->file_size(gone);
    if (!gone) entries.emplace_back(entry->last_write_time(gone), size, entry->path());
  }
  std::sort(entries.rbegin(), entries.rend());
  uintmax_t total = 0;
  for (const auto& [used, size, path] : entries) {
    if ((total += size) > most_bytes) fs::remove(path, error);
  }
}

}  // namespace

CacheEntry::CacheEntry(const Request& request, const Installation& installation, std::string_view stream)
    : key_(as_field(describe_settings(request)) + as_field(stamp_of_compiler() + stamp_of_product(installation)) +
           as_field(stream)),
      folder_(find_folder()),
      path_(fmt::format("{}/{:016x}", folder_, std::hash<std::string>()(key_))) {
  clock_gettime(CLOCK_REALTIME, &made_);
}

std::optional<KeptBuild> CacheEntry::read() const {
  if (folder_.empty()) return std::nullopt;
  try {
    const std::string entry = read_product(path_);
    std::string_view rest = entry;
    if (take_field(rest) != key_) return std::nullopt;
    const Words witnesses = split(take_field(rest), end_of_path);
    if (take_field(rest) != stamp_of(witnesses)) return std::nullopt;
    KeptBuild build{std::string(take_field(rest)), std::string(take_field(rest))};
    utimensat(AT_FDCWD, path_.c_str(), nullptr, 0);
    return build;
  } catch (const Failure&) {
    return std::nullopt;
  }
}

void CacheEntry::write(const KeptBuild& build, const Words& witnesses) const {
  if (folder_.empty()) return;
  const std::string stamps = stamp_of(witnesses);
  std::string paths;
  for (const std::string& path : witnesses) {
    if (has_changed_since(path, made_)) return;
    paths.append(path).append(end_of_path);
  }
  const auto before = std::signal(SIGXFSZ, SIG_IGN);
  try {
    write_file(path_, as_field(key_) + as_field(paths) + as_field(stamps) + as_field(build.product) +
                          as_field(build.messages));
  } catch (const Failure&) {
    // The next run builds the program again.
  }
  std::signal(SIGXFSZ, before);
  trim(folder_);
}

}  // namespace ta::driver

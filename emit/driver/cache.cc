#include "emit/driver/cache.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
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

// A tool is too large to read for each run, but cannot change without this changing.
std::string stamp_of(const std::string& path) {
  struct stat status {};
  if (stat(path.c_str(), &status) != 0) return "";
  return fmt::format("{} {} {} {}.{}\n", path, status.st_ino, status.st_size, status.st_ctim.tv_sec,
                     status.st_ctim.tv_nsec);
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
  std::string stamp = stamp_of(installation.tool("tacc")) + stamp_of(installation.runtime_library());
  // The only runtime that is all header, and so has no part in the library.
  stamp += stamp_of(installation.include_root() + "/rt/tangoflex/library.h");
  for (const StageInfo& stage : stages) stamp += stamp_of(installation.tool(stage.tool));
  return stamp;
}

// It ends an entry, which shows that nothing has cut it short.
std::string trailer_for(size_t size) { return fmt::format("{:020}", size); }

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

bool CacheEntry::can_hold(const Request& request, const Inputs& inputs) {
  return !request.verbose && inputs.first_step == Form::Tokens && !inputs.program.empty() && inputs.objects.empty() &&
         request.libraries.empty() && request.library_folders.empty();
}

CacheEntry::CacheEntry(const Request& request, const Installation& installation, std::string_view tokens)
    : key_(fmt::format("{} {} {} {} {}\n{}{}{}\n", request.level, request.debug, request.link_statically,
                       request.action == Action::Test, shell_line(cxx_command()), stamp_of_compiler(),
                       stamp_of_product(installation), tokens.size())),
      folder_(find_folder()) {
  key_ += tokens;
  path_ = fmt::format("{}/{:016x}", folder_, std::hash<std::string>()(key_));
}

std::optional<std::string> CacheEntry::read() const {
  if (folder_.empty()) return std::nullopt;
  try {
    const std::string entry = read_product(path_);
    const size_t overhead = key_.size() + trailer_for(0).size();
    if (entry.size() < overhead || !entry.starts_with(key_) || !entry.ends_with(trailer_for(entry.size() - overhead)))
      return std::nullopt;
    utimensat(AT_FDCWD, path_.c_str(), nullptr, 0);
    return entry.substr(key_.size(), entry.size() - overhead);
  } catch (const Failure&) {
    return std::nullopt;
  }
}

void CacheEntry::write(std::string_view executable) const {
  if (folder_.empty()) return;
  const auto before = std::signal(SIGXFSZ, SIG_IGN);
  try {
    write_file(path_, fmt::format("{}{}{}", key_, executable, trailer_for(executable.size())));
  } catch (const Failure&) {
    // The next run builds the program again.
  }
  std::signal(SIGXFSZ, before);
  trim(folder_);
}

}  // namespace ta::driver

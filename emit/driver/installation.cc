#include "emit/driver/installation.h"

#include <unistd.h>

#include <array>
#include <cerrno>
#include <climits>
#include <cstdlib>
#include <cstring>

#include "lex/stream/failure.h"
#include "lex/stream/fmt.h"
#include "lex/stream/text.h"

namespace ta::driver {
namespace {

std::string parent_of(std::string_view path) { return std::string(path.substr(0, path.rfind('/'))); }

std::string own_path() {
  std::array<char, PATH_MAX> path{};
  if (realpath("/proc/self/exe", path.data()) == nullptr) {
    throw Failure(fmt::format("cannot find where tacc is installed: /proc/self/exe: {}", std::strerror(errno)));
  }
  return path.data();
}

std::string existing(std::string path) {
  if (access(path.c_str(), F_OK) != 0) {
    throw Failure(fmt::format("the installation is incomplete: '{}' is missing", printable(path)));
  }
  return path;
}

}  // namespace

Installation::Installation() : tools_(parent_of(own_path())), prefix_(parent_of(tools_)) {}

std::string Installation::tool(std::string_view name) const { return existing(fmt::format("{}/{}", tools_, name)); }

std::string Installation::runtime_library() const { return existing(prefix_ + "/" TA_LIBRARY_FOLDER "/libta-rt.a"); }

std::string Installation::include_root() const { return existing(prefix_ + "/" TA_INCLUDE_FOLDER "/tacc"); }

}  // namespace ta::driver

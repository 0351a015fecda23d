// The executables that `tacc run` has built, in $XDG_CACHE_HOME/tacc.
//
// An entry is one file that holds its whole key, and appears by a rename; so runs need no lock, and no two programs
// can be mistaken for each other. The cache is only a saving: whatever goes wrong with it is a miss.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "emit/driver/inputs.h"
#include "emit/driver/installation.h"
#include "emit/driver/request.h"

namespace ta::driver {

class CacheEntry {
 public:
  // Whether the tokens and the request are all that the executable depends on, but for the tools.
  static bool can_hold(const Request& request, const Inputs& inputs);

  // The token stream has the name and the text of every source.
  CacheEntry(const Request& request, const Installation& installation, std::string_view tokens);

  std::optional<std::string> read() const;

  // Also drops the entries that have gone unused the longest, if the cache has outgrown its limit.
  void write(std::string_view executable) const;

 private:
  std::string key_;
  std::string folder_;  // Empty if there is none that can be trusted.
  std::string path_;
};

}  // namespace ta::driver

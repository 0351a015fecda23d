// The programs that `tacc run` has built, in $XDG_CACHE_HOME/tacc.
//
// An entry is one file that holds its whole key, and appears by a rename; so runs need no lock, and no two programs
// can be mistaken for each other. The key is what is known before a build. What only the build can tell is a list of
// witnesses (see witnesses.h), which must be as they were. The cache is only a saving: whatever goes wrong is a miss.
#pragma once

#include <ctime>
#include <optional>
#include <string>
#include <string_view>

#include "emit/driver/installation.h"
#include "emit/driver/request.h"
#include "emit/driver/words.h"

namespace ta::driver {

struct KeptBuild {
  std::string product;   // An executable, or IR.
  std::string messages;  // Its warnings, as they were shown.
};

class CacheEntry {
 public:
  // The stream has the name and the text of every source. Make the entry before the build starts.
  CacheEntry(const Request& request, const Installation& installation, std::string_view stream);

  std::optional<KeptBuild> read() const;

  // Keeps nothing if a witness has changed since the entry was made, as the build may have seen either state. Also
  // drops the entries that have gone unused the longest, if the cache has outgrown its limit.
  void write(const KeptBuild& build, const Words& witnesses) const;

 private:
  std::string key_;
  std::string folder_;  // Empty if there is none that can be trusted.
  std::string path_;
  timespec made_{};  // Files have a coarser clock, but no tool reads one within a tick of this.
};

}  // namespace ta::driver

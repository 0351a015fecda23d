// Where the other parts of the product are. They are found from tacc's own path, so a prefix may be moved; the build
// folder has the layout of a prefix.
#pragma once

#include <string>
#include <string_view>

namespace ta::driver {

class Installation {
 public:
  Installation();

  // Each throws a Failure if its part is missing.
  std::string tool(std::string_view name) const;
  std::string runtime_library() const;
  std::string include_root() const;

 private:
  std::string tools_;
  std::string prefix_;
};

}  // namespace ta::driver

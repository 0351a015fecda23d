// Sorts the files on the command line by where they join the build.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "emit/driver/request.h"

namespace ta::driver {

struct Inputs {
  // The source files of the program, or its one saved stream; or nothing, if there is only linking to do.
  std::vector<std::string> program;
  Form first_step = Form::Tokens;
  // A stream that came through a pipe, which had to be read to learn its kind.
  std::optional<std::string> piped_stream;
  std::vector<std::string> objects;
};

bool is_for_linker(std::string_view path);

// Throws UsageError if the files cannot together lead to the request's goal.
Inputs sort_inputs(const Request& request);

}  // namespace ta::driver

// The second half of a build: the C++ compiler, and whose fault it is when that fails. Emitted code that does not
// compile or link is a bug of ours, unless the user has brought in code that we cannot check. Likewise a warning is
// passed on only if it can be about that code.
#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "emit/driver/inputs.h"
#include "emit/driver/installation.h"
#include "emit/driver/request.h"
#include "emit/driver/workspace.h"
#include "lex/stream/failure.h"

namespace ta::driver {

// Which of the files that a build reads are wanted in its `Product`.
enum class Listing : uint8_t { Nothing, UsersHeaders, Everything };

struct Product {
  std::string path;
  Words foreign_sources;
  // What was read from outside the workspace. Nothing if a tool was asked, but did not say.
  std::optional<Words> headers = Words{};
  std::optional<Words> linked = Words{};
};

struct NoMain : Failure {
  NoMain() : Failure("there is no 'main', which an executable needs; -c makes an object file") {}
};

// Compiles `emitted` and the units beside it, if the inputs have a program, and links if the goal is an executable.
Product build_native(const Request& request, const Inputs& inputs, const Installation& installation,
                     Workspace& workspace, const std::string& emitted, Listing listing);

}  // namespace ta::driver

// The process: its arguments and its end.
#pragma once

#include <span>
#include <string>
#include <string_view>

#include "rt/core/base.h"

namespace ta::rt {

void set_arguments(std::span<char*> arguments);

// The program's name comes first.
std::span<char*> arguments();

// Flushes standard output and exits at once, whatever other threads are doing. Output that could not be written
// is an error.
[[noreturn]] void end_process(int status);

// FILE:LINE:COLUMN
std::string location_of(const Site& site);

void warn(const Site* site, std::string_view message);

// Flushes standard output, prints `FILE:LINE:COLUMN: error: MESSAGE` and exits with status 1. With no site, the
// program's name stands for the position.
[[noreturn]] void end_with_error(const Site* site, std::string_view message);

}  // namespace ta::rt

// Finds what -l names, as a linker would, for a program that loads its libraries when it runs.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace ta::run {

// The shared objects to load. Nothing if the library is an archive, which only a linker can use, or is not found.
std::optional<std::vector<std::string>> find_library(std::string_view name, std::span<const std::string> folders);

}  // namespace ta::run

// Command lines, read by a table that also makes --help.
//
// An option's value is the next argument, or is attached: `-I DIR`, `-IDIR`, `--passes A,B`, `--passes=A,B`.
// Options and operands may be mixed. `--` ends the options, and `-` is an operand.
#pragma once

#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace ta {

struct Option {
  std::string_view name;   // With its dashes: "-O2", "-MF", "--passes".
  std::string_view value;  // What --help calls the value. Empty if the option takes none.
  std::string_view help;
  std::function<void(std::string_view value)> apply;  // May throw UsageError.
};

// The usual things for an option to do. `target` must outlive the result.
template <typename T>
auto set_to(T& target, T value) {
  return [&target, value](std::string_view) { target = value; };
}
template <typename T>
auto store_in(T& target) {
  return [&target](std::string_view value) { target = std::string(value); };
}
inline auto append_to(std::vector<std::string>& target) {
  return [&target](std::string_view value) { target.emplace_back(value); };
}

struct Command {
  std::string_view name;
  std::string_view usage;    // What follows the name on the usage line.
  std::string_view summary;  // A sentence or two for --help.
  std::vector<Option> options = {};
  bool options_end_at_operand = false;  // For a command that passes the rest on to a program.
};

// Applies the options among `arguments`, which do not include the program's name, and returns the operands.
// Returns nothing after answering --help or --version, which every command has. Throws UsageError.
std::optional<std::vector<std::string>> parse_options(const Command& command, std::span<char* const> arguments);

}  // namespace ta

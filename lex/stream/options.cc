#include "lex/stream/options.h"

#include <algorithm>

#include "lex/stream/failure.h"
#include "lex/stream/file.h"
#include "lex/stream/fmt.h"
#include "lex/stream/suggest.h"
#include "lex/stream/text.h"

namespace ta {
namespace {

bool is_long(std::string_view name) { return name.starts_with("--"); }

std::string synopsis(const Option& option) {
  if (option.value.empty()) return std::string(option.name);
  return fmt::format("{}{}{}", option.name, is_long(option.name) ? '=' : ' ', option.value);
}

std::string help_text(const Command& command, std::span<const Option> options) {
  size_t width = 0;
  for (const Option& option : options) width = std::max(width, synopsis(option).size());
  std::string text = fmt::format("Usage: {} {}\n{}\n\nOptions:\n", command.name, command.usage, command.summary);
  for (const Option& option : options) text += fmt::format("  {:{}}  {}\n", synopsis(option), width, option.help);
  return text;
}

struct Match {
  const Option* option;
  std::optional<std::string_view> attached_value;
};

Match find_option(std::span<const Option> options, std::string_view argument) {
  for (const Option& option : options) {
    if (argument == option.name) return {&option, std::nullopt};
  }
  const std::string_view name = argument.substr(0, argument.find('='));
  Suggester suggester(name);
  for (const Option& option : options) {
    if (is_long(option.name) && name == option.name) return {&option, argument.substr(name.size() + 1)};
    if (!is_long(option.name) && !option.value.empty() && argument.starts_with(option.name)) {
      return {&option, argument.substr(option.name.size())};
    }
    if (is_long(option.name)) suggester.consider(option.name);
  }
  const std::string advice = suggester.best() ? fmt::format("; did you mean '{}'?", *suggester.best()) : "";
  throw UsageError(fmt::format("unknown option {}{}", quote(argument), advice));
}

}  // namespace

std::optional<std::vector<std::string>> parse_options(const Command& command, std::span<char* const> arguments) {
  std::string answer;
  std::vector<Option> options = command.options;
  options.push_back({"--help", "", "show this help", [&](auto) { answer = help_text(command, options); }});
  options.push_back(
      {"--version", "", "show the version", [&](auto) { answer = fmt::format("{} {}\n", command.name, TA_VERSION); }});

  std::vector<std::string> operands;
  bool options_ended = false;
  for (size_t next = 0; next < arguments.size() && answer.empty();) {
    const std::string_view argument = arguments[next++];
    if (options_ended || argument == "-" || !argument.starts_with('-')) {
      operands.emplace_back(argument);
      options_ended |= command.options_end_at_operand;
    } else if (argument == "--") {
      options_ended = true;
    } else {
      auto [option, value] = find_option(options, argument);
      if (option->value.empty()) {
        if (value) throw UsageError(fmt::format("option '{}' takes no value", option->name));
      } else if (!value) {
        if (next == arguments.size()) {
          throw UsageError(fmt::format("option '{}' needs a value: {}", option->name, synopsis(*option)));
        }
        value = arguments[next++];
      }
      option->apply(value.value_or(""));
    }
  }
  if (answer.empty()) return operands;
  write_file("-", answer);
  return std::nullopt;
}

}  // namespace ta

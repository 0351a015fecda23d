#include "emit/driver/tap.h"

#include <algorithm>

#include "lex/stream/fmt.h"
#include "lex/stream/text.h"

namespace ta::driver {
namespace {

std::string_view take_line(std::string_view& text) {
  const std::string_view line = text.substr(0, text.find('\n'));
  text.remove_prefix(std::min(line.size() + 1, text.size()));
  return line;
}

// A bare '#' would start a directive, such as SKIP.
std::string describe_file(std::string_view file) {
  std::string description;
  for (const char c : printable(file)) {
    if (c == '#' || c == '\\') description += '\\';
    description += c;
  }
  return description;
}

}  // namespace

std::string tap_plan(size_t programs) { return fmt::format("1..{}\n", programs); }

bool is_complete_tap(std::string_view report) {
  const std::string_view plan = take_line(report);
  if (!plan.starts_with("1..")) return false;
  const std::string_view count = plan.substr(3, plan.find(' ') - 3);
  return count == "0" || report.find(fmt::format("ok {} ", count)) != std::string_view::npos;
}

std::string tap_subtest(size_t number, std::string_view file, std::string_view report, bool passed) {
  const std::string description = describe_file(file);
  std::string out = fmt::format("# Subtest: {}\n", description);
  while (!report.empty()) {
    const std::string_view line = take_line(report);
    // Stderr is here too, and this is the one line that a harness heeds however it is indented.
    const bool bails_out = line.substr(std::min(line.find_first_not_of(" \t"), line.size())).starts_with("Bail out!");
    out.append(bails_out ? "    # " : "    ").append(line) += '\n';
  }
  return out + fmt::format("{} {} - {}\n", passed ? "ok" : "not ok", number, description);
}

}  // namespace ta::driver

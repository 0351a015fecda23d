// What shares standard output with the report of a test run, which is TAP.
#include <unistd.h>

#include <algorithm>
#include <cctype>
#include <string>

#include "rt/core/dialect.h"
#include "rt/core/io.h"
#include "rt/core/streams.h"
#include "rt/core/text.h"
#include "rt/tamago/library.h"

namespace ta::rt::tamago {
namespace {

bool starts_with_word(std::string_view line, std::string_view word) {
  if (!line.starts_with(word)) return false;
  const auto next = static_cast<unsigned char>(line.size() > word.size() ? line[word.size()] : ' ');
  return std::isalnum(next) == 0 && next != '_';
}

// An indented line counts, since a harness may take it for part of a subtest. So does a lone "not", which prove joins
// to the next line.
bool means_something_in_tap(std::string_view line) {
  constexpr std::string_view blanks = " \t\r\f\v";
  line = line.substr(0, line.find_last_not_of(blanks) + 1);
  line.remove_prefix(std::min(line.find_first_not_of(blanks), line.size()));
  std::string lower(line.substr(0, sizeof "tap version"));
  for (char& c : lower) c = static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
  const bool is_plan = line.starts_with("1..") && line.find_first_of("0123456789", 3) == 3;
  return is_plan || line == "not" || starts_with_word(line, "ok") || starts_with_word(line, "not ok") ||
         lower.starts_with("bail out!") || starts_with_word(lower, "tap version");
}

// Ends the last line too, so that the next result starts one.
void write_lines(std::string_view text, bool (*is_comment)(std::string_view line), const Site* site) {
  for (size_t start = 0; start <= text.size();) {
    const std::string_view line = text.substr(start, text.find('\n', start) - start);
    if (is_comment(line)) write_output("# ", false, site);
    write_output(line, true, site);
    start += line.size() + 1;
  }
}

}  // namespace

void print_in_test(Value value, const Site* site) { write_lines(show(value), means_something_in_tap, site); }

bool write_in_test(const String* path, const String* text, const Site* site) {
  if (descriptor_named(std::string(view(path))) != STDOUT_FILENO) return false;
  const std::string_view lines = view(text);
  if (!lines.empty()) write_lines(lines.substr(0, lines.size() - lines.ends_with('\n')), means_something_in_tap, site);
  return true;
}

void explain_failure(Value message, Pointer where) {
  const Site* site = site_at(where);
  std::string text;
  if (site != nullptr)
    text += site->file + (':' + std::to_string(site->line)) + ':' + std::to_string(site->column) + ": ";
  const auto always = [](std::string_view) { return true; };
  write_lines(text + show(message), always, site);
}

}  // namespace ta::rt::tamago

#include "lex/depfile.h"

#include "lex/stream/failure.h"
#include "lex/stream/file.h"
#include "lex/stream/fmt.h"
#include "lex/stream/text.h"

namespace ta::lex {
namespace {

// What make and Ninja read alike. A backslash is an ordinary character unless it comes before an escaped one. Only a
// function hides `=` from make; Ninja then finds no such file, and so always rebuilds.
std::string escape(std::string_view path) {
  if (path.find_first_of("\n\r\t;|") != std::string_view::npos || path.ends_with('\\')) {
    throw Failure(fmt::format("a make rule cannot name the file '{}'", printable(path)));
  }
  std::string out;
  size_t backslashes = 0;
  for (const char c : path) {
    if (c == ' ' || c == '#' || c == ':') out.append(backslashes + 1, '\\');
    if (c == '$') out += '$';
    out += c == '=' ? "$(strip =)" : std::string(1, c);
    backslashes = c == '\\' ? backslashes + 1 : 0;
  }
  return out;
}

}  // namespace

std::string make_depfile(const std::vector<std::string>& targets, const Sources& sources) {
  std::string rule;
  for (const std::string& target : targets) rule += (rule.empty() ? "" : " ") + escape(target);
  rule += ':';

  std::string empty_rules;
  for (const Source& source : sources) {
    if (source.is_prelude() || source.name() == stdin_name) continue;
    const std::string name = escape(source.name());
    rule += " \\\n  " + name;
    if (source.role() != SourceRole::Input) empty_rules += fmt::format("\n{}:\n", name);
  }
  return rule + '\n' + empty_rules;
}

}  // namespace ta::lex

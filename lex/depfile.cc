// make and Ninja read one text differently. Where no spelling serves both, make has its way; Ninja then finds no
// such file, and so rebuilds each time. Neither keeps a stale target.
#include "lex/depfile.h"

#include <glob.h>

#include "lex/stream/failure.h"
#include "lex/stream/file.h"
#include "lex/stream/fmt.h"
#include "lex/stream/text.h"

namespace ta::lex {
namespace {

// make takes a name with a wildcard for the files that it matches, and for itself only if there are none. A `~`
// may likewise stand for a home folder.
bool matches_other_files(const std::string& path) {
  if (path.find_first_of("*?[~") == std::string::npos) return false;
  glob_t matches{};
  const bool others = glob(path.c_str(), GLOB_NOSORT | GLOB_TILDE, nullptr, &matches) == 0 &&
                      (matches.gl_pathc > 1 || matches.gl_pathv[0] != path);
  globfree(&matches);
  return others;
}

// Ninja does not undo this, so it is done only where it is needed. A match that appears later is newer than the
// target, which has the rule written again.
std::string escape_wildcards(const std::string& path) {
  if (!matches_other_files(path)) return path;
  std::string out;
  for (const char c : path) {
    if (c == '*' || c == '?' || c == '[' || c == '\\') out += '\\';
    out += c == '~' ? "[~]" : std::string(1, c);
  }
  return out;
}

// A backslash is an ordinary character unless it comes before one that is `special`. Only a function hides `=`.
std::string escape(const std::string& path, std::string_view special) {
  if (path.find_first_of("\n\r\t;|") != std::string::npos || path.ends_with('\\')) {
    throw Failure(fmt::format("a make rule cannot name the file '{}'", printable(path)));
  }
  std::string out;
  size_t backslashes = 0;
  for (const char c : escape_wildcards(path)) {
    if (special.find(c) != std::string_view::npos) out.append(backslashes + 1, '\\');
    if (c == '$') out += '$';
    out += c == '=' ? "$(strip =)" : std::string(1, c);
    backslashes = c == '\\' ? backslashes + 1 : 0;
  }
  return out;
}

std::string as_target(const std::string& path) { return escape(path, " #:%"); }
std::string as_prerequisite(const std::string& path) { return escape(path, " #:"); }

// To make, `&:` is one sign.
std::string_view colon_after(std::string_view target) { return target.ends_with('&') ? " :" : ":"; }

// Ninja stops at an empty rule that is not spelled as its prerequisite was. So a `%` stays, and makes a pattern that
// matches the name itself; but make heeds such a rule only if it has a recipe.
std::string empty_rule(const std::string& path) {
  return fmt::format("\n{}{}{}\n", as_prerequisite(path), colon_after(path),
                     path.find('%') == std::string::npos ? "" : " ;");
}

}  // namespace

std::string make_depfile(const std::vector<std::string>& targets, const Sources& sources,
                         const std::vector<std::string>& headers) {
  std::string rule;
  for (const std::string& target : targets) rule += (rule.empty() ? "" : " ") + as_target(target);
  rule += colon_after(rule);

  std::string empty_rules;
  const auto add = [&](const std::string& path, bool may_vanish) {
    rule += " \\\n  " + as_prerequisite(path);
    if (may_vanish) empty_rules += empty_rule(path);
  };
  for (const Source& source : sources) {
    if (!source.is_prelude() && source.name() != stdin_name) add(source.name(), source.role() != SourceRole::Input);
  }
  for (const std::string& header : headers) add(header, true);
  return rule + '\n' + empty_rules;
}

void refuse_to_overwrite(const Sources& sources, const std::string& output) {
  const std::optional<FileIdentity> identity = identify_file(output);
  if (!identity || OutputFile::is_written_in_place(output)) return;
  for (const Source& source : sources) {
    if (identify_file(source.name()) == identity) {
      throw UsageError(fmt::format("the output '{}' would overwrite a source file", printable(output)));
    }
  }
}

}  // namespace ta::lex

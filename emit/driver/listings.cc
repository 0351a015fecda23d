#include "emit/driver/listings.h"

#include <algorithm>

namespace ta::driver {

// A backslash is an ordinary character, unless it escapes `#` or is among those before a blank.
Words read_compiler_listing(std::string_view rule) {
  Words files(1);
  size_t backslashes = 0;
  for (size_t at = rule.find(':') + 1; at < rule.size(); ++at) {
    const char c = rule[at];
    std::string& file = files.back();
    const bool is_blank = c == ' ' || c == '\t' || c == '\n';
    if (is_blank) file.resize(file.size() - (backslashes + 1) / 2);
    if (c == '#' && backslashes > 0) file.pop_back();
    if (rule.substr(at).starts_with("$$")) ++at;
    if (c == '\n' || (is_blank && backslashes % 2 == 0)) {
      files.emplace_back();
    } else {
      file += c;
    }
    backslashes = c == '\\' ? backslashes + 1 : 0;
  }
  std::erase(files, "");
  return files;
}

// Linkers escape nothing, so only the empty rules that follow the first show where a name ends.
Words read_linker_listing(std::string_view rules) {
  Words files = split(rules.substr(std::min(rules.find("\n\n"), rules.size())), "\n");
  for (std::string& file : files) file.pop_back();
  return files;
}

}  // namespace ta::driver

#include "emit/driver/words.h"

#include <algorithm>
#include <cctype>

namespace ta::driver {
namespace {

// Bytes beyond ASCII are left alone, for `$(tacc --cflags)` does not remove quotes.
bool is_plain(unsigned char byte) {
  return byte >= 0x80 || std::isalnum(byte) != 0 ||
         std::string_view("%+,-./:=@_").find(static_cast<char>(byte)) != std::string_view::npos;
}

std::string shell_word(const std::string& word) {
  if (!word.empty() && std::all_of(word.begin(), word.end(), is_plain)) return word;
  std::string quoted = "'";
  for (const char byte : word) quoted += byte == '\'' ? "'\\''" : std::string(1, byte);
  return quoted + '\'';
}

}  // namespace

Words split(std::string_view text, std::string_view separators) {
  Words words;
  for (size_t start = 0; start < text.size();) {
    const size_t end = std::min(text.find_first_of(separators, start), text.size());
    if (end > start) words.emplace_back(text.substr(start, end - start));
    start = end + 1;
  }
  return words;
}

std::string shell_line(const Words& words) {
  std::string line;
  for (const std::string& word : words) line.append(line.empty() ? "" : " ").append(shell_word(word));
  return line;
}

}  // namespace ta::driver

// Command lines, as lists of words. No shell runs them; they only look like shell lines when they are shown.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace ta::driver {

using Words = std::vector<std::string>;

inline void append(Words& words, const Words& more) { words.insert(words.end(), more.begin(), more.end()); }

// The parts of `text` between any of `separators`, without the empty ones.
Words split(std::string_view text, std::string_view separators);

// With its last slash; empty for a file in the current folder.
inline std::string folder_of(const std::string& path) { return path.substr(0, path.rfind('/') + 1); }

// Quoted so that a shell would read the same words.
std::string shell_line(const Words& words);

}  // namespace ta::driver

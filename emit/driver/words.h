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

// Quoted so that a shell would read the same words.
std::string shell_line(const Words& words);

}  // namespace ta::driver

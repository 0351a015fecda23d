#include "emit/driver/manifest.h"

#include <charconv>

namespace ta::driver {
namespace {

// Removes the first C string literal from `line`, with all before it, and gives its content.
std::string take_literal(std::string_view& line) {
  const auto is_octal = [&](size_t at) { return at < line.size() && line[at] >= '0' && line[at] <= '7'; };
  std::string text;
  size_t at = line.find('"') + 1;
  while (at < line.size() && line[at] != '"') {
    const bool escaped = line[at] == '\\' && at + 1 < line.size();
    if (escaped) ++at;
    if (escaped && is_octal(at)) {
      int code = 0;
      for (const size_t end = at + 3; at < end && is_octal(at); ++at) code = code * 8 + (line[at] - '0');
      text += static_cast<char>(code);
    } else {
      text += line[at++];
    }
  }
  line.remove_prefix(at < line.size() ? at + 1 : at);
  return text;
}

}  // namespace

Manifest read_manifest(std::string_view code) {
  Manifest manifest;
  for (size_t end = 0; code.starts_with("//") && (end = code.find('\n')) != std::string_view::npos;) {
    std::string_view line = code.substr(0, end);
    if (line == "// freestanding") {
      manifest.freestanding = true;
    } else if (line.starts_with("// units ")) {
      line.remove_prefix(line.rfind(' ') + 1);
      std::from_chars(line.data(), line.data() + line.size(), manifest.units);
    } else if (line.starts_with("// extern \"")) {
      manifest.externals.push_back({take_literal(line), take_literal(line)});
    } else if (line.starts_with("// foreign \"")) {
      manifest.foreign_sources.push_back(take_literal(line));
    }
    code.remove_prefix(end + 1);
  }
  return manifest;
}

}  // namespace ta::driver

#include "emit/driver/unlined_headers.h"

#include <filesystem>

#include "emit/driver/workspace.h"
#include "lex/stream/file.h"

namespace ta::driver {
namespace {

namespace fs = std::filesystem;

std::string unlined(std::string_view header) {
  std::string text;
  for (const std::string& line : split(header, "\n")) text += line + (line.ends_with('\\') ? "\n" : "\n#line 0\n");
  return text;
}

}  // namespace

void copy_unlined_headers(const std::string& include_root, const std::string& folder) {
  for (const fs::path& path : fs::recursive_directory_iterator(include_root + "/rt")) {
    if (path.extension() != ".h") continue;
    const std::string header = read_product(path);
    if (header.find("TA_INLINE") == std::string::npos) continue;
    const fs::path copy = folder / path.lexically_relative(include_root);
    std::error_code left_for_the_write;
    fs::create_directories(copy.parent_path(), left_for_the_write);
    write_file(copy, unlined(header));
  }
}

}  // namespace ta::driver

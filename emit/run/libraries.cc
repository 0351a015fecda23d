#include "emit/run/libraries.h"

#include <dlfcn.h>

#include <algorithm>
#include <cstdio>
#include <fstream>

#include "lex/stream/environment.h"

namespace ta::run {
namespace {

std::vector<std::string> words_of(std::string_view text, std::string_view separators) {
  std::vector<std::string> words;
  for (size_t start = 0; (start = text.find_first_not_of(separators, start)) != std::string_view::npos;)
    start += words.emplace_back(text.substr(start, text.find_first_of(separators, start) - start)).size();
  return words;
}

std::vector<std::string> system_folders() {
  std::vector<std::string> folders = words_of(environment("LIBRARY_PATH"), ":");
  Dl_info libc{};
  if (dladdr(dlsym(RTLD_DEFAULT, "gnu_get_libc_version"), &libc) != 0) {
    const std::string_view path = libc.dli_fname;
    folders.emplace_back(path.substr(0, path.rfind('/')));
  }
  folders.insert(folders.end(), {"/usr/local/lib", "/usr/lib"});
  return folders;
}

std::optional<std::string> start_of_file(const std::string& path) {
  std::ifstream file(path, std::ios::binary);
  if (!file) return std::nullopt;
  std::string start(1024, '\0');
  start.resize(static_cast<size_t>(file.read(start.data(), std::ssize(start)).gcount()));
  return start;
}

// Some, such as libm.so, are scripts for the linker that name the real ones. Others are archives that have been left
// empty, now that the C library has their functions.
std::optional<std::vector<std::string>> objects_in(const std::string& path, std::string_view start) {
  if (start.starts_with("\177ELF")) return std::vector{path};
  if (start == "!<arch>\n") return std::vector<std::string>();
  std::vector<std::string> objects = words_of(start.substr(0, start.find("AS_NEEDED")), " \t\n(),");
  std::erase_if(objects, [](const std::string& word) { return word.find(".so.") == std::string::npos; });
  return start.starts_with("!<") || objects.empty() ? std::nullopt : std::optional(objects);
}

}  // namespace

std::optional<std::vector<std::string>> find_library(std::string_view name, std::span<const std::string> folders) {
  const std::string stem = "/lib" + std::string(name);
  const std::vector<std::string> files =
      name.starts_with(':') ? std::vector{'/' + std::string(name.substr(1))} : std::vector{stem + ".so", stem + ".a"};
  std::vector<std::string> all = system_folders();
  all.insert(all.begin(), folders.begin(), folders.end());
  for (const std::string& folder : all) {
    for (const std::string& file : files) {
      if (const auto start = start_of_file(folder + file)) return objects_in(folder + file, *start);
    }
  }
  return std::nullopt;
}

}  // namespace ta::run

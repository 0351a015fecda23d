#include "emit/driver/witnesses.h"

#include <algorithm>
#include <filesystem>
#include <set>

#include "emit/driver/flags.h"
#include "lex/stream/environment.h"
#include "lex/stream/file.h"

namespace ta::driver {
namespace {

namespace fs = std::filesystem;

using Paths = std::set<fs::path>;

// Any of the names may have been looked for in any of the folders.
struct Search {
  Paths folders;
  Paths names;
};

// Where a whole folder is missing, it stands for all that could be in it.
void add_rivals(Paths& witnesses, const Search& search) {
  for (const fs::path& folder : search.folders) {
    for (const fs::path& name : search.names) {
      fs::path rival = folder / name;
      while (rival.has_parent_path() && !identify_file(rival.parent_path())) rival = rival.parent_path();
      witnesses.insert(rival);
    }
  }
}

// The rest of `file`, if it lies in `folder`.
std::optional<fs::path> name_within(const fs::path& folder, const fs::path& file) {
  const fs::path name = file.lexically_normal().lexically_relative((folder / ".").lexically_normal());
  if (name.empty() || *name.begin() == "..") return std::nullopt;
  return name;
}

// Those that the compiler searches unasked, or would if they existed. It knows of CPATH, and of options within CXX.
Paths compilers_header_folders(Workspace& workspace) {
  Words command = cxx_command();
  append(command, {"-E", "-v", "-x", "c++", "/dev/null"});
  Paths folders;
  bool is_in_list = false;
  for (const std::string& line : split(workspace.run_logged(command).messages, "\n")) {
    constexpr std::string_view missing = "ignoring nonexistent directory \"";
    if (line.starts_with(missing)) folders.emplace(line.substr(missing.size(), line.size() - missing.size() - 1));
    if (is_in_list && line.starts_with(' ')) folders.emplace(line.substr(1));
    is_in_list = line.ends_with("search starts here:") || (is_in_list && line.starts_with(' '));
  }
  return folders;
}

// Adds the headers that `code` includes or asks about by name. Returns false if it depends on what no file shows.
bool add_names_in(std::string_view code, Paths& names) {
  for (const std::string_view word : {"__DATE__", "__TIME__", "__TIMESTAMP__", ".incbin"}) {
    if (code.find(word) != std::string_view::npos) return false;
  }
  constexpr std::string_view word = "include";
  for (size_t at = 0; (at = code.find(word, at)) != std::string_view::npos;) {
    const bool asks = code.substr(0, at).ends_with("__has_");
    at += word.size();
    const size_t start = std::min(code.find_first_not_of(" \t(", at), code.size());
    if (code.substr(start).starts_with('"') || code.substr(start).starts_with('<')) {
      names.emplace(code.substr(start + 1, code.find_first_of("\">\n", start + 1) - start - 1));
    } else if (asks && code.substr(at, start - at).find('(') != std::string_view::npos) {
      return false;
    }
  }
  return true;
}

std::optional<Search> search_for_headers(const Product& product, const Words& headers, const Request& request,
                                         const Installation& installation, Workspace& workspace) {
  Paths system = compilers_header_folders(workspace);
  if (system.empty()) return std::nullopt;
  system.emplace(installation.include_root());

  Search search{system, {}};
  search.folders.insert(request.import_folders.begin(), request.import_folders.end());
  Words users_files = product.foreign_sources;
  for (const std::string& header : headers) {
    const auto holds_it = [&](const fs::path& folder) { return name_within(folder, header).has_value(); };
    if (std::none_of(system.begin(), system.end(), holds_it)) users_files.push_back(header);
  }
  for (const std::string& file : users_files) {
    search.folders.emplace(folder_of(file));
    // That of a saved stream need not be here.
    if (!identify_file(file) || !add_names_in(read_product(file), search.names)) return std::nullopt;
  }
  for (const std::string& header : headers) {
    for (const fs::path& folder : search.folders) {
      if (const std::optional<fs::path> name = name_within(folder, header)) search.names.insert(*name);
    }
  }
  search.names.erase(fs::path());
  return search;
}

Search search_for_libraries(const Words& linked, const Request& request) {
  Search search;
  for (const std::string& file : linked) search.folders.emplace(folder_of(file));
  search.folders.insert(request.library_folders.begin(), request.library_folders.end());
  for (const std::string& folder : split(environment("LIBRARY_PATH"), ":")) search.folders.emplace(folder);
  const Words compiler = cxx_command();
  for (size_t i = 1; i < compiler.size(); ++i) {
    if (compiler[i].starts_with("-L")) search.folders.emplace(compiler[i].substr(2));
    if (compiler[i - 1] == "-L") search.folders.emplace(compiler[i]);
  }
  for (const std::string& library : request.libraries) {
    if (library.starts_with(':')) {
      search.names.emplace(library.substr(1));
    } else {
      search.names.insert({"lib" + library + ".so", "lib" + library + ".a"});
    }
  }
  return search;
}

}  // namespace

std::optional<Words> find_witnesses(const Product& product, const Request& request, const Installation& installation,
                                    Workspace& workspace) {
  if (!product.headers || !product.linked) return std::nullopt;
  Paths witnesses(product.headers->begin(), product.headers->end());
  witnesses.insert(product.linked->begin(), product.linked->end());
  // A name that does not survive its listing leads nowhere.
  if (!std::all_of(witnesses.begin(), witnesses.end(),
                   [](const fs::path& file) { return identify_file(file).has_value(); }))
    return std::nullopt;

  add_rivals(witnesses, search_for_libraries(*product.linked, request));
  if (!product.foreign_sources.empty()) {
    const std::optional<Search> search =
        search_for_headers(product, *product.headers, request, installation, workspace);
    if (!search) return std::nullopt;
    add_rivals(witnesses, *search);
  }
  return Words(witnesses.begin(), witnesses.end());
}

}  // namespace ta::driver

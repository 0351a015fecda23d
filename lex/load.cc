#include "lex/load.h"

#include <algorithm>
#include <filesystem>
#include <optional>

#include "lex/decode.h"
#include "lex/lexicon.h"
#include "lex/stream/failure.h"
#include "lex/stream/file.h"
#include "lex/stream/fmt.h"
#include "lex/stream/text.h"

namespace ta::lex {
namespace {

namespace fs = std::filesystem;

constexpr size_t largest_source_in_mebibytes = 32;

// Without its `.` and `..`, unless a symbolic link gives those another meaning.
std::string tidy(const fs::path& path) {
  const std::string plain = path.lexically_normal();
  if (identify_file(plain) != identify_file(path)) return path;
  return plain == "-" ? "./-" : plain;
}

std::optional<std::string> find_file(const std::string& path, const std::vector<fs::path>& folders) {
  if (path.find('\0') != std::string::npos) return std::nullopt;
  for (const fs::path& folder : folders) {
    // Nothing but a regular file will do: a pipe or a device could keep us waiting for ever.
    std::error_code unused;
    if (fs::is_regular_file(folder / path, unused)) return tidy(folder / path);
  }
  return std::nullopt;
}

// Where a chain of symbolic links ends. Unlike `canonical`, it keeps a relative path relative.
fs::path target_of(fs::path file) {
  constexpr int most_links = 40;
  std::error_code is_no_link;
  for (int i = 0; i < most_links; ++i) {
    const fs::path target = fs::read_symlink(file, is_no_link);
    if (is_no_link) break;
    file = tidy(file.parent_path() / target);
  }
  return file;
}

class Loader {
 public:
  Loader(Gathering& gathering, Diagnostics& diagnostics)
      : language_(gathering.language),
        lexicon_(lexicon_of(language_)),
        import_folders_(gathering.import_folders),
        diagnostics_(diagnostics),
        program_(gathering.program),
        prelude_(lexicon_.prelude.empty() ? SourceId::none() : SourceId(0)),
        loaded_(gathering.files) {
    if (prelude_ && program_.sources.empty())
      add_text(fmt::format("<{} prelude>", name_of(language_)), lexicon_.prelude, SourceRole::Prelude);
  }

  SourceId add_text(const std::string& name, std::string_view bytes, SourceRole role) {
    DecodedText decoded = decode(name, bytes);
    const SourceId id = program_.sources.add({name, std::move(decoded.text), role, language_});
    if (const std::optional<uint32_t> at = decoded.first_legacy_character) {
      diagnostics_.warning({id, *at, *at + 1}, "this file is not UTF-8, so it is read as Windows-1252");
    }
    return id;
  }

  SourceId add_file(const std::string& path, SourceRole role) {
    InputFile file(path);
    SourceId& id = loaded_[{file.identity(), role == SourceRole::Foreign}];
    if (!id) id = add_text(file.name(), file.read_all(largest_source_in_mebibytes), role);
    return id;
  }

  // Scanning a source adds those that it imports, to be scanned in their turn.
  void scan_all() {
    while (program_.tokens.size() < program_.sources.size()) program_.tokens.add(scan(program_.tokens.next_id()));
  }

  SourceId first_to_run_out() const { return first_to_run_out_; }

 private:
  std::vector<Token> scan(SourceId source) {
    if (program_.sources[source].role() == SourceRole::Foreign) return {};
    Scanner scanner(program_.sources, source, diagnostics_);
    lexicon_.scan(scanner);
    if (scanner.ran_out() && !first_to_run_out_) first_to_run_out_ = source;
    std::vector<Token> tokens = scanner.take_tokens();
    if (lexicon_.find_imports == nullptr) return tokens;
    for (const ImportRequest& request : lexicon_.find_imports(tokens)) {
      if (!diagnostics_.overflowed()) tokens[request.token].target = follow(request, tokens[request.token].span);
    }
    return tokens;
  }

  // Where the imports of a source are looked for, in order.
  std::vector<fs::path> folders_for(SourceId importer) const {
    std::vector<fs::path> files = {program_.sources[importer].name()};
    if (lexicon_.imports_from_first_folder) files.emplace_back(program_.sources[SourceId(prelude_ ? 1 : 0)].name());

    std::vector<fs::path> folders = {files.front().parent_path()};
    folders.insert(folders.end(), import_folders_.begin(), import_folders_.end());
    const auto add_folder_of = [&](const fs::path& file) {
      if (std::count(folders.begin(), folders.end(), file.parent_path()) == 0) folders.push_back(file.parent_path());
    };
    for (const fs::path& file : files) add_folder_of(file);
    for (const fs::path& file : files) add_folder_of(target_of(file));
    return folders;
  }

  SourceId follow(const ImportRequest& request, Span span) {
    if (request.role == SourceRole::Prelude) return prelude_;
    const std::vector<fs::path> folders = folders_for(span.source);
    const std::optional<std::string> path = find_file(request.path, folders);
    if (!path) {
      report_missing(request.path, span, folders);
      return SourceId::none();
    }
    try {
      return add_file(*path, request.role);
    } catch (const Failure& failure) {
      diagnostics_.error(span, failure.what());
      return SourceId::none();
    }
  }

  void report_missing(const std::string& path, Span span, const std::vector<fs::path>& folders) {
    Diagnostic& error = diagnostics_.error(span, fmt::format("cannot find the file {} to import", quote(path)));
    const std::string with_extension = path + std::string(info_of(language_).extension);
    if (find_file(with_extension, folders)) {
      error.did_you_mean(with_extension);
    } else if (!path.starts_with('/')) {
      std::string list;
      for (const fs::path& folder : folders) {
        list += fmt::format("{}'{}'", list.empty() ? "" : ", ", folder.empty() ? "." : printable(folder.native()));
      }
      error.note(fmt::format("looked in {}; -I adds a folder", list));
    }
  }

  Language language_;
  Lexicon lexicon_;
  const std::vector<std::string>& import_folders_;
  Diagnostics& diagnostics_;
  TokenizedProgram& program_;
  SourceId prelude_;
  decltype(Gathering::files)& loaded_;
  SourceId first_to_run_out_;
};

}  // namespace

TokenizedProgram load_files(Language language, const std::vector<std::string>& files,
                            const std::vector<std::string>& import_folders, Diagnostics& diagnostics) {
  Gathering gathering{language, import_folders};
  Loader loader(gathering, diagnostics);
  for (const std::string& file : files) loader.add_file(file, SourceRole::Input);
  loader.scan_all();
  return std::move(gathering.program);
}

TokenizedProgram load_text(Language language, const std::string& name, std::string_view bytes, Diagnostics& diagnostics,
                           const std::vector<std::string>& import_folders) {
  Gathering gathering{language, import_folders};
  add_text(gathering, name, bytes, diagnostics);
  return std::move(gathering.program);
}

void add_prelude(Gathering& gathering, Diagnostics& diagnostics) { Loader(gathering, diagnostics).scan_all(); }

void add_file(Gathering& gathering, const std::string& path, Diagnostics& diagnostics) {
  Loader loader(gathering, diagnostics);
  loader.add_file(path, SourceRole::Input);
  loader.scan_all();
}

bool add_text(Gathering& gathering, const std::string& name, std::string_view bytes, Diagnostics& diagnostics) {
  Loader loader(gathering, diagnostics);
  const SourceId source = loader.add_text(name, bytes, SourceRole::Input);
  loader.scan_all();
  return loader.first_to_run_out() != source;
}

}  // namespace ta::lex

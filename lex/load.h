// Gathers a program: the prelude, the files that were named, and whatever they import, each scanned once.
#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "lex/stream/diagnostics.h"
#include "lex/stream/file.h"
#include "lex/tokens/token.h"

namespace ta::lex {

// A file may be "-". Throws a Failure if one of `files` cannot be read; trouble with an import is a diagnostic.
TokenizedProgram load_files(Language language, const std::vector<std::string>& files,
                            const std::vector<std::string>& import_folders, Diagnostics& diagnostics);

// As if `bytes` were the one file, and `name` its path.
TokenizedProgram load_text(Language language, const std::string& name, std::string_view bytes, Diagnostics& diagnostics,
                           const std::vector<std::string>& import_folders = {});

// A program as far as it has been gathered. One that the REPL makes goes on growing.
struct Gathering {
  Language language;
  std::vector<std::string> import_folders;
  TokenizedProgram program = {};
  std::map<std::pair<FileIdentity, bool>, SourceId> files = {};  // By file, and whether it is loaded as foreign.
};

// Each adds one source, and then the files that it is the first to import. The prelude comes first.
void add_prelude(Gathering& gathering, Diagnostics& diagnostics);
void add_file(Gathering& gathering, const std::string& path, Diagnostics& diagnostics);
// Returns false if the text ends within a string or a comment.
bool add_text(Gathering& gathering, const std::string& name, std::string_view bytes, Diagnostics& diagnostics);

}  // namespace ta::lex

// Gathers a program: the prelude, the files that were named, and whatever they import, each scanned once.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "lex/stream/diagnostics.h"
#include "lex/tokens/token.h"

namespace ta::lex {

// A file may be "-". Throws a Failure if one of `files` cannot be read; trouble with an import is a diagnostic.
TokenizedProgram load_files(Language language, const std::vector<std::string>& files,
                            const std::vector<std::string>& import_folders, Diagnostics& diagnostics);

// As if `bytes` were the one file, and `name` its path.
TokenizedProgram load_text(Language language, const std::string& name, std::string_view bytes, Diagnostics& diagnostics,
                           const std::vector<std::string>& import_folders = {});

}  // namespace ta::lex

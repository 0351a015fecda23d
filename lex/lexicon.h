// What ta-lex needs of each language.
#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "lex/scanner.h"

namespace ta::lex {

struct ImportRequest {
  size_t token;  // The one that is to have the file as its target.
  std::string path;
  SourceRole role;  // Imported or Foreign; or Prelude, for which no file is looked up.
};

struct Lexicon {
  void (*scan)(Scanner& in);
  std::vector<ImportRequest> (*find_imports)(std::span<const Token> tokens) = nullptr;  // Null if there are none.
  std::string_view prelude = {};                                                        // Empty if there is none.
  bool imports_from_first_folder = false;  // Whether any file may name another as the first file would.
};

Lexicon tachyon_lexicon();
Lexicon tangoflex_lexicon();
Lexicon tandem_lexicon();
Lexicon tamago_lexicon();
Lexicon tangent_lexicon();

inline Lexicon lexicon_of(Language language) {
  switch (language) {
    case Language::Tachyon: return tachyon_lexicon();
    case Language::TangoFlex: return tangoflex_lexicon();
    case Language::Tandem: return tandem_lexicon();
    case Language::Tamago: return tamago_lexicon();
    case Language::Tangent: return tangent_lexicon();
  }
  return {};
}

}  // namespace ta::lex

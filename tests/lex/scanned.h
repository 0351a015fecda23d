// Scanning a text, for the tests of each language's scanner.
#pragma once

#include "lex/load.h"
#include "lex/tokens/stream.h"
#include "tests/lex/support.h"

namespace ta::test {

// The diagnostics if there are any; otherwise each token as two letters of its kind and its text.
inline std::string scanned(Language language, std::string_view text) {
  Diagnostics diagnostics;
  const lex::TokenizedProgram program = lex::load_text(language, "f", text, diagnostics);
  if (!diagnostics.all().empty()) return summarise(diagnostics, program.sources);
  std::string out;
  for (const lex::Token& token : program.tokens[SourceId(program.sources.size() - 1)]) {
    out.append(out.empty() ? "" : " ").append(name_of(token.kind).substr(0, 2)).append(":").append(shown_text(token));
  }
  return out;
}

}  // namespace ta::test

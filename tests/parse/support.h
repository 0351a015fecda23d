// Parsing a text, for the tests of what comes of it.
#pragma once

#include "lex/load.h"
#include "parse/parse.h"
#include "tests/lex/support.h"

namespace ta::test {

struct Parsed {
  explicit Parsed(std::string_view text)
      : program(parse::parse_program(lex::load_text(Language::Tachyon, "f.tachyon", text, diagnostics), diagnostics)) {}

  std::string messages() const { return summarise(diagnostics, program.sources); }
  const ast::Node& unit() const { return program[program.units[SourceId(1)]]; }

  Diagnostics diagnostics;
  ast::Program program;
};

}  // namespace ta::test

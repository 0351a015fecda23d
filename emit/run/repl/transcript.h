// The front end of the REPL: a program that grows by the entries which compile. Each is scanned and parsed once.
#pragma once

#include <optional>

#include "check/common/increment.h"
#include "lex/load.h"
#include "parse/ast/ast.h"

namespace ta::repl {

// What an addition comes to. If it has errors, or is unfinished, it has no module and has left no trace.
struct Compiled {
  std::optional<ir::Module> module = {};
  check::Increment increment = {};
  std::string messages = {};
  bool is_unfinished = false;  // More lines may mend it.
};

class Transcript {
 public:
  Transcript(Language language, std::vector<std::string> import_folders, const DiagnosticStyle& style)
      : gathering_{language, std::move(import_folders)}, style_(style) {}

  // The prelude comes first. The others throw a Failure for what cannot be read, or is not text.
  Compiled add_prelude();
  Compiled add_file(const std::string& path);
  Compiled add_entry(const std::string& name, std::string_view text);

  const ast::Program& program() const { return program_; }

 private:
  // Adds sources, and says whether the first is complete so far as a scanner can tell.
  using Load = std::function<bool(lex::Gathering&, Diagnostics&)>;

  Compiled add(bool is_typed, const Load& load);

  lex::Gathering gathering_;
  ast::Program program_;
  DiagnosticStyle style_;
};

}  // namespace ta::repl

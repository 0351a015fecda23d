#include "emit/run/repl/transcript.h"

#include "check/check.h"
#include "parse/parse.h"

namespace ta::repl {
namespace {

void refuse_foreign_code(const lex::TokenizedProgram& program, Diagnostics& diagnostics) {
  for (const std::vector<lex::Token>& tokens : program.tokens) {
    for (const lex::Token& token : tokens) {
      if (token.target && program.sources[token.target].role() == SourceRole::Foreign)
        diagnostics.error(token.span, "a program that imports C++ must be compiled, as 'tacc run' does");
    }
  }
}

}  // namespace

Compiled Transcript::add_prelude() {
  return add(false, [](lex::Gathering& gathering, Diagnostics& diagnostics) {
    lex::add_prelude(gathering, diagnostics);
    return true;
  });
}

Compiled Transcript::add_file(const std::string& path) {
  return add(false, [&](lex::Gathering& gathering, Diagnostics& diagnostics) {
    lex::add_file(gathering, path, diagnostics);
    return true;
  });
}

Compiled Transcript::add_entry(const std::string& name, std::string_view text) {
  return add(true, [&](lex::Gathering& gathering, Diagnostics& diagnostics) {
    return lex::add_text(gathering, name, text, diagnostics);
  });
}

Compiled Transcript::add(bool is_typed, const Load& load) {
  const SourceId first = program_.sources.next_id();
  const size_t earlier_nodes = program_.nodes.size();
  Compiled compiled{.increment = {first, is_typed ? first : SourceId::none()}};
  Diagnostics diagnostics;

  lex::Gathering grown = gathering_;
  grown.program.sources = program_.sources;
  compiled.is_unfinished = !load(grown, diagnostics);
  refuse_foreign_code(grown.program, diagnostics);
  Sources earlier_sources = std::exchange(program_.sources, std::exchange(grown.program.sources, {}));
  if (!diagnostics.has_errors())
    compiled.is_unfinished = !parse::parse_more(program_, grown.program.tokens, compiled.increment.entry, diagnostics);
  if (!diagnostics.has_errors()) compiled.module = check::check_increment(program_, compiled.increment, diagnostics);
  compiled.messages = render(diagnostics, program_.sources, style_);

  if (diagnostics.has_errors()) {
    compiled.module.reset();
    program_.sources = std::move(earlier_sources);
    program_.units.resize(first.index);
    program_.nodes.resize(earlier_nodes);
  } else {
    gathering_ = std::move(grown);
  }
  return compiled;
}

}  // namespace ta::repl

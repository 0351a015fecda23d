#include "check/tangent/program.h"

#include "check/tangent/checking/checking.h"
#include "check/tangent/declarations/declarations.h"
#include "check/tangent/lowering/lowering.h"
#include "lex/stream/fmt.h"
#include "lex/stream/text.h"

namespace ta::check::tangent {

ir::Module lower(const ast::Program& program, Diagnostics& diagnostics, Recorder& recorder) {
  Checker checker(program, diagnostics, recorder, read_signature);
  declare_program(checker);
  check_program(checker);
  record_declarations(checker);
  Phrase* entrypoint = diagnostics.has_errors() ? nullptr : find_entrypoint(checker);
  return entrypoint == nullptr ? ir::Module{} : lower_program(checker, *entrypoint);
}

std::string explain(const ast::Program& program, Diagnostics& diagnostics) {
  Recorder recorder(program, false);
  Checker checker(program, diagnostics, recorder, read_signature);
  checker.explanations.emplace();
  declare_program(checker);
  check_program(checker);
  std::string text;
  for (const auto& [span, reading] : *checker.explanations)
    text += fmt::format("{}: {}\n", printable(location_of(program.sources, span)), reading);
  return text;
}

}  // namespace ta::check::tangent

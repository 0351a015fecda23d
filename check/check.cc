#include "check/check.h"

#include "check/ir/verifier.h"
#include "check/tachyon/lower.h"

namespace ta::check {
namespace {

ir::Module lower(const ast::Program& program, Diagnostics& diagnostics) {
  switch (program.language) {
    case Language::Tachyon: {
      const tachyon::Names names = tachyon::resolve_names(program, diagnostics);
      return diagnostics.has_errors() ? ir::Module{} : tachyon::lower(program, names, diagnostics);
    }
    case Language::TangoFlex: break;
  }
  return {};
}

}  // namespace

ir::Module check_program(ast::Program program, Diagnostics& diagnostics) {
  ir::Module module = lower(program, diagnostics);
  if (diagnostics.has_errors()) module = {};
  module.sources = std::move(program.sources);
  if (!diagnostics.has_errors()) ir::assert_well_formed(module, "the checker");
  return module;
}

}  // namespace ta::check

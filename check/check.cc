#include "check/check.h"

#include "check/common/intrinsics.h"
#include "check/ir/legacy.h"
#include "check/ir/verifier.h"
#include "check/tachyon/lower.h"
#include "check/tamago/lower.h"
#include "check/tandem/lower.h"
#include "check/tangent/program.h"
#include "check/tangoflex/declarations.h"
#include "check/tangoflex/lower.h"
#include "lex/stream/fmt.h"
#include "lex/stream/text.h"

namespace ta::check {
namespace {

// A checker takes all the sources to be its own, and nothing links what two checkers make.
std::optional<Language> only_language(const ast::Program& program, Diagnostics& diagnostics) {
  const Language language = main_language(program.sources);
  for (const SourceId id : program.sources.ids()) {
    const Source& source = program.sources[id];
    if (!source.has_language() || source.language() == language) continue;
    diagnostics.error({id, 0, 0}, fmt::format("this file is in {}, and cannot be part of a {} program",
                                              info_of(source.language()).title, info_of(language).title));
    return std::nullopt;
  }
  return language;
}

ir::Module lower(Language language, const ast::Program& program, const Options& options, Diagnostics& diagnostics,
                 Recorder& recorder, Increment* increment) {
  if (options.freestanding && language != Language::TangoFlex) {
    diagnostics.error(
        {}, fmt::format("a {} program needs the runtime, and cannot be freestanding", info_of(language).title));
    return {};
  }
  if (options.test && language != Language::Tamago) {
    diagnostics.error({}, fmt::format("a {} program has no tests to run", info_of(language).title));
    return {};
  }
  switch (language) {
    case Language::Tachyon: {
      const tachyon::Names names = tachyon::resolve_names(program, diagnostics, recorder, increment);
      return diagnostics.has_errors() ? ir::Module{} : tachyon::lower(program, names, diagnostics, increment);
    }
    case Language::TangoFlex: {
      tangoflex::Program checked = tangoflex::check_declarations(program, options, diagnostics, recorder);
      return diagnostics.has_errors() ? ir::Module{} : tangoflex::lower(std::move(checked));
    }
    case Language::Tandem: return tandem::lower(program, diagnostics, recorder, increment);
    case Language::Tamago: {
      const tamago::Names names = tamago::resolve_names(program, diagnostics, recorder, increment);
      return diagnostics.has_errors() ? ir::Module{} : tamago::lower(program, names, options, increment);
    }
    case Language::Tangent: return tangent::lower(program, diagnostics, recorder);
  }
  return {};
}

// Gives an empty result if the prelude is not the one that the checker counts on.
template <typename Work>
auto trusting_prelude(Diagnostics& diagnostics, Work work) -> decltype(work()) {
  try {
    return work();
  } catch (const BrokenPrelude& fault) {
    diagnostics.error({}, fmt::format("the prelude and this checker disagree about {}", quote(fault.name)));
    return {};
  }
}

ir::Module lower_program(const ast::Program& program, const Options& options, Diagnostics& diagnostics,
                         Recorder& recorder, Increment* increment = nullptr) {
  const std::optional<Language> language = only_language(program, diagnostics);
  if (!language) return {};
  return trusting_prelude(diagnostics,
                          [&] { return lower(*language, program, options, diagnostics, recorder, increment); });
}

ir::Module finish(ir::Module module, Sources sources, const Diagnostics& diagnostics) {
  if (diagnostics.has_errors()) module = {};
  ir::give_failures_kinds(module);
  module.sources = std::move(sources);
  if (!diagnostics.has_errors()) ir::assert_well_formed(module, "the checker");
  return module;
}

}  // namespace

ir::Module check_program(ast::Program program, Diagnostics& diagnostics, const Options& options) {
  Recorder recorder(program, false);
  ir::Module module = lower_program(program, options, diagnostics, recorder);
  return finish(std::move(module), std::move(program.sources), diagnostics);
}

ir::Module check_increment(const ast::Program& program, Increment& increment, Diagnostics& diagnostics) {
  Recorder recorder(program, false);
  return finish(lower_program(program, {}, diagnostics, recorder, &increment), program.sources, diagnostics);
}

References find_references(const ast::Program& program, Diagnostics& diagnostics, const Options& options) {
  Recorder recorder(program, true);
  lower_program(program, options, diagnostics, recorder);
  return std::move(recorder).finish();
}

std::string explain_program(const ast::Program& program, Diagnostics& diagnostics) {
  const std::optional<Language> language = only_language(program, diagnostics);
  if (!language) return {};
  if (*language == Language::Tangent)
    return trusting_prelude(diagnostics, [&] { return tangent::explain(program, diagnostics); });
  diagnostics.error({}, fmt::format("--explain is for Tangent, and this is a {} program", info_of(*language).title));
  return {};
}

}  // namespace ta::check

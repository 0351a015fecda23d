// ta-opt: IR in, faster IR out.

#include <optional>

#include "check/ir/stream.h"
#include "check/ir/text.h"
#include "lex/stream/filter.h"
#include "lex/stream/fmt.h"
#include "lex/stream/text.h"
#include "opt/pipeline.h"
#include "opt/remarks.h"

namespace {

using namespace ta;

std::vector<const opt::Pass*> passes_named(std::string_view list) {
  std::vector<const opt::Pass*> passes;
  while (!list.empty()) {
    const std::string_view name = list.substr(0, list.find(','));
    passes.push_back(opt::find_pass(name));
    if (passes.back() == nullptr)
      throw UsageError(fmt::format("no pass is named {}; --list-passes names them", quote(name)));
    list.remove_prefix(std::min(name.size() + 1, list.size()));
  }
  return passes;
}

std::string pass_list() {
  std::string text;
  for (const opt::Pass& pass : opt::all_passes()) text += fmt::format("{:14}{}\n", pass.name, pass.summary);
  return text;
}

}  // namespace

int main(int argc, char** argv) {
  opt::Level level = opt::Level::Full;
  std::optional<std::vector<const opt::Pass*>> passes;
  bool lists = false;
  bool remarks = false;
  const Command command{
      "ta-opt",
      "[-O0|-O1|-O2] [--passes=A,B] [--list-passes] [--remarks] [-o OUT] [FILE]",
      "Optimizes an IR stream.",
      {{"-O0", "", "only drop what the program cannot use", set_to(level, opt::Level::None)},
       {"-O1", "", "make one round of inference and inlining", set_to(level, opt::Level::Quick)},
       {"-O2", "", "make rounds until nothing more is gained (the default)", set_to(level, opt::Level::Full)},
       {"--passes", "A,B", "run just these passes, verifying the IR after each",
        [&](std::string_view list) { passes = passes_named(list); }},
       {"--list-passes", "", "name the passes, and read nothing", set_to(lists, true)},
       {"--remarks", "", "say what stays dynamic in loops, and why", set_to(remarks, true)}}};

  return run_filter({.command = command, .writes = StreamKind::Ir}, argc, argv, [&](Filter& filter) {
    if (lists) return filter.write_text(pass_list());
    ir::Module module = ir::read_module(filter.input());
    if (passes) {
      for (const opt::Pass* pass : *passes) opt::run_verified(module, *pass);
    } else {
      opt::optimize(module, level);
    }
    if (remarks) {
      Diagnostics diagnostics;
      opt::remark_on(module, diagnostics);
      filter.report(diagnostics, module.sources);
    }
    filter.write_stream([&](Writer& writer) { ir::write_module(writer, module); }, [&] { return ir::to_text(module); });
  });
}

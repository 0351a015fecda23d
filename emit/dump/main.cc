// ta-dump: any stream as text, JSON or a picture.

#include "check/ir/stream.h"
#include "check/ir/text.h"
#include "emit/dump/dot.h"
#include "emit/dump/json.h"
#include "emit/dump/pack.h"
#include "lex/stream/filter.h"
#include "lex/tokens/stream.h"
#include "parse/ast/stream.h"
#include "parse/ast/text.h"

namespace ta::dump {
namespace {

struct Settings {
  bool json = false;
  bool dot = false;
  bool pack = false;
  bool with_prelude = false;
};

std::string show(Reader& reader, const Settings& settings) {
  if (settings.json) return to_json(reader);
  switch (reader.kind()) {
    case StreamKind::Tokens: {
      const lex::TokenizedProgram program = lex::read_tokens(reader);
      return settings.dot ? to_dot(program, settings.with_prelude) : to_text(program, settings.with_prelude);
    }
    case StreamKind::Ast: {
      const ast::Program program = ast::read_program(reader);
      return settings.dot ? to_dot(program, settings.with_prelude) : to_text(program, settings.with_prelude);
    }
    case StreamKind::Ir: {
      const ir::Module module = ir::read_module(reader);
      return settings.dot ? to_dot(module, settings.with_prelude) : to_text(module);
    }
  }
  return {};
}

// An earlier stage's failure goes on through the JSON, so that --pack and the stages after it need say nothing more.
void dump(Filter& filter, const Settings& settings) {
  try {
    filter.write_text(show(filter.input(), settings));
  } catch (const SilentFailure&) {
    if (settings.json && OutputFile::is_written_in_place(filter.output_path()))
      filter.write_text(failure_as_json(filter.input().kind()));
    throw;
  }
}

void pack(Filter& filter) {
  JsonStream json(filter.input_file());
  filter.will_write(json.kind());
  // All of it first: nothing is written of JSON that turns out to be bad.
  const std::string stream = write_to_string(json.kind(), [&](Writer& writer) { json.copy_records(writer); });
  filter.write_packed(stream, [&] {
    Reader reader(stream);
    return show(reader, {});
  });
}

}  // namespace
}  // namespace ta::dump

int main(int argc, char** argv) {
  using namespace ta;
  dump::Settings settings;
  const Command command{
      "ta-dump",
      "[--json|--dot|--pack] [--prelude] [-o OUT] [FILE]",
      "Show a stream of tokens, syntax trees or IR as text.",
      {
          {"--json", "", "write JSON Lines, one for each record", set_to(settings.json, true)},
          {"--dot", "", "write a graph for Graphviz", set_to(settings.dot, true)},
          {"--pack", "", "read such JSON, and write its stream", set_to(settings.pack, true)},
          {"--prelude", "", "show the prelude's tokens, tree or graphs too", set_to(settings.with_prelude, true)},
      },
  };
  return run_filter({.command = command}, argc, argv, [&](Filter& filter) {
    if (settings.json + settings.dot + settings.pack > 1)
      throw UsageError("--json, --dot and --pack cannot be used together");
    settings.pack ? dump::pack(filter) : dump::dump(filter, settings);
  });
}

// The libFuzzer targets. TA_FUZZ chooses one: scan-LANGUAGE, parse-LANGUAGE or check-LANGUAGE, each of which includes
// the one before, or read-tokens, read-ast or read-ir. Whatever is accepted goes on through the later stages, as far
// as C++. Bad input may throw only what a tool reports with status 1.
#include "tests/fuzz/target.h"

#include <cstdlib>
#include <functional>
#include <stdexcept>

#include "check/check.h"
#include "check/ir/stream.h"
#include "check/ir/text.h"
#include "emit/cxx/unit.h"
#include "emit/dump/dot.h"
#include "lex/decode.h"
#include "lex/lexicon.h"
#include "lex/load.h"
#include "lex/stream/failure.h"
#include "lex/tokens/stream.h"
#include "opt/pipeline.h"
#include "parse/ast/stream.h"
#include "parse/ast/text.h"
#include "parse/parse.h"

namespace ta::test {
namespace {

// Ends the run if there are errors.
void report(const Diagnostics& diagnostics, const Sources& sources) {
  render(diagnostics, sources, {"fuzz"});
  if (diagnostics.has_errors()) throw SilentFailure();
}

// What one stage writes, the next must read.
template <typename Product, typename Write>
Product pass_on(StreamKind kind, Write write, const Product& product, Product (*read)(Reader&)) {
  const std::string stream = write_to_string(kind, [&](Writer& writer) { write(writer, product); });
  try {
    Reader reader(stream);
    return read(reader);
  } catch (const StreamError& refusal) {
    throw std::logic_error(refusal.what());
  }
}

// With an empty prelude and no imports, which makes it a hundred times as quick.
lex::TokenizedProgram scan_alone(Language language, std::string_view bytes) {
  lex::TokenizedProgram program;
  if (!lex::lexicon_of(language).prelude.empty()) {
    program.sources.add({"prelude", "", SourceRole::Prelude, language});
    program.tokens.add({});
  }
  const SourceId id = program.sources.add({"input", lex::decode("input", bytes).text, SourceRole::Input, language});
  Diagnostics diagnostics;
  lex::Scanner scanner(program.sources, id, diagnostics);
  lex::lexicon_of(language).scan(scanner);
  program.tokens.add(scanner.take_tokens());
  report(diagnostics, program.sources);
  return program;
}

ast::Program parse_tokens(lex::TokenizedProgram tokens) {
  Diagnostics diagnostics;
  ast::Program program = parse::parse_program(std::move(tokens), diagnostics);
  report(diagnostics, program.sources);
  return program;
}

ast::Program parse_with_prelude(Language language, std::string_view bytes) {
  Diagnostics diagnostics;
  lex::TokenizedProgram tokens = lex::load_text(language, "input", bytes, diagnostics);
  report(diagnostics, tokens.sources);
  return parse_tokens(std::move(tokens));
}

// The same from the tree of the input alone, with a prelude that is parsed only once.
ast::Program add_prelude(const ast::Program& alone) {
  static const ast::Program empty = parse_with_prelude(main_language(alone.sources), "");
  const SourceId input(alone.sources.size() - 1);
  ast::Program program = empty;
  program.sources[input] = alone.sources[input];
  const auto shifted = [&](ast::NodeId id) { return id ? ast::NodeId(id.index + empty.nodes.size()) : id; };
  for (ast::Node node : alone.nodes) {
    for (ast::NodeId& child : node.children) child = shifted(child);
    program.nodes.add(std::move(node));
  }
  program.units[input] = shifted(alone.units[input]);
  return program;
}

void compile(ir::Module module) {
  // The generated programs try the optimizer harder than these can, and it would take most of the time.
  opt::optimize(module, module.functions.size() % 8 == 0 ? opt::Level::Full : opt::Level::None);
  emit::to_cxx(module);
}

void compile(ast::Program program) {
  // This checks the program a second time, so only some get it.
  if (Diagnostics unused; program.nodes.size() % 8 == 0)
    to_text(check::find_references(program, unused), program.sources);
  Diagnostics diagnostics;
  ir::Module module = check::check_program(std::move(program), diagnostics);
  report(diagnostics, module.sources);
  compile(std::move(module));
}

bool has_imports(const lex::TokenizedProgram& program) {
  const auto find_imports = lex::lexicon_of(main_language(program.sources)).find_imports;
  return find_imports != nullptr && !find_imports(*std::prev(program.tokens.end())).empty();
}

void try_stream(std::string_view kind, std::string_view bytes) {
  Reader reader(bytes);
  if (kind == "tokens") {
    lex::TokenizedProgram tokens = lex::read_tokens(reader);
    dump::to_dot(tokens, true);
    compile(parse_tokens(std::move(tokens)));
  } else if (kind == "ast") {
    ast::Program tree = ast::read_program(reader);
    to_text(tree, true);
    compile(std::move(tree));
  } else {
    ir::Module module = ir::read_module(reader);
    ir::to_text(module);
    compile(std::move(module));
  }
}

// Runs the stages before the target's own, and gives the rest of the work.
std::function<void()> prepare(std::string_view target, std::string_view bytes) {
  const std::string_view stage = target.substr(0, target.find('-'));
  const std::string_view subject = target.substr(stage.size() + 1);
  if (stage == "read") return [=] { try_stream(subject, bytes); };
  const Language language = language_named(subject).value();
  if (stage == "scan") {
    return
        [=] { to_text(pass_on(StreamKind::Tokens, lex::write_tokens, scan_alone(language, bytes), lex::read_tokens)); };
  }
  lex::TokenizedProgram tokens = scan_alone(language, bytes);
  if (stage == "parse") {
    if (has_imports(tokens)) return [=] { parse_with_prelude(language, bytes); };
    return [=] { to_text(pass_on(StreamKind::Ast, ast::write_program, parse_tokens(tokens), ast::read_program)); };
  }
  if (has_imports(tokens)) return [tree = parse_with_prelude(language, bytes)] { compile(tree); };
  return [tree = parse_tokens(std::move(tokens))] { compile(add_prelude(tree)); };
}

bool is_accepted(const std::function<void()>& work) {
  try {
    work();
    return true;
  } catch (const Failure&) {
  } catch (const SilentFailure&) {
  }
  return false;
}

}  // namespace

std::string_view target_name() {
  static const char* const name = std::getenv("TA_FUZZ");
  return name != nullptr ? name : "";
}

bool reaches_target(std::string_view bytes) {
  return is_accepted([&] { prepare(target_name(), bytes); });
}

}  // namespace ta::test

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  using namespace ta::test;
  is_accepted([&] { prepare(target_name(), {reinterpret_cast<const char*>(data), size})(); });
  return 0;
}

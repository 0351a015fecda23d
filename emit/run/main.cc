// ta-run: IR in, and the program runs.
//
// image.h makes the module's data, and translate.h turns each function into the steps of step.h. Their runners come
// from ops.def (spelled.h) and primitives.def (primitives.h), but for those of control.h and externs.h.
#include <unistd.h>

#include "check/ir/stream.h"
#include "emit/run/externs.h"
#include "emit/run/libraries.h"
#include "emit/run/program.h"
#include "lex/stream/filter.h"
#include "lex/stream/text.h"
#include "rt/core/streams.h"

namespace ta::run {
namespace {

ir::Module read_module_from(const std::string& path) {
  InputFile file(path);
  Reader reader(require_no_terminal(file).name(), [&file](std::span<char> buffer) { return file.read(buffer); });
  return ir::read_module(reader);
}

void load_libraries(const std::vector<std::string>& names, const std::vector<std::string>& folders) {
  for (const std::string& name : names) {
    const auto objects = find_library(name, folders);
    if (!objects) throw Failure("cannot find a shared library for " + quote("-l" + name));
    for (const std::string& path : *objects) load_library(path);
  }
}

int serve(std::span<char* const> command_line, DiagnosticStyle& style) {
  std::vector<std::string> libraries;
  std::vector<std::string> folders;
  std::string name;
  const Command command{"ta-run",
                        "[-l LIB] [-L DIR] [FILE [ARG...]]",
                        "Runs an IR stream at once, with no C++ compiler.",
                        {{"-l", "LIB", "look for extern functions in the shared library LIB", append_to(libraries)},
                         {"-L", "DIR", "look for libraries in DIR", append_to(folders)},
                         {"--name", "NAME", "tell the program that it is called NAME, and not FILE", store_in(name)},
                         diagnostics_option(style)},
                        true};
  std::optional<std::vector<std::string>> operands = parse_options(command, command_line);
  if (!operands) return exit_success;
  if (operands->empty()) operands->emplace_back("-");

  ir::Module module = read_module_from(operands->front());
  // One that was opened only to pass the stream is none of the program's business.
  if (const auto descriptor = rt::descriptor_named(operands->front()); descriptor > STDERR_FILENO) close(*descriptor);
  load_libraries(libraries, folders);
  if (!name.empty()) operands->front() = name;
  std::vector<char*> arguments;
  for (std::string& operand : *operands) arguments.push_back(operand.data());
  arguments.push_back(nullptr);
  run_module(std::move(module), std::span(arguments).first(operands->size()), style);
}

}  // namespace
}  // namespace ta::run

int main(int argc, char** argv) {
  ta::DiagnosticStyle style = ta::stderr_style("ta-run");
  return ta::run_tool(style, [&] { return ta::run::serve(std::span(argv, argc).subspan(1), style); });
}

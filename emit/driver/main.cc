// tacc: runs the stages, joined by pipes, and then the C++ compiler.
//
// A build goes from request.h (the command line) through inputs.h (where each file joins), pipeline.h (the stages)
// and native.h (compiling and linking). workspace.h owns the processes and temporary files.
#include <sys/stat.h>

#include <csignal>

#include "emit/driver/flags.h"
#include "emit/driver/native.h"
#include "emit/driver/pipeline.h"
#include "lex/stream/filter.h"

namespace ta::driver {
namespace {

// The bytes of the object file or executable. When this returns, nothing else is left of the build.
std::string build_binary(const Request& request, const Installation& installation) {
  const Inputs inputs = sort_inputs(request);
  Workspace workspace(request.verbose);
  const std::string emitted = workspace.path("program.cc");
  if (!inputs.program.empty()) run_stages(request, inputs, installation, workspace, emitted);
  return read_product(build_native(request, inputs, installation, workspace, emitted));
}

void write_binary(const Request& request, std::string_view bytes) {
  std::signal(SIGXFSZ, SIG_IGN);  // Reaching `ulimit -f` is then a failed write like any other.
  const bool is_new_file = !OutputFile::is_written_in_place(request.output);
  OutputFile file(request.output);
  if (file.is_terminal()) throw UsageError("a binary cannot be written to a terminal");
  file.write(bytes);
  file.commit();
  if (request.goal == Form::Executable && is_new_file) {
    const mode_t withheld = umask(0);
    chmod(request.output.c_str(), ACCESSPERMS & ~withheld);
  }
}

void build(const Request& request, const Installation& installation) {
  if (request.goal > Form::Cxx) return write_binary(request, build_binary(request, installation));
  const Inputs inputs = sort_inputs(request);
  Workspace workspace(request.verbose);
  run_stages(request, inputs, installation, workspace, request.output);
}

// The program takes tacc's place, so its stdin, signals and exit status need no passing on.
void run(const Request& request, const Installation& installation) {
  Words command = request.files;
  append(command, request.program_arguments);
  become(build_binary(request, installation), command);
}

void print(const Words& flags) { write_file("-", shell_line(flags) + '\n'); }

int serve(const Request& request) {
  const Installation installation;
  try {
    switch (request.action) {
      case Action::Build: build(request, installation); break;
      case Action::Run: run(request, installation); break;
      case Action::PrintCompileFlags: print(compile_flags(installation, request.freestanding)); break;
      case Action::PrintLinkFlags: print(link_flags(request, installation)); break;
    }
  } catch (const StageFailure& failure) {
    return failure.status;
  }
  return exit_success;
}

}  // namespace
}  // namespace ta::driver

int main(int argc, char** argv) {
  return ta::run_tool("tacc", [&] {
    const auto request = ta::driver::read_request(std::span(argv, argc).subspan(1));
    return request ? ta::driver::serve(*request) : ta::exit_success;
  });
}

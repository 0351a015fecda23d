// tacc: runs the stages, joined by pipes, and then the C++ compiler.
//
// A build goes from request.h (the command line) through inputs.h (where each file joins), pipeline.h (the stages)
// and native.h (compiling and linking) or interpreter.h (ta-run). workspace.h owns the processes and temporary files,
// and cache.h spares `tacc run` most of this.
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <csignal>

#include "emit/driver/cache.h"
#include "emit/driver/flags.h"
#include "emit/driver/interpreter.h"
#include "emit/driver/native.h"
#include "emit/driver/pipeline.h"
#include "emit/driver/tap.h"
#include "emit/driver/witnesses.h"
#include "lex/depfile.h"
#include "lex/stream/filter.h"
#include "lex/tokens/stream.h"

namespace ta::driver {
namespace {

constexpr std::string_view emitted_name = "program.cc";

// The line would be in the way of a program that reads JSON, and of a person who is typing the source.
bool wants_progress(const Request& request, const Inputs& inputs) {
  const bool is_typed = isatty(STDIN_FILENO) != 0 && std::count(inputs.program.begin(), inputs.program.end(), "-") > 0;
  return Progress::has_terminal() && request.style.format == DiagnosticFormat::Text && !is_typed;
}

Product build_in(Workspace& workspace, const Request& request, const Inputs& inputs, const Installation& installation,
                 Listing listing = Listing::Nothing) {
  const std::string emitted = workspace.path(emitted_name);
  if (wants_progress(request, inputs)) workspace.progress().enable();
  if (!inputs.program.empty()) {
    run_stages(request, inputs, installation, workspace, emitted);
    workspace.rename_after(read_product(emitted));
  }
  return build_native(request, inputs, installation, workspace, workspace.path(emitted_name), listing);
}

// The program as one stream, which has all its sources; or nothing, if there is only linking to do. Source is scanned
// for this, and `inputs` then go on from its tokens.
std::string gather_program(Workspace& workspace, Request request, Inputs& inputs, const Installation& installation) {
  if (inputs.program.empty()) return "";
  if (inputs.first_step == Form::Tokens) {
    request.goal = Form::Tokens;
    request.depfile.clear();
    run_stages(request, inputs, installation, workspace, workspace.path("tokens"));
    inputs.program = {workspace.path("tokens")};
    inputs.first_step = Form::Ast;
  }
  return inputs.piped_stream ? *inputs.piped_stream : read_product(inputs.program.front());
}

// Its bytes. When this returns, nothing else is left of the build.
std::string build_binary(const Request& request, const Installation& installation) {
  Inputs inputs = sort_inputs(request);
  Workspace workspace(request.verbose);
  if (request.depfile.empty()) return read_product(build_in(workspace, request, inputs, installation).path);

  // The depfile waits for the headers. If the build fails the old one stays, and still names the header at fault.
  const std::string tokens = gather_program(workspace, request, inputs, installation);
  Reader reader(tokens);
  const Sources sources = lex::read_tokens(reader).sources;
  lex::refuse_to_overwrite(sources, request.depfile);
  const Product product = build_in(workspace, request, inputs, installation, Listing::UsersHeaders);
  write_file(request.depfile, lex::make_depfile({request.output}, sources, product.headers.value_or(Words{})));
  return read_product(product.path);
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

// What runs a program: an executable, or IR for ta-run.
struct Runnable {
  std::string bytes;
  bool is_ir = false;
};

// The same, or IR if that will do, through the cache. Only ta-lex need run to tell whether anything has changed.
Runnable recall_program(Request request, const Installation& installation) {
  if (request.verbose && !prefers_interpreting(request)) return {build_binary(request, installation)};
  Inputs inputs = sort_inputs(request);
  Workspace workspace(request.verbose);
  const std::string stream = gather_program(workspace, request, inputs, installation);
  const bool is_ir = prefers_interpreting(request) && can_interpret(request, inputs, stream);
  if (is_ir) request = with_ir_as_goal(std::move(request));

  const CacheEntry entry(request, installation, stream);
  if (std::optional<KeptBuild> kept = request.verbose ? std::nullopt : entry.read()) {
    write_messages(kept->messages);
    return {std::move(kept->product), is_ir};
  }
  workspace.keep_messages();
  Product product;
  if (is_ir) {
    product.path = workspace.path("ir");
    run_stages(request, inputs, installation, workspace, product.path);
  } else {
    product = build_in(workspace, request, inputs, installation, Listing::Everything);
  }
  KeptBuild build{read_product(product.path), workspace.kept_messages().value_or("")};
  const auto witnesses = is_ir ? Words() : find_witnesses(product, request, installation, workspace);
  if (witnesses && !request.verbose) entry.write(build, *witnesses);
  return {std::move(build.product), is_ir};
}

// The program takes tacc's place, so its stdin, signals and exit status need no passing on.
[[noreturn]] void run(Request request, const Installation& installation) {
  Words& arguments = request.program_arguments;
  while (true) {
    try {
      const auto [bytes, is_ir] = recall_program(request, installation);
      const std::string file = file_in_memory(bytes, is_ir);
      Words command = is_ir ? interpreter_command(request, installation, file) : Words{request.files.back()};
      append(command, arguments);
      if (is_ir && request.verbose) write_messages(shell_line(command) + '\n');
      become(is_ir ? command.front() : file, command);
    } catch (const NoMain&) {
      // Object code that is no program by itself is there for the one that follows it.
      if (!is_for_linker(request.files.back()) || arguments.empty()) throw;
      if (arguments.front() != "-" && !identify_file(arguments.front())) throw;
      request.files.push_back(arguments.front());
      arguments.erase(arguments.begin());
    }
  }
}

// A file that does not compile has failed; the stages have said why.
LoggedOutcome run_tests_of(const std::string& file, Request request, const Installation& installation) {
  request.files = {file};
  try {
    const auto [bytes, is_ir] = recall_program(request, installation);
    Workspace workspace(request.verbose);
    const std::string program = workspace.path("program");
    write_file(program, bytes);
    chmod(program.c_str(), S_IRWXU);
    return workspace.run_logged(is_ir ? interpreter_command(request, installation, program) : Words{program});
  } catch (const StageFailure& failure) {
    if (failure.status != exit_bad_input) throw;
    return {{.status = failure.status}, ""};
  }
}

// A program that is built for testing prints its own TAP, so only several need any work.
int test(const Request& request, const Installation& installation) {
  if (request.files.size() == 1) run(request, installation);
  write_file("-", tap_plan(request.files.size()));
  bool all_passed = true;
  for (size_t i = 0; i < request.files.size(); ++i) {
    const LoggedOutcome outcome = run_tests_of(request.files[i], request, installation);
    const bool passed = outcome.succeeded() && is_complete_tap(outcome.messages);
    write_file("-", tap_subtest(i + 1, request.files[i], outcome.messages, passed));
    all_passed &= passed;
  }
  return all_passed ? exit_success : exit_bad_input;
}

void print(const Words& flags) { write_file("-", shell_line(flags) + '\n'); }

int serve(const Request& request) {
  const Installation installation;
  try {
    switch (request.action) {
      case Action::Build: build(request, installation); break;
      case Action::Run: run(request, installation);
      case Action::Test: return test(request, installation);
      case Action::PrintCompileFlags: print(compile_flags(installation, request.freestanding)); break;
      case Action::PrintLinkFlags: print(link_flags(request, installation)); break;
    }
  } catch (const StageFailure& failure) {
    return failure.status;
  }
  return exit_success;
}

// It is a tool of its own, so that the driver need not load the front end and libedit.
[[noreturn]] void become_repl(std::span<char* const> arguments) {
  Words command = {Installation().tool("ta-repl")};
  command.insert(command.end(), arguments.begin(), arguments.end());
  become(command.front(), command);
}

}  // namespace
}  // namespace ta::driver

int main(int argc, char** argv) {
  ta::driver::Request request;
  request.style = ta::stderr_style("tacc");
  return ta::run_tool(request.style, [&] {
    if (argc > 1 && std::string_view(argv[1]) == "repl") ta::driver::become_repl(std::span(argv, argc).subspan(2));
    const bool has_work = ta::driver::read_request(std::span(argv, argc).subspan(1), request);
    return has_work ? ta::driver::serve(request) : ta::exit_success;
  });
}

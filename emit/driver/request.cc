#include "emit/driver/request.h"

#include "lex/stream/count.h"
#include "lex/stream/failure.h"
#include "lex/stream/file.h"
#include "lex/stream/fmt.h"
#include "lex/stream/language.h"
#include "lex/stream/options.h"
#include "lex/stream/text.h"

namespace ta::driver {
namespace {

Form form_named(std::string_view name) {
  for (const StageInfo& stage : stages) {
    if (stage.name == name) return stage.writes;
  }
  throw UsageError(fmt::format("cannot emit {}; the choices are tokens, ast, ir, opt and cxx", quote(name)));
}

// The options that say how to build, whatever is done with the result.
std::vector<Option> common_options(Request& request) {
  const auto level = [&request](std::string_view name, std::string_view help) {
    return Option{name, "", help, [&request, name](std::string_view) {
                    request.level = name;
                    request.has_level = true;
                  }};
  };
  return {
      level("-O0", "do not optimize; to run or test, use no C++ compiler"),
      level("-O1", "optimize a little"),
      level("-O2", "optimize fully (the default, but for tests and -e)"),
      {"-g", "", "include information for a debugger", set_to(request.debug, true)},
      {"--static", "", "link an executable that needs no shared library", set_to(request.link_statically, true)},
      {"-x", "LANG", "take the source for LANG, whatever its extension", store_in(request.language)},
      {"-I", "DIR", "look for imports in DIR too", append_to(request.import_folders)},
      {"-l", "LIB", "link with the library LIB", append_to(request.libraries)},
      {"-L", "DIR", "look for libraries in DIR too", append_to(request.library_folders)},
      {"-j", "N", "compile up to N parts of a large program at once",
       [&request](std::string_view value) { request.jobs = read_count("-j", value); }},
      {"-v", "", "print each command, as a shell line", set_to(request.verbose, true)},
      diagnostics_option(request.style),
  };
}

Command build_command(Request& request) {
  Command command{"tacc",
                  "[OPTION...] FILE...\n       tacc run [OPTION...] [OBJECT...] FILE [ARG...]\n       tacc test "
                  "[OPTION...] FILE...\n"
                  "       tacc repl [-x LANG] [-I DIR] [FILE]\n"
                  "       tacc --cflags | --libs",
                  "Compiles a program to an executable. A FILE is source, a saved stream or an object file.",
                  common_options(request)};
  command.options.insert(
      command.options.end(),
      {
          {"-o", "OUT", "write to OUT", store_in(request.output)},
          {"-c", "", "stop at an object file", set_to(request.object, true)},
          {"--freestanding", "", "make one that needs no C library or runtime, fit for a kernel",
           set_to(request.freestanding, true)},
          {"--emit", "FORM", "stop at tokens, ast, ir, opt or cxx",
           [&request](std::string_view name) { request.goal = form_named(name); }},
          {"-MF", "FILE", "write the output's dependencies to FILE, for make", store_in(request.depfile)},
          {"--cflags", "", "print the flags that compile emitted C++",
           set_to(request.action, Action::PrintCompileFlags)},
          {"--libs", "", "print the flags that link it", set_to(request.action, Action::PrintLinkFlags)},
      });
  return command;
}

Command run_command(Request& request) {
  Command command{
      "tacc", "run [OPTION...] [OBJECT...] FILE [ARG...]\n       tacc run [OPTION...] -x LANG -e SOURCE [ARG...]",
      "Compiles a program and runs it with the ARGs.", common_options(request), /*options_end_at_operand=*/true};
  command.options.push_back({"-e", "SOURCE", "run SOURCE, and not a FILE", store_in(request.source)});
  return command;
}

Command test_command(Request& request) {
  return {"tacc", "test [OPTION...] FILE...", "Runs the tests of each Tamago FILE, and reports in TAP.",
          common_options(request)};
}

std::optional<std::vector<std::string>> read_options(Request& request, std::span<char* const> arguments) {
  const std::string_view first = arguments.empty() ? "" : arguments.front();
  if (first != "run" && first != "test") return parse_options(build_command(request), arguments);
  request.action = first == "run" ? Action::Run : Action::Test;
  return parse_options(first == "run" ? run_command(request) : test_command(request), arguments.subspan(1));
}

// Streams and C++ go to stdout. A binary goes in the current folder, under the first file's name.
std::string default_output(Form goal, std::string_view file) {
  if (goal <= Form::Cxx) return "-";
  const std::string_view name = file.substr(file.rfind('/') + 1);
  const size_t dot = name.rfind('.');
  if (dot == 0 || dot == std::string_view::npos) return goal == Form::Object ? "a.o" : "a.out";
  return fmt::format("{}{}", name.substr(0, dot), goal == Form::Object ? ".o" : "");
}

bool would_overwrite(const std::string& output, const std::string& input) {
  const std::optional<FileIdentity> identity = identify_file(output);
  return identity && identity == identify_file(input) && !OutputFile::is_written_in_place(output);
}

void check_has_tests(const std::string& file, const std::string& language) {
  if ((language.empty() ? language_of_file(file) : language_named(language)) == Language::Tamago) return;
  throw UsageError(
      fmt::format("only Tamago source has tests, and {} is not that, by its extension or by -x", quote(file)));
}

void check(const Request& request) {
  if (request.freestanding && request.goal == Form::Executable && request.action != Action::PrintCompileFlags) {
    throw UsageError("--freestanding needs -c, --emit or --cflags: tacc does not link such code");
  }
  if (request.source && request.language.empty()) throw UsageError("option '-e' needs the language, with -x");
  for (const std::string& library : request.libraries) {
    if (library.empty()) throw UsageError("option '-l' needs the name of a library");
  }
  for (const std::string& file : request.files) {
    if (request.action == Action::Test) check_has_tests(file, request.language);
    if (would_overwrite(request.output, file) || would_overwrite(request.depfile, file)) {
      throw UsageError(fmt::format("the output would overwrite the input {}", quote(file)));
    }
  }
}

}  // namespace

bool prefers_interpreting(const Request& request) {
  const bool is_quick = request.has_level ? request.level == "-O0" : request.action == Action::Test || request.source;
  return is_quick && !request.debug && !request.link_statically;
}

bool read_request(std::span<char* const> arguments, Request& request) {
  std::optional<std::vector<std::string>> operands = read_options(request, arguments);
  if (!operands) return false;
  if (request.action >= Action::PrintCompileFlags && !operands->empty()) {
    throw UsageError(fmt::format("--cflags and --libs take no FILE, but {} is one", quote(operands->front())));
  }
  if (request.object && request.goal == Form::Executable) request.goal = Form::Object;
  if (request.source) operands->insert(operands->begin(), "-e");
  if (operands->empty()) operands->emplace_back("-");

  const auto files_end = request.action == Action::Run ? operands->begin() + 1 : operands->end();
  request.files.assign(operands->begin(), files_end);
  request.program_arguments.assign(files_end, operands->end());
  if (request.action == Action::Build && request.output.empty()) {
    request.output = default_output(request.goal, request.files.front());
  }
  check(request);
  return true;
}

}  // namespace ta::driver

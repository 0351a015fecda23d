#include "emit/driver/native.h"

#include <fmt/core.h>

#include <cctype>
#include <cstdio>
#include <optional>
#include <stdexcept>

#include "emit/driver/flags.h"
#include "lex/stream/failure.h"
#include "lex/stream/text.h"

namespace ta::driver {
namespace {

// The content of a C string literal, given what follows its opening quote.
std::string unescape(std::string_view literal) {
  const auto is_octal = [&](size_t at) { return at < literal.size() && literal[at] >= '0' && literal[at] <= '7'; };
  std::string text;
  for (size_t at = 0; at < literal.size() && literal[at] != '"';) {
    const bool escaped = literal[at] == '\\' && at + 1 < literal.size();
    if (escaped) ++at;
    if (escaped && is_octal(at)) {
      int code = 0;
      for (const size_t end = at + 3; at < end && is_octal(at); ++at) code = code * 8 + (literal[at] - '0');
      text += static_cast<char>(code);
    } else {
      text += literal[at++];
    }
  }
  return text;
}

// The user's own C++ files, which the emitted code holds and its opening comment lists.
Words foreign_sources(std::string_view code) {
  constexpr std::string_view mark = "// foreign \"";
  Words names;
  for (size_t end = 0; code.starts_with("//") && (end = code.find('\n')) != std::string_view::npos;) {
    if (code.starts_with(mark)) names.push_back(unescape(code.substr(mark.size(), end - mark.size())));
    code.remove_prefix(end + 1);
  }
  return names;
}

// An error at a place in the code, and not a complaint about an option, the disk or memory.
bool is_error_in_code(std::string_view line) {
  const size_t at = line.find(": error: ");
  return at != std::string_view::npos && at > 0 && std::isdigit(static_cast<unsigned char>(line[at - 1])) != 0 &&
         line.substr(0, at).find(':') != std::string_view::npos;
}

bool is_undefined_symbol(std::string_view line) {
  return line.find("undefined symbol") != std::string_view::npos ||
         line.find("undefined reference") != std::string_view::npos;
}

struct Step {
  std::string_view verb;
  Words arguments;
  bool (*blames_code)(std::string_view line);
  bool has_users_code;
};

LoggedOutcome run_compiler(Workspace& workspace, const Words& arguments) {
  Words command = cxx_command();
  append(command, arguments);
  try {
    return workspace.run_logged(command);
  } catch (const Failure& failure) {
    throw Failure(fmt::format("{}; tacc needs a C++20 compiler, as g++ or in CXX", failure.what()));
  }
}

std::optional<std::string> first_complaint(const Step& step, std::string_view messages) {
  for (const std::string& line : split(messages, "\n")) {
    if (step.blames_code(line)) return line;
  }
  return std::nullopt;
}

void run(const Step& step, Workspace& workspace) {
  const LoggedOutcome outcome = run_compiler(workspace, step.arguments);
  const std::optional<std::string> complaint = first_complaint(step, outcome.messages);
  if (!outcome.succeeded() && complaint && !step.has_users_code) {
    throw std::runtime_error(fmt::format("the emitted C++ does not {} ({}); please report it, with the output of "
                                         "'tacc --emit=cxx'",
                                         step.verb, printable(*complaint)));
  }
  std::fwrite(outcome.messages.data(), 1, outcome.messages.size(), stderr);
  if (outcome.succeeded()) return;
  if (complaint) throw SilentFailure();
  throw Failure(fmt::format("the C++ compiler {} failed to {}, with {}", quote(shell_line(cxx_command())), step.verb,
                            describe(outcome)));
}

Words compile_arguments(const Request& request, const Installation& installation, const Words& foreign) {
  Words arguments = compile_flags(installation);
  append(arguments, {std::string(request.level), "-pipe"});
  if (request.debug) arguments.emplace_back("-g");
  // An object file may be linked by others, in their own way.
  if (request.goal == Form::Executable) arguments.emplace_back("-fno-pie");
  for (const std::string& name : foreign)
    append(arguments, {"-iquote", as_argument(name.substr(0, name.rfind('/') + 1))});
  if (!foreign.empty()) {
    for (const std::string& folder : request.import_folders) arguments.push_back("-I" + as_argument(folder));
  }
  return arguments;
}

}  // namespace

std::string build_native(const Request& request, const Inputs& inputs, const Installation& installation,
                         Workspace& workspace, const std::string& emitted) {
  Words objects;
  bool has_users_code = !inputs.objects.empty();
  if (!inputs.program.empty()) {
    const Words foreign = foreign_sources(read_product(emitted));
    has_users_code |= !foreign.empty();
    objects.push_back(workspace.path("program.o"));
    Words arguments = compile_arguments(request, installation, foreign);
    append(arguments, {"-c", emitted, "-o", objects.front()});
    run({"compile", arguments, is_error_in_code, !foreign.empty()}, workspace);
    if (request.goal == Form::Object) return objects.front();
  }

  std::string executable = workspace.path("program");
  Words arguments = objects;
  for (const std::string& object : inputs.objects) arguments.push_back(as_argument(object));
  append(arguments, link_flags(request, installation));
  append(arguments, {"-o", executable});
  run({"link", arguments, is_undefined_symbol, has_users_code}, workspace);
  return executable;
}

}  // namespace ta::driver

#include "emit/driver/pipeline.h"

#include <algorithm>
#include <csignal>
#include <stdexcept>

#include "lex/stream/failure.h"
#include "lex/stream/file.h"
#include "lex/stream/fmt.h"

namespace ta::driver {
namespace {

Words options_of(const StageInfo& stage, const Request& request, const Workspace& workspace) {
  Words options;
  if (stage.writes == Form::Tokens) {
    if (request.source) append(options, {"-e", *request.source});
    if (!request.language.empty()) append(options, {"-x", request.language});
    for (const std::string& folder : request.import_folders) append(options, {"-I", folder});
    if (!request.depfile.empty()) append(options, {"-MF", request.depfile, "-MT", request.output});
  } else if (stage.writes == Form::Ir) {
    if (request.action == Action::Test) options.emplace_back("--test");
    if (request.object) options.emplace_back("--object");
    if (request.freestanding) options.emplace_back("--freestanding");
  } else if (stage.writes == Form::OptimizedIr) {
    options.emplace_back(request.level);
  } else if (stage.writes == Form::Cxx) {
    if (request.goal == Form::Executable) options.emplace_back("--split");
  }
  const bool sees_terminal = !workspace.relays_messages() && stderr_style(stage.tool).colour;
  if (request.style.format == DiagnosticFormat::Json) {
    options.emplace_back("--diagnostics=json");
  } else if (request.style.colour && !sees_terminal) {
    options.emplace_back("--diagnostics=color");
  }
  return options;
}

Words as_operands(const Words& files) {
  Words operands;
  if (std::any_of(files.begin(), files.end(), [](const std::string& file) { return file.starts_with('-'); })) {
    operands.emplace_back("--");
  }
  append(operands, files);
  return operands;
}

// These come from outside: a user, a limit, or a kernel that is short of memory.
bool is_request_to_end(int signal) {
  return signal == SIGINT || signal == SIGQUIT || signal == SIGTERM || signal == SIGHUP || signal == SIGKILL ||
         signal == SIGXCPU;
}

void check_outcomes(std::span<const StageInfo> ran, std::span<const Outcome> outcomes) {
  int worst = exit_success;
  for (size_t index = 0; index < ran.size(); ++index) {
    const Outcome outcome = outcomes[index];
    // A broken pipe follows from a later stage's failure, or from our own reader having had enough.
    if (outcome.signal == 0 || outcome.signal == SIGPIPE) {
      worst = std::max(worst, outcome.signal == 0 ? outcome.status : exit_bad_input);
      continue;
    }
    const std::string problem = fmt::format("{} was ended by {}", ran[index].tool, describe(outcome));
    if (is_request_to_end(outcome.signal)) throw Failure(problem);
    throw std::runtime_error(problem);
  }
  if (worst != exit_success) throw StageFailure{worst};
}

}  // namespace

void run_stages(const Request& request, const Inputs& inputs, const Installation& installation, Workspace& workspace,
                const std::string& output) {
  const auto first = static_cast<size_t>(inputs.first_step);
  const auto last = static_cast<size_t>(std::min(request.goal, Form::Cxx));
  const std::span<const StageInfo> needed = std::span(stages).subspan(first, last - first + 1);

  std::vector<Words> commands;
  for (const StageInfo& stage : needed) {
    append(commands.emplace_back(Words{installation.tool(stage.tool)}), options_of(stage, request, workspace));
  }
  if (output != "-") append(commands.back(), {"-o", output});

  std::string input;
  if (inputs.piped_stream) {
    input = workspace.path("input");
    write_file(input, *inputs.piped_stream);
  } else if (!request.source || inputs.first_step != Form::Tokens) {
    append(commands.front(), as_operands(inputs.program));
  }
  workspace.progress().set_activity("translating");
  check_outcomes(needed, workspace.run_pipeline(commands, input));
}

}  // namespace ta::driver

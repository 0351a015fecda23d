#include "emit/driver/interpreter.h"

#include <algorithm>

#include "emit/run/libraries.h"
#include "lex/stream/common_records.h"

namespace ta::driver {
namespace {

// Every kind of stream has its sources together, near its start. A damaged one is left for a stage to refuse.
bool has_foreign_source(std::string_view stream) {
  Sources sources;
  try {
    Reader reader(stream);
    for (const Record* record = reader.next(); record != nullptr; record = reader.next()) {
      if (!read_source(*record, sources) && !sources.empty()) break;
    }
  } catch (const StreamError&) {
    return false;
  }
  return std::any_of(sources.begin(), sources.end(),
                     [](const Source& each) { return each.role() == SourceRole::Foreign; });
}

}  // namespace

bool can_interpret(const Request& request, const Inputs& inputs, std::string_view stream) {
  const auto can_load = [&](const std::string& name) {
    return run::find_library(name, request.library_folders).has_value();
  };
  return inputs.objects.empty() && std::all_of(request.libraries.begin(), request.libraries.end(), can_load) &&
         !has_foreign_source(stream);
}

Request with_ir_as_goal(Request request) {
  request.goal = Form::OptimizedIr;
  request.level = "-O0";
  return request;
}

Words interpreter_command(const Request& request, const Installation& installation, const std::string& ir_path) {
  Words command = {installation.tool("ta-run"), "--name", request.files.back()};
  for (const std::string& folder : request.library_folders) append(command, {"-L", folder});
  for (const std::string& library : request.libraries) append(command, {"-l", library});
  if (request.style.format == DiagnosticFormat::Json) command.emplace_back("--diagnostics=json");
  command.push_back(ir_path);
  return command;
}

}  // namespace ta::driver

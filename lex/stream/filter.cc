#include "lex/stream/filter.h"

#include <csignal>
#include <new>

#include "lex/stream/fmt.h"
#include "lex/stream/large_stack.h"
#include "lex/stream/text.h"

namespace ta {
namespace {

void print_error(DiagnosticStyle style, std::string_view text) {
  write_messages(render_message(style, Severity::Error, "", text));
}

}  // namespace

Filter::Filter(Stage stage) : stage_(std::move(stage)), style_(stderr_style(stage_.command.name)) {
  stage_.command.options.push_back({"-o", "OUT", "write to OUT instead of standard output", store_in(output_path_)});
  stage_.command.options.push_back(diagnostics_option(style_));
}

InputFile& Filter::input_file() {
  if (input_file_) return *input_file_;
  return require_no_terminal(input_file_.emplace(files_.front()));
}

Reader& Filter::input() {
  if (reader_) return *reader_;
  InputFile& file = input_file();
  return reader_.emplace(file.name(), [&file](std::span<char> buffer) { return file.read(buffer); });
}

void Filter::report(const Diagnostics& diagnostics, const Sources& sources) const {
  ta::report(diagnostics, sources, style_);
}

void Filter::write_stream(const std::function<void(Writer&)>& write_records,
                          const std::function<std::string()>& to_text) {
  output_opened_ = true;
  OutputFile file(output_path_);
  if (file.is_terminal()) {
    file.write(to_text());
  } else {
    Writer writer(stage_.writes.value(), [&](std::string_view bytes) { file.write(bytes); });
    write_records(writer);
    writer.finish();
  }
  file.commit();
}

void Filter::write_packed(std::string_view stream, const std::function<std::string()>& to_text) {
  output_opened_ = true;
  OutputFile file(output_path_);
  file.is_terminal() ? file.write(to_text()) : file.write(stream);
  file.commit();
}

void Filter::write_text(std::string_view text) {
  output_opened_ = true;
  write_file(output_path_, text);
}

// Returns whether there is work to do.
bool Filter::read_command_line(std::span<char* const> arguments) {
  std::optional<std::vector<std::string>> operands = parse_options(stage_.command, arguments);
  if (!operands) return false;
  files_ = std::move(*operands);
  if (files_.empty()) files_.emplace_back("-");
  if (files_.size() > 1 && !stage_.takes_many_files) {
    throw UsageError(fmt::format("expected one FILE, but {} is a second", quote(files_[1])));
  }
  return true;
}

// Tells whoever reads a pipe that nothing is coming. A file named by -o is left alone.
void Filter::pass_failure_on() {
  if (output_opened_ || !OutputFile::is_written_in_place(output_path_)) return;
  std::signal(SIGPIPE, SIG_IGN);
  try {
    OutputFile file(output_path_);
    if (!stage_.writes || file.is_terminal()) return;
    Writer(*stage_.writes, [&](std::string_view bytes) { file.write(bytes); }).fail();
  } catch (const std::exception&) {
    // The first failure has been reported, and is the one that matters.
  }
}

InputFile& require_no_terminal(InputFile& file) {
  if (file.is_terminal()) throw UsageError("expected a stream from a pipe or a FILE, but the input is a terminal");
  return file;
}

void report(const Diagnostics& diagnostics, const Sources& sources, const DiagnosticStyle& style) {
  write_messages(render(diagnostics, sources, style));
  if (diagnostics.has_errors()) throw SilentFailure();
}

int run_filter(Stage stage, int argc, char** argv, const std::function<void(Filter&)>& body) {
  std::signal(SIGXFSZ, SIG_IGN);  // Reaching `ulimit -f` is then a failed write like any other.
  Filter filter(std::move(stage));
  const int status = run_tool(filter.style_, [&] {
    if (filter.read_command_line(std::span(argv, argc).subspan(1))) run_on_large_stack([&] { body(filter); });
    return exit_success;
  });
  if (status != exit_success) filter.pass_failure_on();
  return status;
}

int run_tool(const DiagnosticStyle& style, const std::function<int()>& body) {
  hold_closed_streams();
  try {
    return body();
  } catch (const SilentFailure&) {
    return exit_bad_input;
  } catch (const Failure& failure) {
    print_error(style, failure.what());
    return exit_bad_input;
  } catch (const UsageError& error) {
    print_error(style, error.what());
    if (style.format == DiagnosticFormat::Text) write_messages(fmt::format("Try '{} --help'.\n", style.tool));
    return exit_bad_usage;
  } catch (const std::bad_alloc&) {
    print_error(style, "out of memory");
    return exit_bad_input;
  } catch (const std::exception& bug) {
    print_error(style, fmt::format("internal error, which is a bug in {}: {}", style.tool, bug.what()));
    return exit_internal_error;
  }
}

}  // namespace ta

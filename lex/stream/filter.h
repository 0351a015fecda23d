// The shell round every stage: its command line, its input and output, and how it fails. A `main` is little more than
//
//   return run_filter({.command = {"ta-parse", "[-o OUT] [FILE]", "Parses..."}, .writes = StreamKind::Ast},
//                     argc, argv, [](Filter& filter) {
//     Diagnostics diagnostics;
//     const ast::Program program = parse(read_tokens(filter.input()), diagnostics);
//     filter.report(diagnostics, program.sources);
//     filter.write_stream([&](Writer& writer) { write_program(writer, program); }, [&] { return to_text(program); });
//   });
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "lex/stream/diagnostics.h"
#include "lex/stream/failure.h"
#include "lex/stream/file.h"
#include "lex/stream/options.h"
#include "lex/stream/reader.h"
#include "lex/stream/writer.h"

namespace ta {

struct Stage {
  Command command;                        // -o and --diagnostics are added to its options.
  std::optional<StreamKind> writes = {};  // Nothing for a stage that writes text.
  bool takes_many_files = false;
};

class Filter {
 public:
  // Never empty: no operand is "-".
  const std::vector<std::string>& files() const { return files_; }
  const std::string& output_path() const { return output_path_; }

  // The one input file.
  InputFile& input_file();
  // The stream in it, with its header read.
  Reader& input();

  // Prints the diagnostics. If one is an error the stage has failed, and this does not return.
  void report(const Diagnostics& diagnostics, const Sources& sources) const;

  // For a stage that learns from its input what kind of stream it writes.
  void will_write(StreamKind kind) { stage_.writes = kind; }

  // A stage calls one of these, once. A terminal is shown `to_text()` in place of the records.
  void write_stream(const std::function<void(Writer&)>& write_records, const std::function<std::string()>& to_text);
  void write_packed(std::string_view stream, const std::function<std::string()>& to_text);
  void write_text(std::string_view text);

 private:
  friend int run_filter(Stage stage, int argc, char** argv, const std::function<void(Filter&)>& body);
  explicit Filter(Stage stage);

  bool read_command_line(std::span<char* const> arguments);
  void pass_failure_on();

  Stage stage_;
  DiagnosticStyle style_;
  std::vector<std::string> files_;
  std::string output_path_ = "-";
  std::optional<InputFile> input_file_;
  std::optional<Reader> reader_;
  bool output_opened_ = false;
};

// Parts of a Filter, for a tool that reads a stream and writes none.
InputFile& require_no_terminal(InputFile& file);
void report(const Diagnostics& diagnostics, const Sources& sources, const DiagnosticStyle& style);

// Runs `body` on a large stack and returns the exit status. What it throws (see failure.h) becomes one message, and
// a failure record that makes the later stages fail without another.
int run_filter(Stage stage, int argc, char** argv, const std::function<void(Filter&)>& body);

// Runs `body` and returns its status; or, if it throws, prints the message and returns the status for that failure.
// `body` may change the style.
int run_tool(const DiagnosticStyle& style, const std::function<int()>& body);

}  // namespace ta

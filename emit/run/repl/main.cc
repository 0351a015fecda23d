// ta-repl: entries in, their values out.
//
// terminal.h reads a line, transcript.h compiles an entry as the latest part of one program, and evaluator.h runs that
// part on ta-run's steps. The loop itself runs as the program's `main`, on the runtime's stack.
#include <unistd.h>

#include "emit/run/program.h"
#include "emit/run/repl/evaluator.h"
#include "emit/run/repl/polls.h"
#include "emit/run/repl/terminal.h"
#include "emit/run/repl/transcript.h"
#include "lex/stream/filter.h"
#include "lex/stream/fmt.h"
#include "lex/stream/text.h"
#include "rt/core/dialect.h"
#include "rt/core/interrupt.h"
#include "rt/core/io.h"
#include "rt/core/process.h"
#include "rt/core/streams.h"
#include "rt/core/thread.h"
#include "rt/core/trace.h"

namespace ta::repl {
namespace {

class Repl {
 public:
  Repl(Language language, Transcript& transcript, run::Commons& commons, const DiagnosticStyle& style)
      : language_(language), transcript_(transcript), evaluator_(inspector_for(language), commons), style_(style) {
    if (isatty(STDIN_FILENO) == 1)
      terminal_.emplace(name_of(language),
                        [this](std::string_view line) { return complete(transcript_.program(), line); });
  }

  void load(const std::string& path) {
    Compiled compiled = transcript_.add_file(path);
    surviving([&] { run(std::move(compiled)); });
  }

  // Gives the exit status. A person who leaves does not wait for threads, and is not told of old mistakes.
  int converse() {
    if (terminal_)
      rt::write_in_order(STDERR_FILENO, "Tab completes a name, Ctrl-C stops an entry and Ctrl-D leaves.\n");
    for (bool goes_on = true; goes_on;) surviving([&] { goes_on = take_entry(); });
    if (!terminal_) surviving(rt::await_threads);
    return has_failed_ && !terminal_ ? exit_bad_input : exit_success;
  }

 private:
  // Returns false at the end of the input.
  bool take_entry() {
    std::string text;
    Compiled compiled;
    while (const std::optional<std::string> line = read_line(text.empty())) {
      if (text.empty() && line->find_first_not_of(" \t\n") == std::string::npos) continue;
      text += *line;
      compiled = transcript_.add_entry(fmt::format("<entry {}>", entries_ + 1), text);
      if (!compiled.is_unfinished) break;
    }
    if (text.empty()) return false;
    ++entries_;
    run(std::move(compiled));
    return true;
  }

  // Piped entries come through the program's own buffer, so that it can read the lines between them.
  std::optional<std::string> read_line(bool starts_entry) {
    if (terminal_) {
      const std::string prompt = fmt::format("{} {}> ", name_of(language_), entries_ + 1);
      return terminal_->read_line(starts_entry ? prompt : fmt::format("{:>{}}", "... ", prompt.size()));
    }
    try {
      return rt::read_line(nullptr);
    } catch (const rt::Thrown& unreadable) {
      rt::report_uncaught(unreadable);
    }
  }

  void run(Compiled compiled) {
    rt::write_in_order(STDERR_FILENO, compiled.messages);
    if (!compiled.module) return void(has_failed_ = true);
    try {
      evaluator_.run(std::move(*compiled.module), std::move(compiled.increment));
    } catch (const rt::Thrown& thrown) {
      const rt::Trace trace = rt::trace_of(thrown);
      const std::string calls = rt::list_calls(trace);
      fail(trace.site != nullptr ? rt::location_of(*trace.site) : "",
           rt::message_of(trace.exception, trace.site) + calls);
    } catch (const rt::Interrupt&) {
      if (terminal_) terminal_->end_line();
      fail("", "interrupted");
    }
  }

  void surviving(const std::function<void()>& work) {
    try {
      work();
    } catch (const rt::Interrupt&) {
      terminal_ ? terminal_->end_line() : fail("", "interrupted");
    } catch (const Failure& failure) {
      fail("", failure.what());
    }
  }

  void fail(std::string_view place, std::string_view message) {
    has_failed_ = true;
    if (terminal_ && isatty(STDOUT_FILENO) == 1) rt::finish_output_line();
    rt::write_in_order(STDERR_FILENO, render_message(style_, Severity::Error, place, message));
  }

  Language language_;
  Transcript& transcript_;
  Evaluator evaluator_;
  DiagnosticStyle style_;
  std::optional<Terminal> terminal_;
  size_t entries_ = 0;
  bool has_failed_ = false;
};

Language choose_language(const std::optional<std::string>& name, const std::vector<std::string>& files) {
  if (files.size() > 1)
    throw UsageError(fmt::format("the REPL starts from one FILE, but {} is a second", quote(files[1])));
  if (!files.empty() && files.front() == "-") throw UsageError("FILE cannot be standard input, which has the entries");
  const std::optional<Language> language = name            ? language_named(*name)
                                           : files.empty() ? std::nullopt
                                                           : language_of_file(files.front());
  if (name && !language)
    throw UsageError(fmt::format("unknown language {}; the REPL is for tachyon, tandem and tamago", quote(*name)));
  if (!language) throw UsageError("give the language with -x: tachyon, tandem or tamago");
  if (inspector_for(*language) == nullptr) {
    throw UsageError(
        fmt::format("{} has no REPL, which is for Tachyon, Tandem and Tamago; 'tacc run -O0' runs a program at once",
                    info_of(*language).title));
  }
  return *language;
}

int serve(std::span<char*> command_line, DiagnosticStyle& style) {
  std::optional<std::string> language_name;
  std::vector<std::string> import_folders;
  const Command command{
      "ta-repl",
      "[-x LANG] [-I DIR] [FILE]",
      "Runs FILE, and then each entry of standard input, and shows its value. 'tacc repl' is the same.",
      {{"-x", "LANG", "the language: tachyon, tandem or tamago", store_in(language_name)},
       {"-I", "DIR", "look for imports in DIR too", append_to(import_folders)},
       diagnostics_option(style)}};
  const std::optional<std::vector<std::string>> files = parse_options(command, command_line.subspan(1));
  if (!files) return exit_success;
  const Language language = choose_language(language_name, *files);

  Transcript transcript(language, import_folders, style);
  Compiled prelude = transcript.add_prelude();
  if (!prelude.module) throw std::logic_error(prelude.messages);
  run::Commons commons;
  add_polls(*prelude.module, commons);
  run::host_module(std::move(*prelude.module), std::move(prelude.increment.linkage), commons, command_line.first(1),
                   style, [&](run::Image& image) {
                     run::run_roles(image);
                     rt::allow_interrupts();
                     // The process ends before it is destroyed, as threads may still be running its images.
                     std::optional<Repl> repl;
                     rt::end_process(run_tool(style, [&] {
                       repl.emplace(language, transcript, commons, style);
                       if (!files->empty()) repl->load(files->front());
                       return repl->converse();
                     }));
                   });
}

}  // namespace
}  // namespace ta::repl

int main(int argc, char** argv) {
  ta::DiagnosticStyle style = ta::stderr_style("ta-repl");
  return ta::run_tool(style, [&] { return ta::repl::serve(std::span(argv, argc), style); });
}

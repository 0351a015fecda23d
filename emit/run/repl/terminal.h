// Reading lines from a person, with libedit: editing, history and completion.
#pragma once

#include <histedit.h>

#include <filesystem>
#include <functional>
#include <memory>
#include <optional>

#include "emit/run/repl/completion.h"

namespace ta::repl {

class Terminal {
 public:
  using Complete = std::function<Completions(std::string_view line)>;

  // Standard input is a terminal. Each `name` has its own history.
  Terminal(std::string_view name, Complete complete);
  Terminal(const Terminal&) = delete;
  Terminal& operator=(const Terminal&) = delete;

  // With its line end; nothing for Ctrl-D. Throws an rt::Interrupt for Ctrl-C.
  std::optional<std::string> read_line(std::string prompt);

  // Moves the cursor past what the terminal has echoed.
  void end_line();

 private:
  static Terminal& of(EditLine* editor);

  void load_history();
  void remember(const std::string& line);
  unsigned char on_tab();
  void list(const std::set<std::string>& names);

  Complete complete_;
  std::FILE* screen_;
  std::filesystem::path history_file_;  // Empty if there is nowhere to keep one.
  std::unique_ptr<History, decltype(&history_end)> history_;
  std::unique_ptr<EditLine, decltype(&el_end)> editor_;
  std::string prompt_;
};

}  // namespace ta::repl

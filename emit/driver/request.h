// What tacc's command line asks for.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "lex/stream/diagnostics.h"

namespace ta::driver {

enum class Action : uint8_t { Build, Run, Test, PrintCompileFlags, PrintLinkFlags };

// The forms that a program takes, in order. Each of the first five is written by a stage.
enum class Form : uint8_t { Tokens, Ast, Ir, OptimizedIr, Cxx, Object, Executable };

struct StageInfo {
  Form writes;
  std::string_view tool;
  std::string_view name;  // After --emit=.
};

// In the order of `Form`.
inline constexpr std::array stages = {
    StageInfo{Form::Tokens, "ta-lex", "tokens"}, StageInfo{Form::Ast, "ta-parse", "ast"},
    StageInfo{Form::Ir, "ta-check", "ir"},       StageInfo{Form::OptimizedIr, "ta-opt", "opt"},
    StageInfo{Form::Cxx, "ta-emit", "cxx"},
};

struct Request {
  Action action = Action::Build;
  Form goal = Form::Executable;
  std::vector<std::string> files;  // Never empty: no operand is "-".
  std::vector<std::string> program_arguments;
  std::string output;  // Never empty for Action::Build.

  DiagnosticStyle style;
  std::string_view level = "-O2";
  bool has_level = false;
  std::optional<std::string> source;  // -e, and then the one file only names the program.
  bool object = false;                // -c, which says how the program is checked even if --emit stops before that.
  bool freestanding = false;
  bool debug = false;
  bool link_statically = false;
  bool verbose = false;
  std::optional<size_t> jobs;
  std::string language;
  std::string depfile;
  std::vector<std::string> import_folders;
  std::vector<std::string> library_folders;
  std::vector<std::string> libraries;
};

// Whether it asks to run at once, and for nothing that only an executable has.
bool prefers_interpreting(const Request& request);

// `arguments` do not include the program's name. Returns false after --help or --version. Throws UsageError.
bool read_request(std::span<char* const> arguments, Request& request);

}  // namespace ta::driver

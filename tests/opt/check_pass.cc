// check-pass FILE: runs one test of passes/, which is a module in text form with comments that say what to do.
//
//   ; passes: A B     runs these, verifying the IR after each
//   ; has: PATTERN    a line of the result matches, after the one that the last `has` matched
//   ; lacks: PATTERN  no line matches
//   ; unchanged       the result is the input
//
// A pattern is part of a line, with * for any text. In the result a value that has a name goes by it: %sum.
#include <algorithm>
#include <cstdio>

#include "check/ir/text.h"
#include "check/ir/verifier.h"
#include "lex/stream/filter.h"
#include "lex/stream/text.h"
#include "opt/pipeline.h"
#include "tests/check/text_reader.h"

namespace ta::test {
namespace {

std::vector<std::string> split(std::string_view text, char separator) {
  std::vector<std::string> parts;
  while (!text.empty()) {
    parts.emplace_back(text.substr(0, text.find(separator)));
    text.remove_prefix(std::min(parts.back().size() + 1, text.size()));
  }
  return parts;
}

bool matches(std::string_view line, std::string_view pattern) {
  for (const std::string& part : split(pattern, '*')) {
    const size_t found = line.find(part);
    if (found == std::string_view::npos) return false;
    line.remove_prefix(found + part.size());
  }
  return true;
}

void use_names(std::string& line, const ir::Module& module, const ir::Function& function) {
  for (size_t at = line.find('%'); at != std::string::npos; at = line.find('%', at + 1)) {
    size_t size = std::min(line.find_first_not_of("0123456789", at + 1), line.size()) - (at + 1);
    if (size == 0) continue;
    const ir::StringId name = function.values[ir::ValueId(std::stoul(line.substr(at + 1, size)))].name;
    if (!name) continue;
    const std::string& word = module.strings[name];
    if (line.substr(at + 1 + size).starts_with(" " + word + ":")) size += 1 + word.size();
    line.replace(at + 1, size, word);
  }
}

std::vector<std::string> lines_of(const ir::Module& module) {
  std::vector<std::string> lines = split(ir::to_text(module), '\n');
  size_t functions = 0;
  for (std::string& line : lines) {
    if (line.starts_with("function ")) ++functions;
    if (functions > 0) use_names(line, module, module.functions[ir::FunctionId(functions - 1)]);
  }
  return lines;
}

std::vector<std::string> directives(const std::vector<std::string>& lines, std::string_view prefix) {
  std::vector<std::string> arguments;
  for (const std::string& line : lines) {
    if (line.starts_with(prefix)) arguments.push_back(line.substr(prefix.size()));
  }
  return arguments;
}

void run_passes(ir::Module& module, const std::vector<std::string>& test) {
  const std::vector<std::string> lists = directives(test, "; passes: ");
  if (lists.size() != 1) throw Failure("a test needs one line that names its passes");
  for (const std::string& name : split(lists[0], ' ')) {
    const opt::Pass* pass = opt::find_pass(name);
    if (pass == nullptr) throw Failure("no pass is named " + quote(name));
    opt::run_verified(module, *pass);
  }
}

std::vector<std::string> find_faults(const std::vector<std::string>& test, const std::vector<std::string>& before,
                                     const std::vector<std::string>& after) {
  const std::vector<std::string> wanted = directives(test, "; has: ");
  const std::vector<std::string> unwanted = directives(test, "; lacks: ");
  const bool stays = !directives(test, "; unchanged").empty();
  if (wanted.empty() && unwanted.empty() && !stays) throw Failure("the test expects nothing");

  std::vector<std::string> faults;
  const auto find = [&](auto from, std::string_view pattern) {
    return std::find_if(from, after.end(), [&](const std::string& line) { return matches(line, pattern); });
  };
  auto rest = after.begin();
  for (const std::string& pattern : wanted) {
    const auto found = find(rest, pattern);
    found == after.end() ? faults.push_back("wanted: " + pattern) : void(rest = found + 1);
  }
  for (const std::string& pattern : unwanted) {
    if (find(after.begin(), pattern) != after.end()) faults.push_back("did not want: " + pattern);
  }
  if (stays && after != before) faults.emplace_back("wanted no change");
  return faults;
}

int check(const std::string& path) {
  const std::string text = InputFile(path).read_all(1);
  ir::Module module = read_text(text);
  if (const auto fault = ir::find_fault(module)) throw Failure(*fault);
  const std::vector<std::string> test = split(text, '\n');
  const std::vector<std::string> before = lines_of(module);
  run_passes(module, test);
  const std::vector<std::string> after = lines_of(module);
  const std::vector<std::string> faults = find_faults(test, before, after);
  if (faults.empty()) return exit_success;
  for (const auto* lines : {&faults, &after}) {
    for (const std::string& line : *lines) std::puts(line.c_str());
  }
  return exit_bad_input;
}

}  // namespace
}  // namespace ta::test

int main(int argc, char** argv) {
  return ta::run_tool(ta::stderr_style("check-pass"), [&] {
    if (argc != 2) throw ta::UsageError("it takes one file");
    return ta::test::check(argv[1]);
  });
}

// The shell round a stage: options, exit statuses, and output that is whole or absent.

#include "lex/stream/filter.h"

#include <criterion/criterion.h>
#include <criterion/redirect.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <stdexcept>

#include "tests/lex/support.h"

using namespace ta;
using namespace ta::test;

namespace {

std::vector<char*> pointers_to(std::vector<std::string>& words) {
  std::vector<char*> pointers;
  pointers.reserve(words.size());
  for (std::string& word : words) pointers.push_back(word.data());
  return pointers;
}

// What the options were given, and then the operands.
std::string read_options(std::vector<std::string> words, bool options_end_at_operand = false) {
  std::string seen;
  const auto option = [&](std::string_view name, std::string_view value) {
    return Option{name, value, "",
                  [&seen, name](std::string_view given) { seen.append(name).append("(").append(given) += ") "; }};
  };
  const Command command{"tool",
                        "",
                        "",
                        {option("-O2", ""), option("-MF", "FILE"), option("--passes", "LIST"), option("--remarks", "")},
                        options_end_at_operand};
  const std::vector<std::string> operands = parse_options(command, pointers_to(words)).value();
  for (const std::string& operand : operands) seen += operand + ' ';
  return seen;
}

int run_stage(std::vector<std::string> words, const std::function<void(Filter&)>& body) {
  words.insert(words.begin(), "tool");
  std::vector<char*> argv = pointers_to(words);
  return run_filter({.command = {"tool", "[FILE]", ""}, .writes = StreamKind::Ast}, argv.size(), argv.data(), body);
}

void write_records(Filter& filter, const std::function<void(Writer&)>& write) {
  filter.write_stream(write, [] { return ""; });
}

void silence() {
  cr_redirect_stdout();
  cr_redirect_stderr();
}

}  // namespace

Test(options, take_values_attached_or_apart) {
  expect_equal(read_options({"a", "-MF", "-x", "-MFy=z", "--passes=p,q", "--passes", "", "-O2", "-", "--", "-O2"}),
               "-MF(-x) -MF(y=z) --passes(p,q) --passes() -O2() a - -O2 ");
}

Test(options, can_end_at_the_first_operand) {
  expect_equal(read_options({"-O2", "a", "--help"}, true), "-O2() a --help ");
}

Test(options, that_are_wrong_are_named) {
  const auto refusal = [](const char* word) { return message_thrown_by<UsageError>([&] { read_options({word}); }); };
  expect_equal(refusal("-O3"), "unknown option '-O3'");
  expect_equal(refusal("--remark"), "unknown option '--remark'; did you mean '--remarks'?");
  expect_equal(refusal("--remarks=1"), "option '--remarks' takes no value");
  expect_equal(refusal("-MF"), "option '-MF' needs a value: -MF FILE");
}

Test(filter, has_a_status_for_each_way_to_end, .init = silence) {
  cr_expect_eq(run_stage({}, [](Filter&) {}), 0);
  cr_expect_eq(run_stage({"--help"}, [](Filter&) { throw Failure("ran"); }), 0);
  cr_expect_eq(run_stage({}, [](Filter&) { throw Failure("bad"); }), 1);
  cr_expect_eq(run_stage({"a", "b"}, [](Filter&) {}), 2);
  cr_expect_eq(run_stage({}, [](Filter&) { throw std::logic_error("bug"); }), 70);
}

Test(filter, passes_a_failure_on_without_a_word, .init = cr_redirect_stderr) {
  const ScratchFolder folder;
  const std::string failed = "\x82\xA2ta\x01\xA4kind\xA3"
                             "ast\x81\xA3"
                             "end\xA6"
                             "failed";
  folder.write("in", failed);
  folder.write("out", "");
  const std::string pipe_like = "/dev/fd/" + std::to_string(fileno(std::fopen("out", "w")));
  cr_expect_eq(run_stage({"in", "-o", pipe_like}, [](Filter& filter) { filter.input().next(); }), 1);
  expect_equal(folder.read("out"), failed);
  cr_expect_stderr_eq_str("");
}

Test(filter, leaves_the_old_output_when_it_fails_half_way, .init = silence) {
  const ScratchFolder folder;
  folder.write("out", "old");
  const int status = run_stage({"-o", "out"}, [](Filter& filter) {
    write_records(filter, [](Writer& writer) {
      writer.record("big").field("text", repeat("x", 100'000)).record("next");
      throw Failure("bad");
    });
  });
  cr_expect_eq(status, 1);
  expect_equal(folder.read("out"), "old");
  cr_expect_eq(folder.file_count(), 1);
}

Test(filter, leaves_no_temporary_file_when_interrupted) {
  const ScratchFolder folder;
  const pid_t child = fork();
  if (child == 0) {
    std::signal(SIGINT, SIG_DFL);
    _exit(run_stage({"-o", "out"},
                    [](Filter& filter) { write_records(filter, [](Writer&) { kill(getpid(), SIGINT); }); }));
  }
  int status = 0;
  waitpid(child, &status, 0);
  cr_expect(WIFSIGNALED(status));
  expect_equal(folder.read("out"), write_to_string(StreamKind::Ast, [](Writer&) {}));
  cr_expect_eq(folder.file_count(), 1);
}

Test(output, goes_through_a_symbolic_link) {
  const ScratchFolder folder;
  folder.write("real", "old");
  std::filesystem::create_symlink("real", "link");
  write_file("link", "new");
  expect_equal(folder.read("real"), "new");
}

Test(output, to_a_full_disk_fails) {
  expect_equal(message_thrown_by([] { write_file("/dev/full", "x"); }),
               "cannot write '/dev/full': No space left on device");
}

Test(input, that_never_ends_is_refused) {
  expect_contains(message_thrown_by([] { InputFile("/dev/zero").read_all(1); }), "larger than 1 MiB");
}

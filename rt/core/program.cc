#include "rt/core/program.h"

#include <exception>
#include <new>

#include "rt/core/collector.h"
#include "rt/core/dialect.h"
#include "rt/core/process.h"
#include "rt/core/stack.h"
#include "rt/core/streams.h"
#include "rt/core/text.h"
#include "rt/core/thread.h"
#include "rt/core/vector.h"

namespace ta::rt {
namespace {

const Program* running = nullptr;

// The runtime's own C++ takes memory too, in any thread, and has no handlers.
void fail_when_out_of_memory() {
  static const std::terminate_handler otherwise = std::set_terminate([] {
    try {
      if (const auto exception = std::current_exception()) std::rethrow_exception(exception);
    } catch (const std::bad_alloc&) {
      fail_out_of_memory();
    } catch (...) {
      otherwise();
    }
    otherwise();
  });
}

void run_to_the_end() {
#if defined(__x86_64__) && defined(__GCC_HAVE_DWARF2_CFI_ASM)
  asm(".cfi_undefined rip");  // A debugger's backtrace ends here.
#endif
  try {
    if (running->main != nullptr) running->main();
  } catch (const Thrown& thrown) {
    report_uncaught(thrown);
  }
  await_threads();
  end_process(0);
}

}  // namespace

const Program& running_program() { return *running; }

Vector* program_arguments() {
  Vector* words = make_vector();
  for (size_t i = 1; i < arguments().size(); ++i) push(words, box(make_string(arguments()[i])));
  return words;
}

const char* show_for_debugger(Value value) {
  static std::string& text = *new std::string;
  text = show(value);
  return text.c_str();
}

void exit_program(int64_t status) { end_process(static_cast<uint8_t>(status)); }

bool start_program(const Program& program) {
  if (running != nullptr) return true;
  running = &program;
  prepare_standard_streams();
  start_collector();
  if (program.setup != nullptr) program.setup();
  return true;
}

void run_program(const Program& program, int argc, char** argv) {
  set_arguments({argv, static_cast<size_t>(argc)});
  fail_when_out_of_memory();
  start_program(program);
  run_on_large_stack(run_to_the_end);
  __builtin_unreachable();
}

}  // namespace ta::rt

#include "rt/core/program.h"

#include "rt/core/collector.h"
#include "rt/core/dialect.h"
#include "rt/core/process.h"
#include "rt/core/stack.h"
#include "rt/core/thread.h"

namespace ta::rt {
namespace {

const Program* running = nullptr;

void run_to_the_end() {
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

bool start_program(const Program& program) {
  if (running != nullptr) return true;
  running = &program;
  start_collector();
  if (program.setup != nullptr) program.setup();
  return true;
}

void run_program(const Program& program, int argc, char** argv) {
  start_program(program);
  set_arguments({argv, static_cast<size_t>(argc)});
  run_on_large_stack(run_to_the_end);
  __builtin_unreachable();
}

}  // namespace ta::rt

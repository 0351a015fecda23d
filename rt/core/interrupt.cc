#include "rt/core/interrupt.h"

#include <csignal>

namespace ta::rt {
namespace {

constinit thread_local bool takes_interrupts = false;

}  // namespace

constinit std::atomic<bool> interrupt_is_pending = false;

// Without SA_RESTART, so that a read which is waiting returns.
void allow_interrupts() {
  takes_interrupts = true;
  struct sigaction action {};
  action.sa_handler = [](int) { interrupt_is_pending = true; };
  sigaction(SIGINT, &action, nullptr);
}

bool is_interruptible() { return takes_interrupts; }

}  // namespace ta::rt

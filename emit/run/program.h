// Hands a module to the runtime, as the entry points of emitted C++ would.
#pragma once

#include <span>

#include "check/ir/module.h"
#include "lex/stream/diagnostics.h"

namespace ta::run {

// Runs it, on the process's first thread, and ends the process. If it cannot be run, says why and throws.
[[noreturn]] void run_module(ir::Module module, std::span<char*> arguments, const DiagnosticStyle& style);

}  // namespace ta::run

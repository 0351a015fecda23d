// Hands a module to the runtime, as the entry points of emitted C++ would.
#pragma once

#include <functional>
#include <span>

#include "emit/run/image.h"
#include "lex/stream/diagnostics.h"

namespace ta::run {

// Runs it, on the process's first thread, and ends the process. If it cannot be run, says why and throws.
[[noreturn]] void run_module(ir::Module module, std::span<char*> arguments, const DiagnosticStyle& style);

// The same, but `body` runs in place of its `setup` and `main`, and may make more images in the same commons. This one
// goes on making and explaining the exceptions.
[[noreturn]] void host_module(ir::Module module, ir::Linkage linkage, Commons& commons, std::span<char*> arguments,
                              const DiagnosticStyle& style, std::function<void(Image&)> body);

// Its `setup` and then its `main`, from within such a body.
void run_roles(Image& image);

}  // namespace ta::run

// One IR function as a C++ function.
#pragma once

#include <string>

#include "check/ir/module.h"
#include "emit/cxx/symbols.h"
#include "opt/analysis/call_graph.h"

namespace ta::emit {

std::string define_function(const ir::Module& module, ir::FunctionId id, const opt::CallGraph& calls,
                            const Callers& callers, Symbols& symbols);

}  // namespace ta::emit

// Which declaration each name in a Tachyon program means. All of Tachyon's compile errors past syntax are found here.
#pragma once

#include <vector>

#include "check/common/bindings.h"
#include "check/common/increment.h"
#include "check/common/recorder.h"
#include "lex/stream/diagnostics.h"
#include "parse/ast/ast.h"

namespace ta::check::tachyon {

// The member through which an object inherits.
constexpr std::string_view link_name = "proto";

// What is known of a node.
struct Resolution {
  BindingId binding;  // That a declaration makes, or a Name means. None for a name of C++'s, or an intrinsic's.
  RoutineId routine;  // Of a Function or a Lambda.
  // Of a Function that is used above its declaration, or by one that is hoisted: it is made when its block starts.
  bool hoisted = false;
};

struct Names {
  // The top-level statements, in the order in which they run: an imported file's stand where it is first imported.
  // Those that have run already are left out.
  std::vector<ast::NodeId> prelude;
  std::vector<ast::NodeId> program;
  IdVector<ast::NodeId, Resolution> nodes;
  Bindings bindings;
};

Names resolve_names(const ast::Program& program, Diagnostics& diagnostics, Recorder& recorder,
                    const Increment* increment);

}  // namespace ta::check::tachyon

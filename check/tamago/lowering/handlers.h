// The handlers of effects, which are a stack at run time, and the catching of what is thrown.
#pragma once

#include <functional>

#include "check/tamago/lowering/code.h"

namespace ta::check::tamago {

// Both must end their blocks. `recover` is given what was thrown, and where.
void attempt(Code& code, const std::function<void()>& body,
             const std::function<void(ir::ValueId, ir::ValueId)>& recover);

// The handlers that one function has installed round the code at hand.
class Handlers {
 public:
  explicit Handlers(Code& code) : code_(code) {}

  ir::ValueId handle(ast::NodeId id);

  size_t depth() const { return installed_.size(); }
  // For a jump out to where there were only so many.
  void unwind_to(size_t depth);

 private:
  Code& code_;
  ir::Values installed_;
};

// A whole function, of the cases of a `handle` or a default handler.
void handler_cases(Code& code, const ast::Node& node);
// Within that function, gives the value as that of the whole `handle`.
void leave_case(Code& code, const ast::Node& handler, ir::ValueId value);

}  // namespace ta::check::tamago

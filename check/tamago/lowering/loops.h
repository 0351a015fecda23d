// The loops of one function, and the jumps out of them.
#pragma once

#include <vector>

#include "check/tamago/lowering/code.h"
#include "check/tamago/lowering/handlers.h"

namespace ta::check::tamago {

class Loops {
 public:
  Loops(Code& code, Handlers& handlers)
      : code_(code), builder_(code.builder), program_(code.program), names_(code.names), handlers_(handlers) {}

  void repeat(ast::NodeId id);
  void for_each(ast::NodeId id);
  // A `break` or a `continue with`.
  void leave(const ast::Node& node);

 private:
  struct Loop {
    ast::NodeId node;
    ir::BlockId head;
    ir::BlockId exit;
    size_t handlers;  // How many were installed where it starts.
  };

  void count(ast::NodeId id);
  void body(ast::NodeId id, ir::BlockId head, ir::BlockId exit);

  Code& code_;
  ir::Builder& builder_;
  const ast::Program& program_;
  const Names& names_;
  Handlers& handlers_;
  std::vector<Loop> open_;
};

}  // namespace ta::check::tamago

#include "emit/run/repl/polls.h"

#include <algorithm>

#include "check/ir/dominators.h"
#include "rt/core/interrupt.h"

namespace ta::repl {

using namespace ir;

namespace {

const run::Step* run_poll(const run::Step* step, run::Frame& frame) {
  rt::check_interrupt();
  return go_on(step + 1, frame);
}

void add_to_function(Function& function, const Instruction& poll) {
  const Dominators dominators(function);
  IdVector<BlockId, bool> is_passed(function.blocks.size());
  for (const BlockId id : dominators.order()) {
    Block& block = function.blocks[id];
    is_passed[id] = true;
    const std::vector<Edge>& edges = block.terminator().edges;
    const bool leads_back =
        std::any_of(edges.begin(), edges.end(), [&](const Edge& edge) -> bool { return is_passed[edge.target]; });
    if (leads_back) block.instructions.insert(block.instructions.end() - 1, poll);
    if (id == Function::entry && function.site) block.instructions.insert(block.instructions.begin(), poll);
  }
}

}  // namespace

void add_polls(Module& module, run::Commons& commons) {
  const Primitive primitive{.symbol = "poll", .effects = {Effect::Writes}};
  commons.extra_primitives[primitive.symbol] = run_poll;
  const Instruction poll{.op = Op::CallPrimitive, .immediate = module.primitives.add(primitive)};
  for (Function& function : module.functions) add_to_function(function, poll);
}

}  // namespace ta::repl

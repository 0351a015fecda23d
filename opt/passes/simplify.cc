// The passes within a function feed one another: folding a branch makes a parameter trivial, which shows where an
// object goes, whose members can then be folded.
#include "opt/passes/passes.h"

namespace ta::opt {

bool simplify(ir::Module& module, ir::Function& function) {
  // Each round finds less, and in a very long function something is always left for the next.
  const int most_rounds = function.blocks.size() > 5000 ? 2 : 8;
  bool changed = false;
  for (int round = 0; round < most_rounds; ++round) {
    bool progressed = promote_locals(module, function);
    progressed |= simplify_control_flow(module, function);
    progressed |= unbox_joins(module, function);
    progressed |= fold(module, function);
    progressed |= thread_jumps(module, function);
    progressed |= number_values(module, function);
    progressed |= remove_dead_code(module, function);
    progressed |= replace_objects_with_scalars(module, function) && promote_locals(module, function);
    if (!progressed) break;
    changed = true;
  }
  return changed;
}

}  // namespace ta::opt

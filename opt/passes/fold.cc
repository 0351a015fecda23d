// Folds every instruction of a function: see edit/folding.h.
#include "opt/edit/folding.h"
#include "opt/edit/rewriter.h"
#include "opt/passes/passes.h"

namespace ta::opt {

bool fold(ir::Module& module, ir::Function& function) {
  using Verdict = Rewriter::Verdict;
  Rewriter rewriter(module, function);
  return rewriter.run([&](ir::Instruction& instruction) {
    rewriter.substitution.apply(instruction);
    if (instruction.op == ir::Op::Branch) return fold_branch(rewriter, instruction) ? Verdict::Changed : Verdict::Keep;
    const ir::ValueId simpler = fold_value(rewriter, instruction);
    return simpler ? rewriter.replace(instruction, simpler) : Verdict::Keep;
  });
}

}  // namespace ta::opt

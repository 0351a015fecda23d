#include "opt/tidier.h"

#include "opt/analysis/digest.h"
#include "opt/analysis/refinements.h"
#include "opt/passes/passes.h"

namespace ta::opt {

void Tidier::operator()(ir::Module& module) {
  bool is_settled = true;
  for (ir::Function& function : module.functions) {
    remove_refinements(function);
    if (settled_.contains(digest_of(function))) continue;
    simplify(module, function);
    settled_.insert(digest_of(function));
    is_settled = false;
  }
  if (!is_settled) prune(module);
}

}  // namespace ta::opt

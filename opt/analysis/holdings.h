// Which containers the functions on the stack may still use after a copy or a call.
#pragma once

#include <unordered_map>

#include "opt/analysis/changes.h"

namespace ta::opt {

class Holdings {
 public:
  Holdings(const ir::Module& module, Reaches& reaches, const Changes& changes, const CallGraph& calls);

  // Whether the function, or one that has called it, may use any of the containers once the instruction is done.
  bool outlast(ir::FunctionId id, const ir::Instruction& copy_or_call, const Reach& containers) const;

 private:
  void note_live_values(ir::FunctionId id, const ir::Function& function, Reaches& reaches);
  void note_unfinished_loops(const ir::Function& function, const Reach& looped_over);
  void spread_to_callees(const ir::Module& module, const CallGraph& calls);

  IdVector<ir::FunctionId, Reach> held_above_;  // By its callers, while it runs.
  std::unordered_map<const ir::Instruction*, Reach> held_across_;
};

}  // namespace ta::opt

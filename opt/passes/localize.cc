// Makes a local of each global that only the setup or only the main function uses: those run once, on one thread.
#include "opt/passes/passes.h"

namespace ta::opt {

using namespace ir;

bool localize_globals(Module& module) {
  struct Use {
    FunctionId user;
    bool is_shared = false;
    LocalId local;
  };
  IdVector<GlobalId, Use> uses(module.globals.size());
  for (const FunctionId id : module.functions.ids()) {
    for_each_instruction(module.functions[id], [&](const Instruction& instruction) {
      if (const auto* global = std::get_if<GlobalId>(&instruction.immediate)) {
        Use& use = uses[*global];
        use.is_shared = use.is_shared || (use.user && use.user != id) || instruction.op == Op::GlobalAddress;
        use.user = id;
      }
    });
  }

  for (const GlobalId id : module.globals.ids()) {
    const Immediate& initial = module.globals[id].initial;
    if (!std::holds_alternative<std::monostate>(initial)) uses[id].is_shared = true;
    if (const auto* pointee = std::get_if<GlobalId>(&initial)) uses[*pointee].is_shared = true;
  }

  bool changed = false;
  for (const FunctionId id : {module.setup, module.main}) {
    if (!id) continue;
    Function& function = module.functions[id];
    for_each_instruction(function, [&](Instruction& instruction) {
      const auto* global = std::get_if<GlobalId>(&instruction.immediate);
      if (global == nullptr || uses[*global].is_shared) return;
      LocalId& local = uses[*global].local;
      if (!local) local = function.locals.add(module.globals[*global]);
      instruction.op = instruction.op == Op::GlobalGet ? Op::LocalGet : Op::LocalSet;
      instruction.immediate = local;
      changed = true;
    });
  }
  return changed;
}

}  // namespace ta::opt

// Every pass, each in the file of its name. A pass keeps the program's behaviour whatever has run before it, and
// says whether it changed anything. pipeline.cc names them and puts them in order.
#pragma once

#include "check/ir/module.h"

namespace ta::opt {

// Within one function.
bool promote_locals(ir::Module& module, ir::Function& function);
bool fold(ir::Module& module, ir::Function& function);
bool number_values(ir::Module& module, ir::Function& function);
bool simplify_control_flow(ir::Module& module, ir::Function& function);
bool unbox_joins(ir::Module& module, ir::Function& function);
bool thread_jumps(ir::Module& module, ir::Function& function);
bool remove_dead_code(ir::Module& module, ir::Function& function);
bool replace_objects_with_scalars(ir::Module& module, ir::Function& function);
// All of those, until the function stays as it is.
bool simplify(ir::Module& module, ir::Function& function);

bool version_indexes(ir::Module& module, ir::Function& function);

// Across the program.
bool prune(ir::Module& module);
bool localize_globals(ir::Module& module);
bool guess_built_ins(ir::Module& module);
bool merge_functions(ir::Module& module);
bool inline_calls(ir::Module& module);
bool separate_entries(ir::Module& module);
bool split_long_functions(ir::Module& module);
bool split_long_top_levels(ir::Module& module);

// With the help of inference.
bool specialize(ir::Module& module);
bool devirtualize(ir::Module& module);
bool clone_functions(ir::Module& module);
bool skip_copies(ir::Module& module);
bool lay_out_records(ir::Module& module);
bool unbox_values(ir::Module& module);
bool use_integers(ir::Module& module);

}  // namespace ta::opt

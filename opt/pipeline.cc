#include "opt/pipeline.h"

#include <algorithm>

#include "check/ir/verifier.h"
#include "lex/stream/fmt.h"
#include "opt/passes/passes.h"
#include "opt/tidier.h"

namespace ta::opt {
namespace {

using ir::Module;

template <bool (*pass)(Module&, ir::Function&)>
bool in_each_function(Module& module) {
  bool changed = false;
  for (ir::Function& function : module.functions) changed |= pass(module, function);
  return changed;
}

// clang-format off
constexpr Pass passes[] = {
  {"prune",        "drop the functions, globals, members and parameters that nothing uses", prune},
  {"promote",      "turn locals into SSA values",                                  in_each_function<promote_locals>},
  {"fold",         "fold constants, and conversions that cancel",                  in_each_function<fold>},
  {"number",       "remove computations and checks that have been done already",   in_each_function<number_values>},
  {"control-flow", "join blocks, and remove needless ones and their parameters",   in_each_function<simplify_control_flow>},
  {"joins",        "pass a block its values unboxed where every edge boxes them",  in_each_function<unbox_joins>},
  {"thread",       "send a jump straight to where a branch on its truth leads",    in_each_function<thread_jumps>},
  {"dead-code",    "remove what has no effect and no use",                         in_each_function<remove_dead_code>},
  {"scalars",      "replace objects that stay in one function with locals",        in_each_function<replace_objects_with_scalars>},
  {"simplify",     "run the passes above until nothing changes",                   in_each_function<simplify>},
  {"indexes",      "give a loop a twin in which its 32-bit indexes do not wrap",   in_each_function<version_indexes>},
  {"localize",     "make locals of the globals that only the top level uses",      localize_globals},
  {"built-ins",    "call the built-in methods directly, behind a guard",           guess_built_ins},
  {"inline",       "inline small functions, and those that take or give new objects", inline_calls},
  {"entries",      "give direct calls of a closure's function a body of their own", separate_entries},
  {"specialize",   "use inferred constants and kinds, and prove checks",           specialize},
  {"devirtualize", "turn calls of values into direct calls",                       devirtualize},
  {"clone",        "copy a function for callers that pass it different things",    clone_functions},
  {"copies",       "skip the deep copies that nobody could tell from the original", skip_copies},
  {"layout",       "fix the slots of shapes, and access members by offset",        lay_out_records},
  {"unbox",        "give parameters, results and globals of one kind its type",    unbox_values},
  {"integers",     "compute with integers where doubles are whole",                use_integers},
  {"merge",        "make one function of the copies that have come out alike",     merge_functions},
  {"split",        "cut a long function into pieces, for the C++ compiler",     split_long_functions},
};
// clang-format on

// Each direct call that is found may be inlined, which sharpens inference, which finds more direct calls.
void resolve_calls(Module& module, Tidier& tidy, int most_rounds) {
  constexpr int first_cloning_round = 1;
  constexpr int last_cloning_round = 4;
  for (int round = 0; round < most_rounds; ++round) {
    bool progressed = devirtualize(module);
    if (progressed) tidy(module);
    bool has_sharpened = specialize(module);
    tidy(module);
    has_sharpened |= skip_copies(module);
    if (has_sharpened) tidy(module);
    progressed |= inline_calls(module);
    if (separate_entries(module) || progressed) prune(module);
    progressed |= localize_globals(module);
    tidy(module);
    if (round >= first_cloning_round && round <= last_cloning_round) progressed |= clone_functions(module);
    if (progressed || round < first_cloning_round) continue;
    if (!has_sharpened) return;
    break;
  }
  specialize(module);
  tidy(module);
}

void choose_representations(Module& module, Tidier& tidy) {
  for (const auto pass : {lay_out_records, unbox_values, use_integers, specialize}) {
    pass(module);
    tidy(module);
  }
}

}  // namespace

std::span<const Pass> all_passes() { return passes; }

const Pass* find_pass(std::string_view name) {
  const Pass* pass =
      std::find_if(std::begin(passes), std::end(passes), [&](const Pass& row) { return row.name == name; });
  return pass == std::end(passes) ? nullptr : pass;
}

bool run_verified(Module& module, const Pass& pass) {
  const bool changed = pass.run(module);
  ir::assert_well_formed(module, fmt::format("the pass '{}'", pass.name));
  return changed;
}

void optimize(Module& module, Level level) {
  prune(module);
  if (level != Level::None) {
    Tidier tidy;
    tidy(module);
    // Before any inference, which would mix what all callers pass a prelude's functions.
    guess_built_ins(module);
    inline_calls(module);
    prune(module);
    resolve_calls(module, tidy, level == Level::Quick ? 1 : 8);
    choose_representations(module, tidy);
    if (level == Level::Full && in_each_function<version_indexes>(module)) tidy(module);
    prune(module);
    if (merge_functions(module)) prune(module);
  }
  // A debugger would not find a function's variables in its pieces.
  level == Level::None ? split_long_top_levels(module) : split_long_functions(module);
  ir::assert_well_formed(module, "the optimizer");
}

}  // namespace ta::opt

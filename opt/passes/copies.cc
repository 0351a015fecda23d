// Skips a deep copy where nobody could tell the copy from the original. Containers are equal by value, so only a
// change to one of the two could show the difference, and it cannot if
//
//  - nothing else can reach the original any more;
//  - the original was just made by a call that was given only copies; or
//  - the copy is only lent to one call, which neither changes it nor gives any of it back.
#include <algorithm>
#include <set>

#include "opt/analysis/holdings.h"
#include "opt/edit/rewriter.h"
#include "opt/passes/passes.h"

namespace ta::opt {
namespace {

using namespace ir;

class CopySkipper {
 public:
  explicit CopySkipper(Module& module) : module_(module), facts_(module) {}

  bool run() {
    for (const GlobalId id : module_.globals.ids()) globals_.add(reaches_.of(facts_.of(id)));
    bool changed = false;
    for (const FunctionId id : module_.functions.ids()) changed |= skip_in(id);
    return changed;
  }

 private:
  // A copy that is skipped because it is only lent cannot also vouch for what its call gives, since that would have
  // to hold a part of it.
  bool skip_in(FunctionId id) {
    Function& function = module_.functions[id];
    const Uses uses = find_uses(function);
    Substitution substitution;
    for (const Block& block : function.blocks) {
      for (const Instruction& copy : block.instructions) {
        if (copy.op == Op::Copy && is_needless(id, block, copy, uses))
          substitution.replace(copy.result, copy.operands[0]);
      }
    }
    substitution.apply(function);
    return !substitution.empty();
  }

  // Null stands for a use by a handler's edge.
  using Uses = IdVector<ValueId, std::vector<const Instruction*>>;

  static Uses find_uses(const Function& function) {
    Uses uses(function.values.size());
    for (const Block& block : function.blocks) {
      for (const ValueId argument : block.handler ? block.handler->arguments : Values())
        uses[argument].push_back(nullptr);
      for (const Instruction& each : block.instructions)
        for_each_input(each, [&](ValueId value) { uses[value].push_back(&each); });
    }
    return uses;
  }

  bool is_needless(FunctionId id, const Block& block, const Instruction& copy, const Uses& uses) {
    const Reach& original = reaches_.of(id, copy.operands[0]);
    if (original.untracked || original.meets(globals_)) return false;
    if (!holdings_.outlast(id, copy, original)) return true;
    return is_just_made(id, block, copy, uses) || is_only_lent(id, block, copy, uses);
  }

  // Whether the value is used, under whatever alias, only by `user`.
  static bool is_used_only_by(ValueId value, const Instruction& user, const Uses& uses) {
    return std::all_of(uses[value].begin(), uses[value].end(), [&](const Instruction* use) {
      return use == &user || (use != nullptr && is_alias(use->op) && is_used_only_by(use->result, user, uses));
    });
  }

  // The instruction of the block that gives `value` or an alias of it, if nothing but `user` uses that.
  const Instruction* sole_source(FunctionId id, const Block& block, ValueId value, const Instruction& user,
                                 const Uses& uses) const {
    const auto source =
        std::find_if(block.instructions.begin(), block.instructions.end(), [&](const Instruction& each) {
          return each.result && !is_alias(each.op) && facts_.are_aliases(id, each.result, value);
        });
    return source != block.instructions.end() && is_used_only_by(source->result, user, uses) ? &*source : nullptr;
  }

  bool is_just_made(FunctionId id, const Block& block, const Instruction& copy, const Uses& uses) {
    const Instruction* call = sole_source(id, block, copy.operands[0], copy, uses);
    if (call == nullptr || call->op != Op::Call) return false;
    return std::all_of(call->operands.begin(), call->operands.end(), [&](ValueId argument) {
      const Instruction* source = sole_source(id, block, argument, *call, uses);
      return reaches_.of(id, argument).is_empty() || (source != nullptr && source->op == Op::Copy);
    });
  }

  bool is_only_lent(FunctionId id, const Block& block, const Instruction& copy, const Uses& uses) {
    const Reach& original = reaches_.of(id, copy.result);
    std::set<const Instruction*> waiting(uses[copy.result].begin(), uses[copy.result].end());
    for (const Instruction* each = &copy + 1; !waiting.empty() && each != &block.terminator(); ++each) {
      const bool is_call = each->op == Op::Call;
      if (original.meets(is_call ? changes_.by(each->get<FunctionId>()) : changes_.by(id, *each))) return false;
      if (waiting.erase(each) == 0) continue;
      // What a call changes could be given a part of the copy to keep.
      if (is_call && !changes_.by(each->get<FunctionId>()).is_empty() && is_kept_by_others(id, *each, original))
        return false;
      if (!is_call && has_side_effects(module_, *each) && each->op != Op::VectorGet && each->op != Op::CallPrimitive)
        return false;
      if (!reaches_.of(id, each->result).meets(original)) continue;
      if (is_call) return false;
      waiting.insert(uses[each->result].begin(), uses[each->result].end());
    }
    return waiting.empty();
  }

  bool is_kept_by_others(FunctionId id, const Instruction& call, const Reach& original) {
    const Reach& changed = changes_.by(call.get<FunctionId>());
    return std::any_of(call.operands.begin(), call.operands.end(), [&](ValueId argument) {
      return reaches_.of(id, argument).meets(changed) && reaches_.of(id, argument).meets(original);
    });
  }

  Module& module_;
  Facts facts_;
  CallGraph calls_{module_, CallGraph::Calls::Direct};
  Reaches reaches_{facts_};
  Changes changes_{module_, facts_, calls_};
  Holdings holdings_{module_, reaches_, changes_, calls_};
  Reach globals_;
};

}  // namespace

bool skip_copies(Module& module) { return has_op(module, Op::Copy) && CopySkipper(module).run(); }

}  // namespace ta::opt

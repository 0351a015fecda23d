// Skips a deep copy where nobody could tell the copy from the original. Containers are equal by value, so only a
// change to one of the two could show the difference, and it cannot if
//
//  - nothing else can reach the original any more;
//  - the original was just made by a call that was given only copies; or
//  - the copy is only lent to one call, which neither changes it nor gives any of it back.
#include <algorithm>
#include <set>
#include <unordered_map>

#include "opt/analysis/call_graph.h"
#include "opt/analysis/inference.h"
#include "opt/analysis/liveness.h"
#include "opt/edit/rewriter.h"
#include "opt/passes/passes.h"

namespace ta::opt {
namespace {

using namespace ir;

// Some containers, by where they were made.
struct Reach {
  std::set<ObjectId> objects;
  bool untracked = false;

  bool is_empty() const { return objects.empty() && !untracked; }

  bool meets(const Reach& other) const {
    if (is_empty() || other.is_empty()) return false;
    return untracked || other.untracked ||
           std::any_of(objects.begin(), objects.end(), [&](ObjectId id) { return other.objects.contains(id); });
  }

  // Says whether it grew.
  bool add(const Reach& other) {
    const auto before = std::pair(objects.size(), untracked);
    objects.insert(other.objects.begin(), other.objects.end());
    untracked = untracked || other.untracked;
    return before != std::pair(objects.size(), untracked);
  }
};

class CopySkipper {
 public:
  explicit CopySkipper(Module& module)
      : module_(module), facts_(module), changed_by_(module.functions.size()), held_above_(module.functions.size()) {}

  bool run() {
    for (const GlobalId id : module_.globals.ids()) globals_.add(reach_of(facts_.of(id)));
    for (const FunctionId id : module_.functions.ids()) note_changes(id);
    for (const FunctionId id : module_.functions.ids()) {
      note_what_is_held(id);
      note_unfinished_loops(module_.functions[id]);
    }
    spread_along_calls();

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

  // The containers that a value is or holds, as keys too.
  const Reach& reach_of(const Fact& fact) {
    const auto [entry, is_new] = reaches_.try_emplace(fact.untracked ? ObjectSetId::none() : fact.objects);
    Reach& reach = entry->second;
    std::set<ObjectId> seen;
    for (std::vector pending(is_new ? 1 : 0, fact); !pending.empty();) {
      const Fact holder = pending.back();
      pending.pop_back();
      reach.untracked = reach.untracked || holder.untracked;
      for (const ObjectId id : facts_.heap.objects(holder)) {
        if (!seen.insert(id).second) continue;
        const Object& object = facts_.heap[id];
        if (container_kinds.has(object.kind)) reach.objects.insert(id);
        for (const PlaceId place : object.contents) pending.push_back(facts_.heap.peek(place));
        for (const auto& [key, place] : object.members) pending.push_back(facts_.heap.peek(place));
      }
    }
    return reach;
  }

  const Reach& reach_of(FunctionId id, ValueId value) { return reach_of(value ? facts_.of(id, value) : Fact{}); }

  // The containers that one instruction changes itself.
  Reach changed_by(FunctionId id, const Instruction& instruction) const {
    const Effects effects = effects_of(module_, instruction);
    if (instruction.op == Op::CallValue || effects.has(Effect::Calls)) return {.objects = {}, .untracked = true};
    const bool may_change = instruction.op == Op::CallPrimitive
                                ? effects.has(Effect::Inspects)
                                : instruction.op != Op::Call && !is_terminator(instruction.op);
    if (!may_change || !effects.has(Effect::Writes) || instruction.operands.empty()) return {};
    const Fact& target = facts_.of(id, instruction.operands[0]);
    const auto objects = facts_.heap.objects(target);
    return {{objects.begin(), objects.end()}, target.untracked};
  }

  void note_changes(FunctionId id) {
    for_each_instruction(module_.functions[id], [&](const Instruction& each) {
      changed_by_[id].add(changed_by(id, each));
      if (each.op == Op::TableHold) looped_over_.add(changed_by(id, each));
    });
  }

  // Notes, at each copy and call, what the values that outlive it can reach.
  void note_what_is_held(FunctionId id) {
    const Function& function = module_.functions[id];
    const Liveness liveness(function, [&](ValueId value) { return !reach_of(id, value).is_empty(); });
    for (const BlockId block : function.blocks.ids()) {
      liveness.walk_back(block, [&](const Instruction& each, const Liveness::Set& live) {
        if (each.op != Op::Copy && each.op != Op::Call) return;
        for (const ValueId value : live) held_across_[&each].add(reach_of(id, value));
      });
    }
  }

  // A loop holds its table until it ends. Where the function cannot return any more, no later use shows that.
  void note_unfinished_loops(const Function& function) {
    IdVector<BlockId, bool> can_return(function.blocks.size());
    for (bool grew = true; std::exchange(grew, false);) {
      for (BlockId id = function.blocks.next_id(); id.index-- > 0;) {
        bool returns = function.blocks[id].terminator().op == Op::Return;
        for_each_edge(function.blocks[id], [&](const Edge& edge) { returns = returns || can_return[edge.target]; });
        if (returns && !can_return[id]) can_return[id] = grew = true;
      }
    }
    for (const BlockId id : function.blocks.ids()) {
      if (can_return[id]) continue;
      for (const Instruction& each : function.blocks[id].instructions) {
        if (each.op == Op::Copy || each.op == Op::Call) held_across_[&each].add(looped_over_);
      }
    }
  }

  void spread_along_calls() {
    const CallGraph calls(module_, CallGraph::Calls::Direct);
    for (const FunctionId id : module_.functions.ids()) {
      // What a local or an unknown caller holds is not known.
      if (calls.has_closures(id) || !module_.functions[id].locals.empty()) held_above_[id].untracked = true;
    }
    for (bool grew = true; std::exchange(grew, false);) {
      for (const FunctionId id : calls.callees_first()) {
        for_each_instruction(module_.functions[id], [&](const Instruction& call) {
          if (call.op != Op::Call) return;
          const FunctionId callee = call.get<FunctionId>();
          grew |= held_above_[callee].add(held_across_[&call]);
          if (callee == id) return;
          grew |= held_above_[callee].add(held_above_[id]);
          grew |= changed_by_[id].add(changed_by_[callee]);
        });
      }
    }
  }

  bool is_needless(FunctionId id, const Block& block, const Instruction& copy, const Uses& uses) {
    const Reach& original = reach_of(id, copy.operands[0]);
    if (original.untracked || original.meets(globals_)) return false;
    if (!original.meets(held_across_[&copy]) && !original.meets(held_above_[id])) return true;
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
      return reach_of(id, argument).is_empty() || (source != nullptr && source->op == Op::Copy);
    });
  }

  bool is_only_lent(FunctionId id, const Block& block, const Instruction& copy, const Uses& uses) {
    const Reach& original = reach_of(id, copy.result);
    std::set<const Instruction*> waiting(uses[copy.result].begin(), uses[copy.result].end());
    for (const Instruction* each = &copy + 1; !waiting.empty() && each != &block.terminator(); ++each) {
      const bool is_call = each->op == Op::Call;
      if (original.meets(is_call ? changed_by_[each->get<FunctionId>()] : changed_by(id, *each))) return false;
      if (waiting.erase(each) == 0) continue;
      // What a call changes could be given a part of the copy to keep.
      if (is_call && !changed_by_[each->get<FunctionId>()].is_empty() && is_kept_by_others(id, *each, original))
        return false;
      if (!is_call && has_side_effects(module_, *each) && each->op != Op::VectorGet && each->op != Op::CallPrimitive)
        return false;
      if (!reach_of(id, each->result).meets(original)) continue;
      if (is_call) return false;
      waiting.insert(uses[each->result].begin(), uses[each->result].end());
    }
    return waiting.empty();
  }

  bool is_kept_by_others(FunctionId id, const Instruction& call, const Reach& original) {
    const Reach& changed = changed_by_[call.get<FunctionId>()];
    return std::any_of(call.operands.begin(), call.operands.end(), [&](ValueId argument) {
      return reach_of(id, argument).meets(changed) && reach_of(id, argument).meets(original);
    });
  }

  Module& module_;
  Facts facts_;
  std::unordered_map<ObjectSetId, Reach> reaches_;
  Reach globals_;
  Reach looped_over_;
  IdVector<FunctionId, Reach> changed_by_;  // With all that it calls.
  IdVector<FunctionId, Reach> held_above_;  // By its callers, while it runs.
  std::unordered_map<const Instruction*, Reach> held_across_;
};

}  // namespace

bool skip_copies(Module& module) { return has_op(module, Op::Copy) && CopySkipper(module).run(); }

}  // namespace ta::opt

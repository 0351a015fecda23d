// Removes an instruction that an equal one dominates. That holds for checks too: the first would have failed. And a
// branch on a condition that has been branched on already goes the way that it went then.
#include <bit>

#include "check/ir/dominators.h"
#include "opt/analysis/digest.h"
#include "opt/edit/rewriter.h"
#include "opt/passes/passes.h"

namespace ta::opt {
namespace {

using namespace ir;

// The results that have been computed on the way to a point: a hash table whose latest entries can be taken back.
class Available {
 public:
  explicit Available(const Function& function)
      : function_(function), buckets_(std::bit_ceil(function.values.size() + 1)) {}

  // The result of an equal instruction; or else its own, which is available from now on.
  ValueId result_for(const Instruction& instruction) {
    const Key key{instruction.op, function_.type_of(instruction.result), deciding_immediate(instruction),
                  instruction.operands};
    EntryId& first = bucket_of(key);
    for (EntryId id = first; id; id = entries_[id].next) {
      if (entries_[id].key == key) return entries_[id].result;
    }
    first = entries_.add({key, instruction.result, first});
    return instruction.result;
  }

  size_t size() const { return entries_.size(); }

  void shrink_to(size_t count) {
    for (size_t i = size(); i-- > count;) bucket_of(entries_[EntryId(i)].key) = entries_[EntryId(i)].next;
    entries_.resize(count);
  }

 private:
  using EntryId = Id<struct EntryTag>;

  struct Key {
    Op op;
    Type type;
    uint64_t immediate;
    Values operands;
    bool operator==(const Key&) const = default;
  };

  struct Entry {
    Key key;
    ValueId result;
    EntryId next;
  };

  EntryId& bucket_of(const Key& key) {
    uint64_t digest = mix(mix(0, static_cast<uint64_t>(key.op)), key.immediate);
    for (const ValueId operand : key.operands) digest = mix(digest, operand.index);
    return buckets_[digest & (buckets_.size() - 1)];
  }

  const Function& function_;
  std::vector<EntryId> buckets_;
  IdVector<EntryId, Entry> entries_;
};

}  // namespace

bool number_values(Module& module, Function& function) {
  remove_unreachable_blocks(function);
  Available available(function);
  std::vector<size_t> scopes;
  Substitution substitution;

  const auto is_redundant = [&](Instruction& instruction) {
    if (!instruction.result || !effects_of(module, instruction).within({Effect::Fails})) return false;
    substitution.apply(instruction);
    const ValueId earlier = available.result_for(instruction);
    if (earlier != instruction.result) substitution.replace(instruction.result, earlier);
    return earlier != instruction.result;
  };
  const Dominators dominators(function);
  IdVector<ValueId, std::optional<size_t>> edges_taken(function.values.size());
  bool decided_a_branch = false;
  const auto branch_to = [&](PointId point) { return only_branch_to(function, dominators, point); };
  const auto enter = [&](PointId point) {
    scopes.push_back(available.size());
    if (const Instruction* branch = branch_to(point))
      edges_taken[branch->operands[0]] = branch->edges[0].target == block_of(point) ? 0 : 1;
    if (!is_body(point)) return;
    std::vector<Instruction>& instructions = function.blocks[block_of(point)].instructions;
    erase_indices(instructions, [&](size_t i) { return is_redundant(instructions[i]); });
    Instruction& last = instructions.back();
    substitution.apply(last);
    if (last.op != Op::Branch || !edges_taken[last.operands[0]]) return;
    last = {.op = Op::Jump, .site = last.site, .edges = {last.edges[*edges_taken[last.operands[0]]]}};
    decided_a_branch = true;
  };
  const auto leave = [&](PointId point) {
    if (const Instruction* branch = branch_to(point)) edges_taken[branch->operands[0]].reset();
    available.shrink_to(scopes.back());
    scopes.pop_back();
  };
  dominators.walk(enter, leave);
  substitution.apply(function);
  return decided_a_branch || !substitution.empty();
}

}  // namespace ta::opt

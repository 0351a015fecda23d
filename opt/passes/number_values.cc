// Removes an instruction that an equal one dominates. That holds for checks too: the first would have failed. And a
// branch on a condition that has been branched on already goes the way that it went then.
#include <bit>
#include <map>
#include <tuple>

#include "check/ir/dominators.h"
#include "opt/edit/rewriter.h"
#include "opt/passes/passes.h"

namespace ta::opt {
namespace {

using namespace ir;

// All that decides an instruction's result. A check's message does not.
using Key = std::tuple<Op, Type, uint64_t, std::vector<ValueId>>;

Key key_of(const Function& function, const Instruction& instruction) {
  const bool is_message = info_of(instruction.op).effects.has(Effect::Fails);
  const auto encode = Overloaded{
      [](std::monostate) -> uint64_t { return 0; },
      [](int64_t number) { return std::bit_cast<uint64_t>(number); },
      [](double number) { return std::bit_cast<uint64_t>(number); },
      [&](StringId text) -> uint64_t { return is_message ? 0 : text.index; },
      [](Kinds kinds) -> uint64_t { return kinds.bits(); },
      [](const Check& check) -> uint64_t { return check.kinds.bits(); },
      [](const Slot& slot) -> uint64_t { return slot.index; },
      [](const Capture& capture) { return uint64_t{capture.function.index} << 32 | capture.index; },
      []<typename Tag>(Id<Tag> id) -> uint64_t { return id.index; },
  };
  return {instruction.op, function.type_of(instruction.result), std::visit(encode, instruction.immediate),
          instruction.operands};
}

}  // namespace

bool number_values(Module& module, Function& function) {
  remove_unreachable_blocks(function);
  std::map<Key, ValueId> available;
  std::vector<std::vector<decltype(available)::iterator>> scopes;
  Substitution substitution;

  const auto is_redundant = [&](Instruction& instruction) {
    if (!instruction.result || !effects_of(module, instruction).within({Effect::Fails})) return false;
    substitution.apply(instruction);
    const auto [entry, is_new] = available.try_emplace(key_of(function, instruction), instruction.result);
    is_new ? scopes.back().push_back(entry) : substitution.replace(instruction.result, entry->second);
    return !is_new;
  };
  const Dominators dominators(function);
  IdVector<ValueId, std::optional<size_t>> edges_taken(function.values.size());
  bool decided_a_branch = false;
  // The branch whose one edge is the only way to this point.
  const auto branch_to = [&](PointId point) -> const Instruction* {
    const std::vector<PointId>& sources = dominators.predecessors(point);
    if (is_body(point) || sources.size() != 1 || !is_body(sources[0])) return nullptr;
    const Instruction& last = function.blocks[block_of(sources[0])].terminator();
    return last.op == Op::Branch ? &last : nullptr;
  };
  const auto enter = [&](PointId point) {
    scopes.emplace_back();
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
    for (const auto entry : scopes.back()) available.erase(entry);
    scopes.pop_back();
  };
  dominators.walk(enter, leave);
  substitution.apply(function);
  return decided_a_branch || !substitution.empty();
}

}  // namespace ta::opt

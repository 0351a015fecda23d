// Removes an instruction that an equal one dominates. That holds for checks too: the first would have failed.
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
  const auto enter = [&](PointId point) {
    scopes.emplace_back();
    if (!is_body(point)) return;
    std::vector<Instruction>& instructions = function.blocks[block_of(point)].instructions;
    erase_indices(instructions, [&](size_t i) { return is_redundant(instructions[i]); });
  };
  const auto leave = [&](PointId) {
    for (const auto entry : scopes.back()) available.erase(entry);
    scopes.pop_back();
  };
  Dominators(function).walk(enter, leave);
  substitution.apply(function);
  return !substitution.empty();
}

}  // namespace ta::opt

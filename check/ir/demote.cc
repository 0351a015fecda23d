#include "check/ir/demote.h"

#include <unordered_map>
#include <utility>

namespace ta::ir {

void store_after_definitions(Block& block, const std::function<std::optional<Instruction>(ValueId)>& store) {
  Values unstored = block.parameters;
  for (Instruction& instruction : std::exchange(block.instructions, {})) {
    if (instruction.op != Op::Catch && instruction.op != Op::CatchSite) {
      for (const ValueId value : std::exchange(unstored, {})) {
        if (auto storing = store(value)) block.instructions.push_back(std::move(*storing));
      }
    }
    if (instruction.result) unstored.push_back(instruction.result);
    block.instructions.push_back(std::move(instruction));
  }
}

void demote_values(Function& function, const Dominators& dominators,
                   const std::function<bool(BlockId home, BlockId user)>& is_cut_off) {
  IdVector<ValueId, BlockId> homes(function.values.size());
  std::unordered_map<ValueId, Instruction> constants;
  for (const BlockId id : dominators.order()) {
    for (const ValueId parameter : function.blocks[id].parameters) homes[parameter] = id;
    for (const Instruction& instruction : function.blocks[id].instructions) {
      if (instruction.result) homes[instruction.result] = id;
      if (is_constant(instruction.op)) constants[instruction.result] = instruction;
    }
  }

  std::unordered_map<ValueId, LocalId> demoted;
  for (const BlockId id : dominators.order()) {
    std::vector<Instruction>& instructions = function.blocks[id].instructions;
    for (Instruction& instruction : std::exchange(instructions, {})) {
      for_each_input(instruction, [&](ValueId& value) {
        if (!is_cut_off(homes[value], id)) return;
        const Variable variable = function.values[value];
        if (const auto constant = constants.find(value); constant != constants.end()) {
          instructions.push_back(constant->second);
          instructions.back().result = value = function.values.add(variable);
          return;
        }
        LocalId& local = demoted[value];
        if (!local) local = function.locals.add(variable);
        value = function.values.add(variable);
        instructions.push_back({.op = Op::LocalGet, .result = value, .immediate = local});
      });
      instructions.push_back(std::move(instruction));
    }
  }

  for (Block& block : function.blocks) {
    store_after_definitions(block, [&](ValueId value) -> std::optional<Instruction> {
      if (!demoted.contains(value)) return std::nullopt;
      return Instruction{.op = Op::LocalSet, .immediate = demoted[value], .operands = {value}};
    });
  }
}

}  // namespace ta::ir

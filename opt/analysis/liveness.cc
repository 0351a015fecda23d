// Each value is traced back from its uses to its definition, which takes time only where it is live.
#include "opt/analysis/liveness.h"

#include <algorithm>
#include <span>

namespace ta::opt {
namespace {

using namespace ir;

// A witness is not used when the program runs.
std::span<const ValueId> used_operands(const Instruction& instruction) {
  return std::span(instruction.operands).first(instruction.op == Op::Refine ? 1 : instruction.operands.size());
}

bool contains(std::span<const ValueId> values, ValueId value) {
  return std::find(values.begin(), values.end(), value) != values.end();
}

}  // namespace

Liveness::Liveness(const Function& function, const std::function<bool(ValueId)>& is_of_interest)
    : function_(function), is_followed_(function.values.size()), live_in_(function.blocks.size()) {
  IdVector<ValueId, BlockId> home(function.values.size());
  IdVector<ValueId, ShortList<BlockId>> users(function.values.size());
  IdVector<BlockId, ShortList<BlockId>> predecessors(function.blocks.size());
  for (const BlockId id : function.blocks.ids()) {
    const Block& block = function.blocks[id];
    for (const ValueId parameter : block.parameters) home[parameter] = id;
    for (const Instruction& instruction : block.instructions) {
      if (instruction.result) home[instruction.result] = id;
      for (const ValueId operand : used_operands(instruction)) users[operand].push_back(id);
    }
    for_each_edge(block, [&](const Edge& edge) {
      predecessors[edge.target].push_back(id);
      for (const ValueId argument : edge.arguments) users[argument].push_back(id);
    });
  }

  for (const ValueId value : function.values.ids()) {
    is_followed_[value] = !users[value].empty() && is_of_interest(value);
    for (ShortList<BlockId>& pending = users[value]; is_followed_[value] && !pending.empty();) {
      const BlockId block = pending.back();
      pending.pop_back();
      if (block == home[value] || (!live_in_[block].empty() && live_in_[block].back() == value)) continue;
      live_in_[block].push_back(value);
      pending.insert(pending.end(), predecessors[block].begin(), predecessors[block].end());
    }
  }
}

void Liveness::walk_back(BlockId id, const std::function<void(const Instruction&, const Set&)>& visit) const {
  const Block& block = function_.blocks[id];
  Set live;
  const auto use = [&](std::span<const ValueId> values) {
    for (const ValueId value : values) {
      if (is_followed_[value]) live.insert(value);
    }
  };
  for_each_edge(block, [&](const Edge& edge) {
    use(live_in_[edge.target]);
    use(edge.arguments);
  });
  for (auto each = block.instructions.rbegin(); each != block.instructions.rend(); ++each) {
    live.erase(each->result);
    visit(*each, live);
    use(used_operands(*each));
  }
}

Liveness::Deaths Liveness::deaths_in(BlockId id) const {
  const Block& block = function_.blocks[id];
  Deaths deaths{std::vector<Values>(block.instructions.size()), {}};
  walk_back(id, [&](const Instruction& instruction, const Set& live) {
    for (const Edge& edge : instruction.edges) {
      const std::vector<ValueId>& needed = live_in_[edge.target];
      Values& dying = deaths.along.emplace_back();
      for (const ValueId value : live) {
        if (!std::binary_search(needed.begin(), needed.end(), value) &&
            !contains(function_.blocks[edge.target].parameters, value))
          dying.push_back(value);
      }
    }
    if (is_terminator(instruction.op)) return;
    Values& dying = deaths.after[static_cast<size_t>(&instruction - block.instructions.data())];
    for (const ValueId operand : used_operands(instruction)) {
      if (is_followed_[operand] && !live.contains(operand) && !contains(dying, operand)) dying.push_back(operand);
    }
  });
  return deaths;
}

IdVector<ValueId, bool> find_possible_objects(const Function& function) {
  IdVector<ValueId, bool> possible(function.values.size());
  // A string or a number keeps nothing else alive.
  const auto has_parts = [&](ValueId id) {
    return info_of(function.type_of(id)).kinds.meets(object_kinds - Kinds{Kind::String});
  };
  for (const ValueId id : function.values.ids()) possible[id] = has_parts(id);
  for_each_instruction(function, [&](const Instruction& each) {
    if (is_constant(each.op) || (each.op == Op::Box && !has_parts(each.operands[0]))) possible[each.result] = false;
  });
  return possible;
}

bool may_run_long(const Module& module, const Function& function, const Dominators& dominators) {
  const IdVector<BlockId, uint32_t> depths = loop_depths(function, dominators);
  bool may = std::any_of(depths.begin(), depths.end(), [](uint32_t depth) { return depth > 0; });
  for_each_instruction(function, [&](const Instruction& each) {
    may = may || each.op == Op::CallValue ||
          (each.op == Op::Call && !module.functions[each.get<FunctionId>()].borrows_site);
  });
  return may;
}

}  // namespace ta::opt

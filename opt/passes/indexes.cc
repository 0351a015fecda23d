// An index such as `row + j` in 32 bits may wrap, so the C++ compiler must work it out and widen it on every turn of a
// loop, where in C it would step a pointer. This gives such a loop a twin in which nothing wraps, and chooses between
// them on the way in. The index is linear in the loop's counter, so it is enough to try the counter's two ends.
#include <algorithm>
#include <map>
#include <set>

#include "check/ir/builder.h"
#include "check/ir/demote.h"
#include "opt/edit/rewriter.h"
#include "opt/passes/passes.h"

namespace ta::opt {
namespace {

using namespace ir;

constexpr size_t largest_loop = 200;

bool is_arithmetic(Op op) { return op == Op::Add || op == Op::Subtract || op == Op::Multiply; }

// An innermost loop with one way back, whose counter goes up by a step while it is below a limit.
struct Loop {
  BlockId head;
  BlockId latch;
  std::set<BlockId> blocks;
  std::map<ValueId, Instruction> definitions = {};  // Of its own values; a parameter's is empty.
  ValueId counter = {};
  ValueId limit = {};
  ValueId step = {};
  ValueId next = {};                  // The counter and the step.
  std::set<ValueId> invariants = {};  // Those of its own values that are the same on every turn.
  std::set<ValueId> sums = {};        // What would not wrap in the twin.

  bool is_invariant(ValueId value) const { return invariants.contains(value) || !definitions.contains(value); }
};

std::optional<Loop> find_loop(const Function& function, const Dominators& dominators, BlockId head) {
  std::vector<BlockId> pending;
  for (const PointId source : dominators.predecessors(head_of(head))) {
    if (dominators.dominates(head_of(head), source)) pending.push_back(block_of(source));
  }
  if (pending.size() != 1 || function.blocks[pending[0]].terminator().op != Op::Jump) return std::nullopt;
  Loop loop{head, pending[0], {head}};
  size_t size = function.blocks[head].instructions.size();
  while (!pending.empty()) {
    const BlockId block = pending.back();
    pending.pop_back();
    if (!loop.blocks.insert(block).second) continue;
    if ((size += function.blocks[block].instructions.size()) > largest_loop) return std::nullopt;
    for (const PointId source : dominators.predecessors(head_of(block))) {
      if (dominators.dominates(head_of(block), source)) return std::nullopt;
      pending.push_back(block_of(source));
    }
  }
  return size <= largest_loop ? std::optional(loop) : std::nullopt;
}

// Blocks are in reverse postorder, so a value comes before its uses. The locals from `first_outlet` on carry values out
// of other loops, and so do not change in this one.
bool find_counter(const Function& function, const Dominators& dominators, LocalId first_outlet, Loop& loop) {
  for (const BlockId id : loop.blocks) {
    for (const ValueId parameter : function.blocks[id].parameters) loop.definitions[parameter] = {};
    for (const Instruction& instruction : function.blocks[id].instructions) {
      if (!instruction.result) continue;
      loop.definitions[instruction.result] = instruction;
      const bool is_outlet = instruction.op == Op::LocalGet && instruction.get<LocalId>() >= first_outlet;
      if ((instruction.op == Op::Integer || is_arithmetic(instruction.op) || is_outlet) &&
          std::all_of(instruction.operands.begin(), instruction.operands.end(),
                      [&](ValueId each) { return loop.is_invariant(each); }))
        loop.invariants.insert(instruction.result);
    }
  }
  const Values& parameters = function.blocks[loop.head].parameters;
  for (const BlockId id : loop.blocks) {
    const Instruction& exit = function.blocks[id].terminator();
    if (exit.op != Op::Branch || loop.blocks.contains(exit.edges[1].target) ||
        !dominators.dominates(body_of(id), body_of(loop.latch)) || !loop.definitions.contains(exit.operands[0]))
      continue;
    const Instruction& test = loop.definitions[exit.operands[0]];
    if (!test.result || (test.op != Op::Less && test.op != Op::LessEqual) || !loop.is_invariant(test.operands[1]))
      continue;
    const auto counter = std::find(parameters.begin(), parameters.end(), test.operands[0]);
    if (counter == parameters.end() || function.type_of(*counter) != Type::I32) continue;
    const auto next = loop.definitions.find(
        function.blocks[loop.latch].terminator().edges[0].arguments[static_cast<size_t>(counter - parameters.begin())]);
    if (next == loop.definitions.end() || !next->second.result || next->second.op != Op::Add ||
        next->second.operands[0] != *counter || !loop.is_invariant(next->second.operands[1]))
      continue;
    loop.counter = *counter;
    loop.limit = test.operands[1];
    loop.step = next->second.operands[1];
    loop.next = next->first;
    return true;
  }
  return false;
}

void find_sums(const Function& function, Loop& loop) {
  std::set<ValueId> linear{loop.counter};
  for (const BlockId id : loop.blocks) {
    for (const Instruction& instruction : function.blocks[id].instructions) {
      const auto count = [&](const auto& holds) {
        return std::count_if(instruction.operands.begin(), instruction.operands.end(), holds);
      };
      const auto varying = count([&](ValueId each) { return linear.contains(each); });
      const auto fixed = count([&](ValueId each) { return loop.is_invariant(each); });
      if (is_arithmetic(instruction.op) && varying > 0 && varying + fixed == 2 &&
          (instruction.op != Op::Multiply || fixed == 1))
        linear.insert(instruction.result);
      if (instruction.op != Op::Convert || function.type_of(instruction.result) != Type::I64) continue;
      for (Values pending = instruction.operands; !pending.empty();) {
        const ValueId value = pending.back();
        pending.pop_back();
        if (value == loop.counter || !linear.contains(value) || !loop.sums.insert(value).second) continue;
        const Values& operands = loop.definitions[value].operands;
        pending.insert(pending.end(), operands.begin(), operands.end());
      }
    }
  }
}

std::vector<Loop> find_loops(const Function& function, LocalId first_outlet) {
  const Dominators dominators(function);
  std::vector<Loop> loops;
  for (const BlockId head : dominators.order()) {
    std::optional<Loop> loop = find_loop(function, dominators, head);
    if (!loop || !find_counter(function, dominators, first_outlet, *loop)) continue;
    find_sums(function, *loop);
    if (std::any_of(loop->sums.begin(), loop->sums.end(), [&](ValueId sum) { return !loop->definitions[sum].proven; }))
      loops.push_back(std::move(*loop));
  }
  return loops;
}

// Builds the tests that lead to the twin, and leaves for `otherwise` where one fails.
class Guard {
 public:
  Guard(Builder& builder, const Loop& loop, BlockId otherwise)
      : builder_(builder), loop_(loop), otherwise_(otherwise) {}

  // The counter never passes the greater of its start and the limit plus a step.
  void build(ValueId start) {
    const ValueId step = widened(loop_.step);
    require(builder_.emit(Op::Less, {builder_.integer(0), step}));
    const ValueId first = builder_.convert(start, Type::I64);
    const ValueId last = builder_.emit(Op::Maximum, {first, builder_.emit(Op::Add, {widened(loop_.limit), step})});
    for (const ValueId end : {first, last}) {
      at_end_ = {{loop_.counter, end}};
      exact(loop_.next);
      for (const ValueId sum : loop_.sums) exact(sum);
    }
  }

 private:
  void require(ValueId condition) {
    const BlockId holds = builder_.add_block();
    builder_.branch(condition, holds, otherwise_);
    builder_.enter(holds);
  }

  ValueId invariant(ValueId value) {
    if (!loop_.definitions.contains(value)) return value;
    if (hoisted_.contains(value)) return hoisted_[value];
    const Instruction& made = loop_.definitions.at(value);
    Values operands;
    for (const ValueId operand : made.operands) operands.push_back(invariant(operand));
    return hoisted_[value] = builder_.emit_as(Type::I32, made.op, std::move(operands), made.immediate);
  }

  ValueId widened(ValueId value) { return builder_.convert(invariant(value), Type::I64); }

  // The value in 64 bits, at one end of the counter, having tested that it fits in 32.
  ValueId exact(ValueId value) {
    if (at_end_.contains(value)) return at_end_[value];
    if (loop_.is_invariant(value)) return widened(value);
    const Instruction& made = loop_.definitions.at(value);
    const ValueId wide = builder_.emit(made.op, {exact(made.operands[0]), exact(made.operands[1])});
    require(builder_.emit(Op::Equal, {wide, builder_.convert(builder_.convert(wide, Type::I32), Type::I64)}));
    return at_end_[value] = wide;
  }

  Builder& builder_;
  const Loop& loop_;
  BlockId otherwise_;
  std::map<ValueId, ValueId> hoisted_;
  std::map<ValueId, ValueId> at_end_;
};

// Gives the twin's head.
BlockId copy_loop(Function& function, const Loop& loop) {
  std::map<ValueId, ValueId> values;
  for (const auto& each : loop.definitions)
    values[each.first] = function.values.add(Variable(function.values[each.first]));
  std::map<BlockId, BlockId> blocks;
  for (const BlockId id : loop.blocks) blocks[id] = function.blocks.add(Block(function.blocks[id]));
  const auto rename = [&](ValueId& value) { value = values.contains(value) ? values[value] : value; };
  for (const auto& each : blocks) {
    Block& block = function.blocks[each.second];
    std::for_each(block.parameters.begin(), block.parameters.end(), rename);
    for_each_use(block, rename);
    for_each_edge(
        block, [&](Edge& edge) { edge.target = blocks.contains(edge.target) ? blocks.at(edge.target) : edge.target; });
    for (Instruction& instruction : block.instructions) {
      if (!instruction.result) continue;
      instruction.proven =
          instruction.proven || loop.sums.contains(instruction.result) || instruction.result == loop.next;
      rename(instruction.result);
    }
  }
  return blocks[loop.head];
}

void add_twin(Module& module, Function& function, const Loop& loop) {
  Builder builder(module, function);
  const BlockId choice = builder.add_block();
  for (const BlockId id : function.blocks.ids()) {
    if (id == choice || id == loop.latch) continue;
    for_each_edge(function.blocks[id],
                  [&](Edge& edge) { edge.target = edge.target == loop.head ? choice : edge.target; });
  }
  Values arguments;
  ValueId start;
  for (const ValueId parameter : function.blocks[loop.head].parameters) {
    arguments.push_back(builder.add_parameter(choice, function.type_of(parameter)));
    if (parameter == loop.counter) start = arguments.back();
  }
  const BlockId may_wrap = builder.add_block();
  builder.enter(choice);
  Guard(builder, loop, may_wrap).build(start);
  builder.jump(copy_loop(function, loop), arguments);
  builder.enter(may_wrap);
  builder.emit(Op::Unlikely);
  builder.jump(loop.head, arguments);
}

}  // namespace

bool version_indexes(Module& module, Function& function) {
  const bool has_counters = std::any_of(function.values.begin(), function.values.end(),
                                        [](const Variable& each) { return each.type == Type::I32; });
  // What a handler's edge passes could not be read from a local.
  const bool has_handlers = std::any_of(function.blocks.begin(), function.blocks.end(),
                                        [](const Block& each) { return each.handler.has_value(); });
  if (!has_counters || has_handlers) return false;
  remove_unreachable_blocks(function);
  const LocalId first_outlet = function.locals.next_id();
  const std::vector<Loop> loops = find_loops(function, first_outlet);
  if (loops.empty()) return false;

  IdVector<BlockId, BlockId> heads(function.blocks.size());
  for (const Loop& loop : loops) {
    for (const BlockId id : loop.blocks) heads[id] = loop.head;
  }
  demote_values(function, Dominators(function),
                [&](BlockId home, BlockId user) { return heads[home] && heads[home] != heads[user]; });
  for (const Loop& loop : find_loops(function, first_outlet)) add_twin(module, function, loop);
  return true;
}

}  // namespace ta::opt

// The copy is folded as it is made, and has only the blocks that it can then reach. Most of a function that chooses
// by the kinds of its arguments is therefore never built, and what it gives is known in time for the next call.
#include "opt/edit/expansion.h"

#include <unordered_map>

#include "check/ir/dominators.h"
#include "opt/edit/folding.h"

namespace ta::opt {
namespace {

using namespace ir;

class Expansion {
 public:
  Expansion(Builder& builder, const Function& callee, const Instruction& call)
      : builder_(builder),
        callee_(callee),
        call_(call),
        outer_handler_(builder.handler),
        values_(callee.values.size()),
        targets_(callee.blocks.size()) {
    for (const Variable& local : callee.locals) {
      const LocalId copy = builder.function().locals.add(local);
      locals_.add(copy);
      builder.emit(Op::LocalSet, {builder.initial_value(local.type)}, copy);
    }
  }

  ValueId build() {
    const std::vector<BlockId> order = reverse_postorder(callee_);
    note_loops(order);
    jump(targets_[Function::entry], call_.operands);
    for (const BlockId id : order) {
      if (targets_[id].block) copy_block(id);
    }
    builder_.handler = outer_handler_;
    if (!end_.block) end_.block = builder_.add_block();
    std::vector<Variable> result;
    if (callee_.result != Type::Void) result.push_back({callee_.result});
    const Values values = enter(end_, result);
    return values.empty() ? ValueId::none() : values[0];
  }

 private:
  struct Target {
    BlockId block;      // None until an edge leads to it.
    BlockId only_jump;  // The block whose jump is that only edge, if it is.
    bool heads_loop = false;
  };

  void note_loops(const std::vector<BlockId>& order) {
    IdVector<BlockId, bool> passed(callee_.blocks.size());
    for (const BlockId id : order) {
      passed[id] = true;
      for_each_edge(callee_.blocks[id],
                    [&](const Edge& edge) { targets_[edge.target].heads_loop |= passed[edge.target]; });
    }
  }

  BlockId lead_to(Target& target) {
    if (!target.block) target.block = builder_.add_block();
    target.only_jump = BlockId::none();
    return target.block;
  }

  void jump(Target& target, Values arguments) {
    const BlockId from = target.block || target.heads_loop ? BlockId::none() : builder_.current_block();
    builder_.jump(lead_to(target), std::move(arguments));
    target.only_jump = from;
  }

  // Gives the values of the target's parameters. Where one jump leads to it, that jump's block simply goes on.
  Values enter(const Target& target, const std::vector<Variable>& parameters) {
    Values values;
    if (target.only_jump && !builder_.handler && !builder_.function().blocks[target.only_jump].handler) {
      std::vector<Instruction>& instructions = builder_.function().blocks[target.only_jump].instructions;
      values = std::move(instructions.back().edges[0].arguments);
      instructions.pop_back();
      builder_.enter(target.only_jump);
      return values;
    }
    for (const Variable& each : parameters)
      values.push_back(builder_.add_parameter(target.block, each.type, each.name));
    builder_.enter(target.block);
    return values;
  }

  void copy_block(BlockId id) {
    const Block& block = callee_.blocks[id];
    std::vector<Variable> parameters;
    for (const ValueId parameter : block.parameters) parameters.push_back(callee_.values[parameter]);
    // A handler's arguments may be the block's own parameters, so its edge is made after them.
    builder_.handler = block.handler ? block.handler : outer_handler_;
    const Values values = enter(targets_[id], parameters);
    for (size_t i = 0; i < values.size(); ++i) values_[block.parameters[i]] = values[i];
    if (block.handler) {
      for (ValueId& argument : builder_.handler->arguments) argument = values_[argument];
      builder_.handler->target = lead_to(targets_[block.handler->target]);
      builder_.enter(builder_.current_block());
    }
    for (const Instruction& instruction : block.instructions) copy_instruction(instruction);
  }

  // One of the callee's inlinings, or none for the callee itself, as the caller has it.
  InliningId within_call(InliningId id) {
    if (const auto found = inlinings_.find(id); found != inlinings_.end()) return found->second;
    Inlining copy = id ? builder_.module().inlinings[id] : Inlining{builder_.intern(callee_.name), {}};
    copy.outer = copy.site ? within_call(copy.outer) : call_.inlining;
    if (!copy.site) copy.site = call_.site;
    return inlinings_[id] = builder_.module().inlinings.add(copy);
  }

  void copy_instruction(Instruction instruction) {
    for_each_input(instruction, [&](ValueId& value) { value = values_[value]; });
    if (auto* local = std::get_if<LocalId>(&instruction.immediate)) *local = locals_[*local];
    if (!instruction.site) {
      instruction.site = call_.site;
      instruction.inlining = call_.inlining;
    } else if (can_fail(builder_.module(), instruction)) {
      instruction.inlining = within_call(instruction.inlining);
    }
    builder_.site = instruction.site;
    builder_.inlining = instruction.inlining;
    if (instruction.op == Op::Branch) fold_branch(builder_, instruction);
    if (instruction.op == Op::Return) return jump(end_, std::move(instruction.operands));
    if (instruction.op == Op::Jump)
      return jump(targets_[instruction.edges[0].target], std::move(instruction.edges[0].arguments));
    for (Edge& edge : instruction.edges) edge.target = lead_to(targets_[edge.target]);
    if (const ValueId original = instruction.result) {
      instruction.result = builder_.function().values.add(callee_.values[original]);
      const ValueId simpler = fold_value(builder_, instruction);
      values_[original] = simpler ? simpler : instruction.result;
      if (simpler) return;
    }
    builder_.append(std::move(instruction));
  }

  Builder& builder_;
  const Function& callee_;
  const Instruction& call_;
  std::unordered_map<InliningId, InliningId> inlinings_;
  std::optional<Edge> outer_handler_;
  IdVector<ValueId, ValueId> values_;
  IdVector<LocalId, LocalId> locals_;
  IdVector<BlockId, Target> targets_;
  Target end_;
};

}  // namespace

ValueId expand_call(Builder& builder, const Function& callee, const Instruction& call) {
  return Expansion(builder, callee, call).build();
}

}  // namespace ta::opt

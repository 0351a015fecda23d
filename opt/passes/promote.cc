// Turns locals into SSA values, by the method of Cytron and others: a local gets a parameter in each block of the
// iterated dominance frontier of its assignments, and a walk of the dominator tree then renames its uses. Other
// passes make locals freely and leave this to tidy up.
#include <algorithm>

#include "check/ir/dominators.h"
#include "opt/edit/rewriter.h"
#include "opt/passes/passes.h"

namespace ta::opt {
namespace {

using namespace ir;

// A local whose address is taken stays in memory. Gives the table of those, and notes their places in it.
IdVector<LocalId, Variable> find_addressed(const Function& function, IdVector<LocalId, LocalId>& kept_as) {
  IdVector<LocalId, Variable> kept;
  for_each_instruction(function, [&](const Instruction& instruction) {
    if (instruction.op != Op::LocalAddress) return;
    const auto local = instruction.get<LocalId>();
    if (!kept_as[local]) kept_as[local] = kept.add(function.locals[local]);
  });
  return kept;
}

// Sets every other local at the entry. And since a handler sees the locals as they were at the start of the block that
// threw, ends a guarded block after each assignment.
void prepare(Module& module, Function& function, const IdVector<LocalId, LocalId>& kept_as) {
  Rewriter rewriter(module, function);
  const auto at_start = [&](BlockId block) {
    if (block != Function::entry) return;
    for (const LocalId id : function.locals.ids()) {
      if (!kept_as[id]) rewriter.emit(Op::LocalSet, {rewriter.initial_value(function.locals[id].type)}, id);
    }
  };
  bool has_assigned = false;
  const auto visit = [&](const Instruction& instruction) {
    if (has_assigned && rewriter.handler && can_fail(module, instruction)) {
      const BlockId rest = rewriter.add_block();
      rewriter.jump(rest);
      rewriter.enter(rest);
      has_assigned = false;
    }
    has_assigned = instruction.op == Op::LocalSet || (has_assigned && !is_terminator(instruction.op));
    return Rewriter::Verdict::Keep;
  };
  rewriter.run(visit, at_start);
}

class Promoter {
 public:
  Promoter(Function& function, const IdVector<LocalId, LocalId>& kept_as)
      : function_(function),
        kept_as_(kept_as),
        dominators_(function),
        merged_(function.blocks.size()),
        current_(function.locals.size()) {}

  void run() {
    add_parameters();
    dominators_.walk([&](PointId point) { enter(point); }, [&](PointId) { leave(); });
    substitution_.apply(function_);
  }

 private:
  bool is_promoted(const Instruction& instruction, Op op) const {
    return instruction.op == op && !kept_as_[instruction.get<LocalId>()];
  }
  IdVector<PointId, std::vector<BlockId>> find_frontiers() const {
    IdVector<PointId, std::vector<BlockId>> frontiers(2 * function_.blocks.size());
    for (const BlockId block : dominators_.order()) {
      for (PointId point : dominators_.predecessors(head_of(block))) {
        for (; point != dominators_.parent(head_of(block)); point = dominators_.parent(point)) {
          if (!frontiers[point].empty() && frontiers[point].back() == block) break;
          frontiers[point].push_back(block);
        }
      }
    }
    return frontiers;
  }

  void add_parameters() {
    IdVector<LocalId, std::vector<PointId>> assignments(function_.locals.size());
    for (const BlockId block : dominators_.order()) {
      for (const Instruction& instruction : function_.blocks[block].instructions) {
        if (is_promoted(instruction, Op::LocalSet)) assignments[instruction.get<LocalId>()].push_back(body_of(block));
      }
    }
    const auto frontiers = find_frontiers();
    for (const LocalId local : function_.locals.ids()) {
      for (std::vector<PointId>& pending = assignments[local]; !pending.empty();) {
        const PointId point = pending.back();
        pending.pop_back();
        for (const BlockId block : frontiers[point]) {
          if (!merged_[block].empty() && merged_[block].back() == local) continue;
          merged_[block].push_back(local);
          function_.blocks[block].parameters.push_back(function_.values.add(function_.locals[local]));
          pending.push_back(head_of(block));
        }
      }
    }
  }

  void enter(PointId point) {
    marks_.push_back(overwritten_.size());
    Block& block = function_.blocks[block_of(point)];
    if (!is_body(point)) {
      const std::vector<LocalId>& locals = merged_[block_of(point)];
      const size_t first = block.parameters.size() - locals.size();
      for (size_t i = 0; i < locals.size(); ++i) assign(locals[i], block.parameters[first + i]);
      if (block.handler) pass_locals(*block.handler);
      return;
    }
    for (const Instruction& instruction : block.instructions) {
      if (is_promoted(instruction, Op::LocalSet)) assign(instruction.get<LocalId>(), instruction.operands[0]);
      if (is_promoted(instruction, Op::LocalGet))
        substitution_.replace(instruction.result, current_[instruction.get<LocalId>()]);
    }
    std::erase_if(block.instructions, [&](const Instruction& each) {
      return is_promoted(each, Op::LocalGet) || is_promoted(each, Op::LocalSet);
    });
    for (Edge& edge : block.terminator().edges) pass_locals(edge);
  }

  void leave() {
    for (; overwritten_.size() > marks_.back(); overwritten_.pop_back()) {
      current_[overwritten_.back().first] = overwritten_.back().second;
    }
    marks_.pop_back();
  }

  void assign(LocalId local, ValueId value) {
    overwritten_.emplace_back(local, std::exchange(current_[local], value));
    if (!function_.values[value].name) function_.values[value].name = function_.locals[local].name;
  }

  void pass_locals(Edge& edge) const {
    for (const LocalId local : merged_[edge.target]) edge.arguments.push_back(current_[local]);
  }

  Function& function_;
  const IdVector<LocalId, LocalId>& kept_as_;
  Dominators dominators_;
  IdVector<BlockId, std::vector<LocalId>> merged_;  // The locals of the block's last parameters.
  IdVector<LocalId, ValueId> current_;
  std::vector<std::pair<LocalId, ValueId>> overwritten_;
  std::vector<size_t> marks_;
  Substitution substitution_;
};

}  // namespace

bool promote_locals(Module& module, Function& function) {
  IdVector<LocalId, LocalId> kept_as(function.locals.size());
  IdVector<LocalId, Variable> kept = find_addressed(function, kept_as);
  if (kept.size() == function.locals.size()) return false;
  prepare(module, function, kept_as);
  Promoter(function, kept_as).run();
  function.locals = std::move(kept);
  for_each_instruction(function, [&](Instruction& instruction) {
    if (auto* local = std::get_if<LocalId>(&instruction.immediate)) *local = kept_as[*local];
  });
  return true;
}

}  // namespace ta::opt

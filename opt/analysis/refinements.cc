// A walk of the dominator tree keeps a stack, for each root value, of the witnesses that hold. A `refine` is made
// only when a value is used under a witness that it has not been refined by, and serves the uses that it dominates.
#include "opt/analysis/refinements.h"

#include <algorithm>

#include "check/ir/dominators.h"
#include "opt/edit/rewriter.h"

namespace ta::opt {
namespace {

using namespace ir;

// Of the witnesses that a use has to catch up on, only this many of the latest count.
constexpr size_t most_refinements = 6;

class Refiner {
 public:
  explicit Refiner(Function& function)
      : function_(function),
        dominators_(function),
        roots_(find_roots(function)),
        tests_(function.values.size()),
        witnesses_(function.values.size()),
        refined_(function.values.size()) {}

  void run() {
    dominators_.walk([&](PointId point) { enter(point); }, [&](PointId) { leave(); });
  }

 private:
  // What a condition tests. If it is the `not` of another, `witness` is that one.
  struct Test {
    ValueId witness;
    bool inverted = false;
    Values subjects = {};
  };

  struct Witness {
    ValueId value;
    bool truth;
  };

  struct Refined {
    ValueId value;
    size_t witnesses = 0;
  };

  // How long the two logs were when it was entered.
  struct Scope {
    size_t witnessed;
    size_t overwritten;
  };

  void enter(PointId point) {
    scopes_.push_back({witnessed_.size(), overwritten_.size()});
    if (is_body(point)) return refine_uses(function_.blocks[block_of(point)]);
    const Instruction* branch = only_branch_to(function_, dominators_, point);
    if (branch == nullptr || !tests_.contains(branch->operands[0])) return;
    const Test& test = tests_[branch->operands[0]];
    const bool truth = (branch->edges[0].target == block_of(point)) != test.inverted;
    for (const ValueId subject : test.subjects) witness(subject, {test.witness, truth});
  }

  void leave() {
    for (; witnessed_.size() > scopes_.back().witnessed; witnessed_.pop_back())
      witnesses_[witnessed_.back()].pop_back();
    for (; overwritten_.size() > scopes_.back().overwritten; overwritten_.pop_back())
      refined_[overwritten_.back().first] = overwritten_.back().second;
    scopes_.pop_back();
  }

  void witness(ValueId root, Witness witness) {
    witnesses_[root].push_back(witness);
    witnessed_.push_back(root);
  }

  void note(ValueId value, ValueId refined) {
    overwritten_.emplace_back(value, refined_[value]);
    refined_[value] = {refined, witnesses_[roots_[value]].size()};
  }

  void refine_uses(Block& block) {
    unrefined_.assign(std::move_iterator(block.instructions.begin()), std::move_iterator(block.instructions.end()));
    block.instructions.clear();
    for (Instruction& instruction : unrefined_) {
      note_test(instruction);
      const ValueId root = instruction.operands.empty() ? ValueId::none() : roots_[instruction.operands[0]];
      for_each_input(instruction, [&](ValueId& value) { value = refine(value, block, instruction.site); });
      if (instruction.op == Op::Require && !is_constant_[root]) witness(root, {instruction.result, true});
      // An alias inherits all that was known of its operand.
      if (is_alias(instruction.op)) note(instruction.result, instruction.result);
      block.instructions.push_back(std::move(instruction));
    }
  }

  void note_test(const Instruction& instruction) {
    switch (instruction.op) {
      case Op::Not:
        tests_[instruction.result] = tests_[instruction.operands[0]];
        tests_[instruction.result].inverted ^= true;
        return;
      case Op::Equal:
      case Op::Less:
      case Op::LessEqual:
      case Op::Is:
      case Op::AnyEqual:
      case Op::Identical:
      case Op::MemberHas:
      case Op::ShapeIs:
      case Op::ClosureIs:
        tests_[instruction.result].witness = instruction.result;
        for (const ValueId operand : instruction.operands) {
          if (!is_constant_[roots_[operand]]) tests_[instruction.result].subjects.push_back(roots_[operand]);
        }
        return;
      default:
        if (is_constant(instruction.op)) is_constant_[instruction.result] = true;
    }
  }

  ValueId refine(ValueId value, Block& block, Span site) {
    const std::vector<Witness>& witnesses = witnesses_[roots_[value]];
    ValueId latest = refined_[value].value ? refined_[value].value : value;
    if (refined_[value].witnesses == witnesses.size()) return latest;
    const size_t missed = std::min(witnesses.size() - refined_[value].witnesses, most_refinements);
    for (const Witness& each : std::span(witnesses).last(missed)) {
      const ValueId result = function_.values.add({function_.type_of(value)});
      block.instructions.push_back({.op = Op::Refine,
                                    .result = result,
                                    .site = site,
                                    .immediate = int64_t{each.truth ? 1 : 0},
                                    .operands = {latest, each.value}});
      latest = result;
    }
    note(value, latest);
    return latest;
  }

  Function& function_;
  Dominators dominators_;
  IdVector<ValueId, ValueId> roots_;
  IdVector<ValueId, Test> tests_;
  IdVector<ValueId, bool> is_constant_{function_.values.size()};
  IdVector<ValueId, std::vector<Witness>> witnesses_;
  IdVector<ValueId, Refined> refined_;
  std::vector<Scope> scopes_;
  std::vector<ValueId> witnessed_;
  std::vector<std::pair<ValueId, Refined>> overwritten_;
  std::vector<Instruction> unrefined_;
};

}  // namespace

void insert_refinements(Function& function) { Refiner(function).run(); }

void remove_refinements(Function& function) {
  Substitution substitution;
  for (Block& block : function.blocks) {
    std::erase_if(block.instructions, [&](const Instruction& instruction) {
      if (instruction.op == Op::Refine) substitution.replace(instruction.result, instruction.operands[0]);
      return instruction.op == Op::Refine;
    });
  }
  substitution.apply(function);
}

}  // namespace ta::opt

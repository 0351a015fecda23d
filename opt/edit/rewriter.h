// The usual way for a pass to change a function: it is rebuilt instruction by instruction, and the pass says where
// something else is to be built instead. What it builds may branch, so long as it ends where the old code went on.
#pragma once

#include <functional>

#include "check/ir/builder.h"

namespace ta::opt {

// Values that stand for others from now on.
class Substitution {
 public:
  void replace(ir::ValueId old, ir::ValueId now);
  ir::ValueId resolve(ir::ValueId value) const;
  void apply(ir::Instruction& instruction) const;
  void apply(ir::Function& function) const;
  bool empty() const { return replacements_.empty(); }

 private:
  IdVector<ir::ValueId, ir::ValueId> replacements_;
};

class Rewriter : public ir::Builder {
 public:
  enum class Verdict : uint8_t {
    Keep,      // The instruction follows whatever has been built.
    Changed,   // The same, but the visitor has altered it.
    Replaced,  // It goes. If its result is used, `replace` has said what stands for that.
  };
  using Visitor = std::function<Verdict(ir::Instruction&)>;
  using BlockVisitor = std::function<void(ir::BlockId)>;

  using Builder::Builder;

  // Visits the reachable blocks in reverse postorder, and drops the others. What `at_start` builds for a block is
  // outside its handler's reach, as its parameters are. Once a visitor ends a block, the rest of it is dropped.
  // Operands are substituted only at the end, so that what an analysis knows of them holds throughout.
  // Returns whether anything changed.
  bool run(const Visitor& visit, const BlockVisitor& at_start = {});

  Verdict replace(const ir::Instruction& instruction, ir::ValueId now);

  Substitution substitution;
};

// Between an i64 and a double or an `int`, where nothing is lost and an `int` has at most 63 bits.
ir::ValueId convert_exactly(ir::Builder& builder, ir::ValueId value, ir::Type type);

// What a `call.value` with these operands does, where its callee is known to be a closure of `function`.
ir::ValueId call_directly(ir::Builder& builder, ir::FunctionId function, ir::Values operands);

// It leaves the rest numbered in reverse postorder. Returns whether it removed any.
bool remove_unreachable_blocks(ir::Function& function);

// The instruction that gives each value; null for a parameter. Good until the function changes.
IdVector<ir::ValueId, const ir::Instruction*> find_definitions(const ir::Function& function);

// Whether the op gives its first operand again, perhaps under another type.
constexpr bool is_alias(ir::Op op) {
  return op == ir::Op::Box || op == ir::Op::Unbox || op == ir::Op::Require || op == ir::Op::Refine;
}

// For each value, the first of the aliases that lead to it. Values with one root are one value at run time.
IdVector<ir::ValueId, ir::ValueId> find_roots(const ir::Function& function);

// Removes the parameters that `is_dead` accepts from every block but the entry, with their arguments.
bool remove_parameters(ir::Function& function, const std::function<bool(ir::ValueId)>& is_dead);

bool has_op(const ir::Module& module, ir::Op op);

// Roughly how many machine operations the function has.
size_t size_of(const ir::Function& function);

// Removes the items whose index `is_dead` accepts.
template <typename List, typename Predicate>
void erase_indices(List& items, Predicate is_dead) {
  size_t kept = 0;
  for (size_t i = 0; i < items.size(); ++i) {
    if (is_dead(i)) continue;
    if (kept != i) items[kept] = std::move(items[i]);
    ++kept;
  }
  items.erase(items.begin() + static_cast<ptrdiff_t>(kept), items.end());
}

}  // namespace ta::opt

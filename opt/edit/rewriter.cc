#include "opt/edit/rewriter.h"

#include <algorithm>
#include <utility>

#include "check/ir/dominators.h"

namespace ta::opt {

using namespace ir;

void Substitution::replace(ValueId old, ValueId now) {
  if (!replacements_.contains(old)) replacements_.resize(old.index + 1);
  replacements_[old] = resolve(now);
}

ValueId Substitution::resolve(ValueId value) const {
  while (replacements_.contains(value) && replacements_[value]) value = replacements_[value];
  return value;
}

void Substitution::apply(Instruction& instruction) const {
  for_each_input(instruction, [&](ValueId& value) { value = resolve(value); });
}

void Substitution::apply(Function& function) const {
  if (empty()) return;
  for (Block& block : function.blocks) for_each_use(block, [&](ValueId& value) { value = resolve(value); });
}

bool Rewriter::run(const Visitor& visit, const BlockVisitor& at_start) {
  bool changed = remove_unreachable_blocks(function());
  bool cut_short = false;
  std::vector<Instruction> old;
  for (const BlockId id : function().blocks.ids()) {
    std::vector<Instruction>& instructions = function().blocks[id].instructions;
    old.assign(std::move_iterator(instructions.begin()), std::move_iterator(instructions.end()));
    instructions.clear();
    const std::optional<Edge> old_handler = function().blocks[id].handler;
    handler.reset();
    enter(id);
    site = old.front().site;
    inlining = InliningId::none();
    if (at_start) at_start(id);

    handler = old_handler;
    if (is_open() && handler) {
      const BlockId guarded = function().blocks[id].instructions.empty() ? id : add_block();
      if (guarded != id) jump(guarded);
      enter(guarded);
    }
    for (Instruction& instruction : old) {
      if (!is_open()) {
        cut_short = true;
        break;
      }
      site = instruction.site;
      inlining = instruction.inlining;
      const Verdict verdict = visit(instruction);
      changed = changed || verdict != Verdict::Keep;
      if (verdict != Verdict::Replaced && is_open()) append(std::move(instruction));
    }
  }
  substitution.apply(function());
  if (changed || cut_short) remove_unreachable_blocks(function());
  return changed || cut_short || !substitution.empty();
}

Rewriter::Verdict Rewriter::replace(const Instruction& instruction, ValueId now) {
  if (instruction.result) substitution.replace(instruction.result, now);
  return Verdict::Replaced;
}

ValueId convert_exactly(Builder& builder, ValueId value, Type type) {
  if (type == Type::Int) return builder.proven(builder.emit(Op::IntOf, {value}));
  return builder.proven(builder.type_of(value) == Type::Int ? builder.emit(Op::Saturate, {value})
                                                            : builder.convert(value, type));
}

ValueId call_directly(Builder& builder, FunctionId function, Values operands) {
  operands[0] = builder.unbox(operands[0], Type::Closure);
  while (operands.size() < builder.module().functions[function].parameters().size()) operands.push_back(builder.nil());
  return builder.emit(Op::Call, std::move(operands), function);
}

bool remove_unreachable_blocks(Function& function) {
  const std::vector<BlockId> order = reverse_postorder(function);
  if (order.size() == function.blocks.size() && std::is_sorted(order.begin(), order.end())) return false;
  IdVector<BlockId, BlockId> renamed(function.blocks.size());
  IdVector<BlockId, Block> blocks;
  blocks.reserve(order.size());
  for (const BlockId id : order) renamed[id] = blocks.add(std::move(function.blocks[id]));
  for (Block& block : blocks) for_each_edge(block, [&](Edge& edge) { edge.target = renamed[edge.target]; });
  const bool removed = blocks.size() < function.blocks.size();
  function.blocks = std::move(blocks);
  return removed;
}

IdVector<ValueId, const Instruction*> find_definitions(const Function& function) {
  IdVector<ValueId, const Instruction*> definitions(function.values.size());
  for_each_instruction(function, [&](const Instruction& instruction) {
    if (instruction.result) definitions[instruction.result] = &instruction;
  });
  return definitions;
}

IdVector<ValueId, ValueId> find_roots(const Function& function) {
  IdVector<ValueId, ValueId> roots;
  for (const ValueId value : function.values.ids()) roots.add(value);
  for (const BlockId block : reverse_postorder(function)) {
    for (const Instruction& instruction : function.blocks[block].instructions) {
      if (is_alias(instruction.op)) roots[instruction.result] = roots[instruction.operands[0]];
    }
  }
  return roots;
}

bool remove_parameters(Function& function, const std::function<bool(ValueId)>& is_dead) {
  for (Block& block : function.blocks) {
    for_each_edge(block, [&](Edge& edge) {
      erase_indices(edge.arguments, [&](size_t i) { return is_dead(function.blocks[edge.target].parameters[i]); });
    });
  }
  size_t removed = 0;
  for (const BlockId id : function.blocks.ids()) {
    if (id != Function::entry) removed += erase_if(function.blocks[id].parameters, is_dead);
  }
  return removed > 0;
}

bool has_op(const Module& module, Op op) {
  bool found = false;
  for (const Function& function : module.functions) {
    for_each_instruction(function, [&](const Instruction& instruction) { found = found || instruction.op == op; });
  }
  return found;
}

size_t size_of(const Function& function) {
  size_t size = 0;
  for_each_instruction(function, [&](const Instruction& instruction) {
    const Op op = instruction.op;
    const bool is_free = is_constant(op) || op == Op::Jump || op == Op::Return || (is_alias(op) && op != Op::Require);
    if (!is_free) size += 1 + instruction.operands.size() / 3;
  });
  return size;
}

}  // namespace ta::opt

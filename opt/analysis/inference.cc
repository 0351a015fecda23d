#include "opt/analysis/inference.h"

#include "opt/analysis/refinements.h"
#include "opt/analysis/solver.h"
#include "opt/edit/rewriter.h"

namespace ta::opt {

using namespace ir;

bool takes_arguments(const Function& function, size_t count) {
  const size_t most = function.parameters().size() - 1;
  return count <= most && count + function.optional >= most;
}

Facts::Facts(Module& module) : heap(module), globals_(heap.add_places(module.globals.size())) {
  for (const FunctionId id : module.functions.ids()) {
    remove_unreachable_blocks(module.functions[id]);
    remove_refinements(module.functions[id]);
    insert_refinements(module.functions[id]);
    survey(module, id);
  }
  Solver(module, *this).solve();
  for (const FunctionId id : module.functions.ids()) remove_code_that_cannot_run(module, id);
}

void Facts::survey(const Module& module, FunctionId id) {
  const Function& function = module.functions[id];
  FunctionFacts facts{.values = heap.add_places(function.values.size()),
                      .locals = heap.add_places(function.locals.size()),
                      .result = heap.add_places(1),
                      .roots = find_roots(function),
                      .made = IdVector<ValueId, ObjectId>(function.values.size()),
                      .member_reads = IdVector<ValueId, MemberRead>(function.values.size()),
                      .texts = IdVector<ValueId, StringId>(function.values.size())};
  for_each_instruction(function, [&](const Instruction& instruction) {
    const ValueId result = instruction.result;
    const size_t count = instruction.operands.size();
    if (instruction.op == Op::MemberGet) {
      facts.member_reads[result] = {instruction.operands[0], instruction.get<StringId>()};
    } else if (instruction.op == Op::RecordNew) {
      std::vector<StringId> keys = module.shapes[instruction.get<ShapeId>()].keys;
      keys.resize(count);
      facts.made[result] = heap.add_object({Kind::Record, instruction.get<ShapeId>(), std::move(keys)}, 0);
    } else if (instruction.op == Op::String) {
      facts.texts[result] = instruction.get<StringId>();
    } else if (instruction.op == Op::TableNew || instruction.op == Op::SetNew) {
      // Blocks are in reverse postorder, so the keys have been seen.
      std::vector<StringId> keys;
      for (size_t i = 0; i < count; i += 2) keys.push_back(facts.texts[facts.roots[instruction.operands[i]]]);
      const Kind kind = instruction.op == Op::SetNew ? Kind::Set : Kind::Table;
      facts.made[result] = heap.add_object({.kind = kind, .initial_keys = std::move(keys)}, FirstPosition);
    } else if (instruction.op == Op::RecordWith) {
      std::vector<StringId> keys = module.shapes[instruction.get<ShapeId>()].keys;
      keys.push_back(Strings::link);
      facts.made[result] = heap.add_object({.kind = Kind::Record, .initial_keys = std::move(keys)}, 0);
    } else if (instruction.op == Op::ClosureNew) {
      facts.made[result] = heap.add_object({.kind = Kind::Closure, .function = instruction.get<FunctionId>()}, count);
    } else if (instruction.op == Op::CellNew) {
      facts.made[result] = heap.add_object({Kind::Cell}, 1);
    } else if (result && function.type_of(result) == Type::Vector && instruction.op != Op::Call &&
               effects_of(module, instruction).has(Effect::Allocates)) {
      constexpr size_t most_positions = 8;
      const size_t length = instruction.op == Op::VectorNew ? count : 0;
      facts.made[result] = heap.add_object({.kind = Kind::Vector, .initial_length = length},
                                           FirstPosition + (length <= most_positions ? length : 0));
    }
  });
  functions_.add(std::move(facts));
}

StringId Facts::method_key(FunctionId function, const Instruction& call) const {
  const FunctionFacts& facts = functions_[function];
  const MemberRead& read = facts.member_reads[facts.roots[call.operands[0]]];
  const bool is_method = read.key && call.operands.size() > 1 && are_aliases(function, read.receiver, call.operands[1]);
  return is_method ? read.key : StringId::none();
}

// A parameter's fact says nothing of what such an edge would pass it, and a pass may convert that before the branch.
void Facts::remove_edge_not_taken(FunctionId id, Instruction& terminator) const {
  if (terminator.op != Op::Branch) return;
  if (const std::optional<double> truth = of(id, terminator.operands[0]).range.constant())
    terminator = {.op = Op::Jump, .site = terminator.site, .edges = {terminator.edges[*truth != 0 ? 0 : 1]}};
}

// An instruction whose result never exists stays, since it may be the one that throws.
void Facts::remove_code_that_cannot_run(Module& module, FunctionId id) const {
  Function& function = module.functions[id];
  const auto never_exists = [&](ValueId value) { return value && of(id, value).never(); };
  for (Block& block : function.blocks) {
    std::vector<Instruction>& instructions = block.instructions;
    auto end = instructions.begin();
    if (functions_[id].is_reached && std::none_of(block.parameters.begin(), block.parameters.end(), never_exists)) {
      end = std::find_if(end, instructions.end(), [&](const Instruction& each) { return never_exists(each.result); });
      if (end == instructions.end()) {
        remove_edge_not_taken(id, instructions.back());
        continue;
      }
      if (has_side_effects(module, *end)) ++end;
    }
    instructions.erase(end, instructions.end());
    instructions.push_back({.op = Op::Unreachable});
  }
  remove_unreachable_blocks(function);
}

}  // namespace ta::opt

// Cuts a long function into pieces that it calls in turn, since the time that a C++ compiler takes grows much faster
// than a function does. What one piece leaves for another is in globals, so only a function that never runs twice at
// once is cut.
//
// A piece starts at a *cut*: a block that every run passes through once. It has the blocks that its cut dominates and
// the next one does not.
#include <algorithm>
#include <unordered_map>

#include "check/ir/builder.h"
#include "check/ir/demote.h"
#include "opt/analysis/call_graph.h"
#include "opt/edit/rewriter.h"
#include "opt/passes/passes.h"

namespace ta::opt {
namespace {

using namespace ir;

constexpr size_t piece_size = 1000;

void break_long_blocks(Function& function) {
  for (size_t i = 0, count = function.blocks.size(); i < count; ++i) {
    const BlockId id(i);
    if (function.blocks[id].handler || function.blocks[id].instructions.size() <= piece_size) continue;
    Block* part = &function.blocks[id];
    for (Instruction& instruction : std::exchange(part->instructions, {})) {
      if (part->instructions.size() == piece_size) {
        part->instructions.push_back({.op = Op::Jump, .edges = {{BlockId(function.blocks.size())}}});
        part = &function.blocks[function.blocks.add({})];
      }
      part->instructions.push_back(std::move(instruction));
    }
  }
}

class Splitter {
 public:
  Splitter(Module& module, Function whole) : module_(module), whole_(std::move(whole)), dominators_(whole_) {
    choose_cuts();
  }

  size_t piece_count() const { return cuts_.size(); }

  // Gives what is left of the function.
  Function split(bool runs_once) {
    find_shared_values();
    for (const Variable& local : whole_.locals) locals_.add(module_.globals.add({local}));
    std::vector<std::vector<BlockId>> blocks(cuts_.size());
    for (const BlockId id : dominators_.order()) blocks[pieces_[id]].push_back(id);

    Function rest = whole_;
    rest.values = {};
    rest.locals = {};
    rest.blocks = {};
    Builder builder(module_, rest);
    builder.enter(builder.add_block());
    for (const ValueId parameter : whole_.parameters()) {
      const Variable& variable = whole_.values[parameter];
      builder.emit(Op::GlobalSet, {builder.add_parameter(Function::entry, variable.type, variable.name)},
                   passed_[parameter]);
    }
    for (const GlobalId local : locals_) {
      if (!runs_once) builder.emit(Op::GlobalSet, {builder.initial_value(module_.globals[local].type)}, local);
    }
    ValueId result;
    for (const std::vector<BlockId>& piece : blocks)
      result = builder.emit(Op::Call, {}, module_.functions.add(make_piece(piece)));
    builder.emit(Op::Return, result ? Values{result} : Values{});
    return rest;
  }

 private:
  // The stretches of the function from each block that dominates its end to the next, numbered in order.
  std::vector<BlockId> find_spine() {
    std::vector<BlockId> spine;
    const std::vector<BlockId>& order = dominators_.order();
    const auto last = std::find_if(order.rbegin(), order.rend(),
                                   [&](BlockId id) { return whole_.blocks[id].terminator().op == Op::Return; });
    for (PointId point = head_of(last == order.rend() ? order.back() : *last); point;
         point = dominators_.parent(point)) {
      if (!is_body(point)) spine.push_back(block_of(point));
    }
    std::reverse(spine.begin(), spine.end());
    pieces_.resize(whole_.blocks.size());
    for (size_t i = 0; i < spine.size(); ++i) pieces_[spine[i]] = i;
    for (const BlockId id : order) {
      if (id != Function::entry && pieces_[id] == 0) pieces_[id] = pieces_[block_of(dominators_.parent(head_of(id)))];
    }
    return spine;
  }

  void choose_cuts() {
    const std::vector<BlockId> spine = find_spine();
    // No cut may lie within the reach of an edge that leads back or of an early return, nor have a handler's edge.
    std::vector<size_t> bound_until(spine.size());
    std::vector<size_t> sizes(spine.size());
    for (const BlockId id : dominators_.order()) {
      const Block& block = whole_.blocks[id];
      const size_t from = pieces_[id];
      sizes[from] += block.instructions.size();
      const auto bind = [&](size_t first, size_t last) { bound_until[first] = std::max(bound_until[first], last); };
      for_each_edge(block, [&](const Edge& edge) {
        if (pieces_[edge.target] <= from) bind(pieces_[edge.target], from);
      });
      if (block.handler && pieces_[block.handler->target] > from) bind(from, pieces_[block.handler->target]);
      if (block.terminator().op == Op::Return) bind(from, spine.size());
    }
    std::vector<size_t> piece_of(spine.size());
    for (size_t i = 0, size = 0, bound = 0; i < spine.size();
         size += sizes[i], bound = std::max(bound, bound_until[i]), ++i) {
      if (i == 0 || (i > bound && size >= piece_size)) {
        cuts_.push_back(spine[i]);
        size = 0;
      }
      piece_of[i] = cuts_.size() - 1;
    }
    for (size_t& piece : pieces_) piece = piece_of[piece];
  }

  void find_shared_values() {
    definitions_ = find_definitions(whole_);
    homes_.resize(whole_.values.size());
    globals_.resize(whole_.values.size());
    for (const BlockId id : dominators_.order()) {
      const Block& block = whole_.blocks[id];
      for (const ValueId parameter : block.parameters) homes_[parameter] = pieces_[id];
      for (const Instruction& instruction : block.instructions) {
        if (instruction.result) homes_[instruction.result] = pieces_[id];
      }
      for_each_use(block, [&](ValueId value) {
        if (homes_[value] != pieces_[id] && !is_constant_value(value) && !globals_[value])
          globals_[value] = module_.globals.add({whole_.values[value]});
      });
    }
    for (const BlockId cut : cuts_) {
      for (const ValueId parameter : whole_.blocks[cut].parameters)
        passed_[parameter] = module_.globals.add({whole_.values[parameter]});
    }
  }

  bool is_constant_value(ValueId value) const {
    return definitions_[value] != nullptr && is_constant(definitions_[value]->op);
  }

  Function make_piece(const std::vector<BlockId>& blocks) {
    const size_t index = pieces_[blocks.front()];
    Function piece{.name = whole_.name,
                   .site = whole_.site,
                   .result = index + 1 == cuts_.size() ? whole_.result : Type::Void,
                   .borrows_site = whole_.borrows_site};
    Builder builder(module_, piece);
    builder.enter(builder.add_block());
    std::unordered_map<BlockId, BlockId> new_blocks;
    for (const BlockId id : blocks) new_blocks[id] = builder.add_block();

    // What comes from an earlier piece is fetched in the entry.
    std::unordered_map<ValueId, ValueId> new_values;
    const auto rename = [&](ValueId& value) {
      ValueId& renamed = new_values[value];
      if (!renamed) {
        renamed = homes_[value] == index ? piece.values.add(whole_.values[value])
                  : globals_[value]      ? builder.emit(Op::GlobalGet, {}, globals_[value])
                                         : builder.emit_as(whole_.type_of(value), definitions_[value]->op, {},
                                                           definitions_[value]->immediate);
      }
      value = renamed;
    };

    for (const BlockId id : blocks) {
      Block block = whole_.blocks[id];
      store_after_definitions(block, [&](ValueId value) -> std::optional<Instruction> {
        if (!globals_[value]) return std::nullopt;
        return Instruction{.op = Op::GlobalSet, .immediate = globals_[value], .operands = {value}};
      });
      for (ValueId& parameter : block.parameters) rename(parameter);
      for_each_use(block, rename);
      for (Instruction& instruction : block.instructions) {
        if (instruction.result) rename(instruction.result);
        if (const auto* local = std::get_if<LocalId>(&instruction.immediate)) {
          instruction.op = instruction.op == Op::LocalGet   ? Op::GlobalGet
                           : instruction.op == Op::LocalSet ? Op::GlobalSet
                                                            : Op::GlobalAddress;
          instruction.immediate = locals_[*local];
        }
      }
      for_each_edge(block, [&](Edge& edge) {
        BlockId& target = new_blocks[edge.target];
        if (!target) target = add_exit(piece, edge.target);
        edge.target = target;
      });
      piece.blocks[new_blocks[id]] = std::move(block);
    }

    Values arguments;
    for (const ValueId parameter : whole_.blocks[blocks.front()].parameters)
      arguments.push_back(builder.emit(Op::GlobalGet, {}, passed_[parameter]));
    builder.jump(new_blocks[blocks.front()], std::move(arguments));
    return piece;
  }

  // Stands for the next piece's cut.
  BlockId add_exit(Function& piece, BlockId cut) {
    Builder builder(module_, piece);
    const BlockId exit = builder.add_block();
    builder.enter(exit);
    for (const ValueId parameter : whole_.blocks[cut].parameters)
      builder.emit(Op::GlobalSet, {builder.add_parameter(exit, whole_.type_of(parameter))}, passed_[parameter]);
    builder.emit(Op::Return);
    return exit;
  }

  Module& module_;
  Function whole_;
  Dominators dominators_;
  std::vector<BlockId> cuts_;
  IdVector<BlockId, size_t> pieces_;
  IdVector<ValueId, const Instruction*> definitions_;
  IdVector<ValueId, size_t> homes_;
  IdVector<ValueId, GlobalId> globals_;  // For a value that a later piece uses.
  IdVector<LocalId, GlobalId> locals_;
  std::unordered_map<ValueId, GlobalId> passed_;  // For a cut's parameter.
};

// Whether a function may be entered again from another thread, or from C.
bool is_open_to_reentry(const Module& module) {
  return is_concurrent(module) || std::any_of(module.exports.begin(), module.exports.end(),
                                              [](const Export& each) { return each.symbol != "main"; });
}

bool split(Module& module, bool top_levels_only) {
  const CallGraph calls(module, CallGraph::Calls::All);
  const bool spares_others = top_levels_only || is_open_to_reentry(module);
  bool changed = false;
  for (const FunctionId id : module.functions.ids()) {
    const bool runs_once = id == module.setup || id == module.main;
    if (size_of(module.functions[id]) < 2 * piece_size || (!runs_once && (spares_others || calls.is_recursive(id))))
      continue;
    Function whole = module.functions[id];
    break_long_blocks(whole);
    Splitter splitter(module, std::move(whole));
    if (splitter.piece_count() == 1) continue;
    Function rest = splitter.split(runs_once);
    module.functions[id] = std::move(rest);
    changed = true;
  }
  return changed;
}

}  // namespace

bool split_long_functions(Module& module) { return split(module, false); }

bool split_long_top_levels(Module& module) { return split(module, true); }

}  // namespace ta::opt

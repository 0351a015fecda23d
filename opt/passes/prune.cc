// Removes all that the program cannot use: functions, globals, members, parameters, and the code that only feeds
// them. It runs at every level, since it is what makes the unused part of a prelude cost nothing.
//
// Liveness is optimistic across the whole program. A store is live only once something reads what it stores to, so
// a function that is kept in a member which nothing reads is dead, with all that only it would have used.
#include <algorithm>

#include "opt/edit/compact.h"
#include "opt/edit/retype.h"
#include "opt/edit/rewriter.h"
#include "opt/passes/passes.h"

namespace ta::opt {
namespace {

using namespace ir;

// Everything that can be live has an index in one graph.
using ThingId = Id<struct ThingTag>;
using ConsequenceId = Id<struct ConsequenceTag>;

class Pruner {
 public:
  explicit Pruner(Module& module) : module_(module), fixed_(find_fixed_signatures(module)) {
    functions_ = add_things(module.functions.size());
    globals_ = add_things(module.globals.size());
    keys_ = add_things(module.strings.size());
    for (const Function& function : module.functions) values_.add(add_things(function.values.size()));
  }

  bool run() {
    for (const FunctionId id : module_.functions.ids()) connect(id);
    for (const GlobalId id : module_.globals.ids()) {
      if (const auto* pointee = std::get_if<GlobalId>(&module_.globals[id].initial))
        imply(thing(id), {}, thing(*pointee));
    }
    for_each_entry_point(module_, [&](FunctionId id) { mark(thing(id)); });
    // Foreign code and the runtime may ask for any member, and slots may not move once they are laid out.
    const bool keeps_members = has_foreign_code(module_) || has_effect(module_, Effect::Inspects) || module_.laid_out;
    for (size_t key = 0; key < (keeps_members ? module_.strings.size() : 1); ++key) mark(thing(StringId(key)));

    bool changed = false;
    for (const FunctionId id : module_.functions.ids()) changed |= is_live(thing(id)) && sweep(id);
    for (const FunctionId id : module_.functions.ids()) sweep_parameters(id);
    for (Shape& shape : module_.shapes) std::erase_if(shape.keys, [&](StringId key) { return !is_live(thing(key)); });
    return compact(module_) || changed;
  }

 private:
  // `then` is live once the thing that holds this is, and `also` too, if there is one.
  struct Consequence {
    ThingId also;
    ThingId then;
    ConsequenceId next;
  };

  struct Thing {
    bool is_live = false;
    ConsequenceId first_consequence;
  };

  size_t add_things(size_t count) {
    things_.resize(things_.size() + count);
    return things_.size() - count;
  }

  ThingId thing(FunctionId id) const { return ThingId(functions_ + id.index); }
  ThingId thing(GlobalId id) const { return ThingId(globals_ + id.index); }
  ThingId thing(StringId key) const { return ThingId(keys_ + key.index); }
  ThingId thing(FunctionId id, ValueId value) const { return ThingId(values_[id] + value.index); }
  bool is_live(ThingId id) const { return things_[id].is_live; }

  void imply(ThingId first, ThingId second, ThingId then) {
    const auto add = [&](Thing& holder, ThingId also) {
      holder.first_consequence = consequences_.add({also, then, holder.first_consequence});
    };
    add(things_[first], second);
    if (second) add(things_[second], first);
  }

  void mark(ThingId root) {
    for (std::vector pending{root}; !pending.empty();) {
      Thing& thing = things_[pending.back()];
      pending.pop_back();
      if (std::exchange(thing.is_live, true)) continue;
      for (ConsequenceId id = thing.first_consequence; id; id = consequences_[id].next) {
        const Consequence& each = consequences_[id];
        if (!each.also || is_live(each.also)) pending.push_back(each.then);
      }
    }
  }

  // The instruction runs for something once this is live.
  ThingId reason_for(FunctionId id, const Instruction& instruction) const {
    if (has_side_effects(module_, instruction)) return thing(id);
    return instruction.result ? thing(id, instruction.result) : ThingId::none();
  }

  // What else must be live for an operand to matter, if anything.
  ThingId condition_for(const Instruction& instruction, size_t operand) const {
    switch (instruction.op) {
      case Op::GlobalSet: return thing(instruction.get<GlobalId>());
      case Op::RecordNew: return thing(module_.shapes[instruction.get<ShapeId>()].keys[operand]);
      case Op::Call: {
        const FunctionId callee = instruction.get<FunctionId>();
        return fixed_[callee] ? ThingId::none() : thing(callee, module_.functions[callee].parameters()[operand]);
      }
      default: return ThingId::none();
    }
  }

  ThingId thing_named(const Instruction& instruction) const {
    if (instruction.op == Op::GlobalGet || instruction.op == Op::GlobalAddress)
      return thing(instruction.get<GlobalId>());
    if (instruction.op == Op::MemberGet) return thing(instruction.get<StringId>());
    if (instruction.op == Op::CaptureGet) return thing(instruction.get<Capture>().function);
    const auto* function = std::get_if<FunctionId>(&instruction.immediate);
    return function != nullptr ? thing(*function) : ThingId::none();
  }

  void connect(FunctionId id) {
    Function& function = module_.functions[id];
    remove_unreachable_blocks(function);
    for (const Block& block : function.blocks) {
      for_each_edge(block, [&](const Edge& edge) {
        const Values& parameters = function.blocks[edge.target].parameters;
        for (size_t i = 0; i < parameters.size(); ++i)
          imply(thing(id, parameters[i]), {}, thing(id, edge.arguments[i]));
      });
      for (const Instruction& instruction : block.instructions) {
        const ThingId reason = reason_for(id, instruction);
        if (!reason) continue;
        if (const ThingId named = thing_named(instruction)) imply(reason, {}, named);
        for (size_t i = 0; i < instruction.operands.size(); ++i) {
          imply(reason, condition_for(instruction, i), thing(id, instruction.operands[i]));
        }
      }
    }
  }

  bool sweep(FunctionId id) {
    Function& function = module_.functions[id];
    size_t removed = 0;
    for (Block& block : function.blocks) {
      removed += std::erase_if(block.instructions, [&](const Instruction& instruction) {
        const ThingId reason =
            instruction.op == Op::GlobalSet ? condition_for(instruction, 0) : reason_for(id, instruction);
        return !reason || !is_live(reason);
      });
      for (Instruction& instruction : block.instructions) {
        removed += instruction.operands.size();
        erase_indices(instruction.operands, [&](size_t i) {
          const ThingId condition = condition_for(instruction, i);
          return condition && !is_live(condition);
        });
        removed -= instruction.operands.size();
      }
    }
    return remove_parameters(function, [&](ValueId value) { return !is_live(thing(id, value)); }) || removed > 0;
  }

  void sweep_parameters(FunctionId id) {
    if (fixed_[id]) return;
    erase_if(module_.functions[id].blocks[Function::entry].parameters,
             [&](ValueId value) { return !is_live(thing(id, value)); });
  }

  Module& module_;
  IdVector<FunctionId, bool> fixed_;
  IdVector<ThingId, Thing> things_;
  IdVector<ConsequenceId, Consequence> consequences_;
  size_t functions_ = 0;
  size_t globals_ = 0;
  size_t keys_ = 0;
  IdVector<FunctionId, size_t> values_;
};

// If it cannot, the runtime may as well report a failure's message as it is.
bool can_see_exceptions(const Module& module) {
  return has_foreign_code(module) || has_op(module, Op::Catch) || has_op(module, Op::Throw) ||
         has_op(module, Op::ThrowAt);
}

}  // namespace

bool prune(Module& module) {
  bool changed = Pruner(module).run();
  if ((module.make_exception || module.make_classed_exception) && !can_see_exceptions(module)) {
    module.make_exception = module.make_classed_exception = module.explain_exception = FunctionId::none();
    Pruner(module).run();
    changed = true;
  }
  return changed;
}

}  // namespace ta::opt

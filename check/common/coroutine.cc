// Each pause is two blocks: one that saves and returns, and one that the entry goes to, which restores and goes on.
// Those new ways in take away the dominance of the values that are in use across a pause, which is how such values are
// found. They become locals, and then the locals that are live at a pause are what it saves.
#include "check/common/coroutine.h"

#include <set>
#include <utility>

#include "check/ir/demote.h"
#include "lex/stream/fmt.h"

namespace ta::check {
namespace {

using namespace ir;
using Locals = std::set<LocalId>;

// The locals that may be read, from the start of each block, before they are set.
IdVector<BlockId, Locals> live_locals(const Function& function) {
  const std::vector<BlockId> order = reverse_postorder(function);
  IdVector<BlockId, Locals> live(function.blocks.size());
  for (bool changed = true; std::exchange(changed, false);) {
    for (auto id = order.rbegin(); id != order.rend(); ++id) {
      const Block& block = function.blocks[*id];
      Locals locals;
      const auto add_those_of = [&](const Edge& edge) {
        locals.insert(live[edge.target].begin(), live[edge.target].end());
      };
      for (const Edge& edge : block.terminator().edges) add_those_of(edge);
      for (auto each = block.instructions.rbegin(); each != block.instructions.rend(); ++each) {
        if (each->op == Op::LocalSet) locals.erase(each->get<LocalId>());
        if (each->op == Op::LocalGet) locals.insert(each->get<LocalId>());
      }
      if (block.handler) add_those_of(*block.handler);
      changed = changed || locals != live[*id];
      live[*id] = std::move(locals);
    }
  }
  return live;
}

}  // namespace

Coroutine::Coroutine(Builder& builder, ValueId record)
    : builder_(builder), record_(record), start_(builder.add_block()) {
  builder_.jump(start_);
  builder_.enter(start_);
}

void Coroutine::suspend(ValueId result) {
  const Pause pause{builder_.add_block(), builder_.add_block(), builder_.add_block()};
  builder_.jump(pause.saving);
  builder_.enter(pause.saving);
  set_state(static_cast<int64_t>(pauses_.size()) + 1);
  builder_.emit(Op::Return, {result});
  pauses_.push_back(pause);
  builder_.enter(pause.onward);
}

void Coroutine::end(ValueId result) {
  set_state(done);
  builder_.emit(Op::Return, {result});
}

void Coroutine::finish() {
  Function& function = builder_.function();
  const auto reopen = [&](BlockId block) {
    Instruction last = std::move(function.blocks[block].terminator());
    function.blocks[block].instructions.pop_back();
    builder_.enter(block);
    return last;
  };

  // A pause that nothing reaches must not bring what follows it to life.
  for (const Pause& pause : pauses_) function.blocks[pause.saving].terminator().edges = {{pause.onward}};
  const Dominators straight_through(function);
  for (const Pause& pause : pauses_) {
    function.blocks[pause.saving].terminator().edges.clear();
    builder_.enter(pause.restoring);
    straight_through.is_reachable(pause.saving) ? builder_.jump(pause.onward) : void(builder_.emit(Op::Unreachable));
  }

  reopen(Function::entry);
  const ValueId state = builder_.proven(builder_.emit(Op::MemberGet, {record_}, builder_.intern(state_key)));
  set_state(running);
  dispatch(builder_.emit(Op::Saturate, {builder_.unbox(state, Type::Int)}), 0, pauses_.size());
  const Dominators resumed(function);
  demote_values(function, resumed,
                [&](BlockId home, BlockId user) { return !resumed.dominates(body_of(home), body_of(user)); });

  for (const Pause& pause : pauses_) function.blocks[pause.saving].terminator().edges = {{pause.restoring}};
  IdVector<BlockId, Locals> live = live_locals(function);
  for (const Pause& pause : pauses_) {
    Locals& kept = live[pause.restoring];
    for (const Instruction& instruction : function.blocks[Function::entry].instructions) {
      if (instruction.op == Op::LocalSet) kept.erase(instruction.get<LocalId>());
    }
    function.blocks[pause.saving].terminator().edges.clear();
    for (const BlockId block : {pause.saving, pause.restoring}) {
      Instruction last = reopen(block);
      for (const LocalId local : kept) block == pause.saving ? save(local) : restore(local);
      builder_.append(std::move(last));
    }
  }
}

void Coroutine::set_state(int64_t state) {
  builder_.emit(Op::MemberSet, {record_, builder_.box(builder_.integer(state, Type::Int))}, builder_.intern(state_key));
}

// A binary search among the states from `low` to `high`.
void Coroutine::dispatch(ValueId state, size_t low, size_t high) {
  if (low == high) return builder_.jump(low == 0 ? start_ : pauses_[low - 1].restoring);
  const size_t middle = (low + high) / 2;
  builder_.divert_if(builder_.emit(Op::LessEqual, {state, builder_.integer(static_cast<int64_t>(middle))}),
                     [&] { dispatch(state, low, middle); });
  dispatch(state, middle + 1, high);
}

void Coroutine::save(LocalId local) {
  ValueId value = builder_.emit(Op::LocalGet, {}, local);
  if (storable_types.has(builder_.type_of(value)))
    value = builder_.emit(Op::IntOf, {builder_.convert(value, Type::I64)});
  builder_.emit(Op::MemberSet, {record_, builder_.box(value)}, key_of(local));
}

void Coroutine::restore(LocalId local) {
  const Type type = builder_.function().locals[local].type;
  ValueId value = builder_.proven(builder_.emit(Op::MemberGet, {record_}, key_of(local)));
  value = storable_types.has(type)
              ? builder_.convert(builder_.emit(Op::Saturate, {builder_.unbox(value, Type::Int)}), type)
              : builder_.unbox(value, type);
  builder_.emit(Op::LocalSet, {value}, local);
}

StringId Coroutine::key_of(LocalId local) { return builder_.intern(fmt::format("@{}", local.index)); }

}  // namespace ta::check

// A `return` in a block leaves the methods in between to finish. The prelude's have nothing left to do but their
// `finally` blocks, so out of those it is a plain jump. Out of any other it ends the block, and is left pending for the
// method that wrote the block to find after the statement.
#include <algorithm>
#include <utility>

#include "check/tangent/lowering/lowering.h"

namespace ta::check::tangent {

using ir::BlockId;
using ir::Op;
using ir::ValueId;
using Form = Expression::Form;

namespace {

bool has_block(const Expression& expression) {
  return expression.is(Form::Block) || expression.is(Form::Repeat) ||
         std::any_of(expression.operands.begin(), expression.operands.end(),
                     [](const Expression* each) { return has_block(*each); });
}

}  // namespace

ValueId Lowering::run(Activation& activation) {
  const Routine& routine = *activation.routine;
  const std::vector<Expression*>& statements = routine.body->operands;
  Activation* const outer = std::exchange(current_, &activation);
  ValueId result;
  if (statements.size() == 1 && statements[0]->is(Form::Return) && !statements[0]->operands.empty() &&
      !routine.exits_from_blocks) {
    result = lower(*statements[0]->operands[0]);
  } else {
    if (routine.result != checker_.void_type) activation.result = new_slot(zero_of(routine.result), true, "result");
    if (routine.exits_from_blocks && !routine.is_prelude)
      activation.pending = new_slot(builder().integer(0, ir::Type::I32), true, "pending");
    activation.end = builder().add_block();
    body_->regions.push_back({Region::Form::Routine, &activation});
    if (routine.repeats) {
      run_repeating(activation);
    } else {
      lower(*routine.body);
    }
    at(routine.span);
    if (activation.result != nullptr && builder().is_open())
      builder().fail("InvalidOperationException: the method ended without returning a value");
    builder().jump(activation.end);
    body_->regions.pop_back();
    builder().enter(activation.end);
    if (activation.result != nullptr) result = load(*activation.result);
  }
  current_ = outer;
  return result;
}

// A variable of the outermost block is initialised the first time that it is reached.
void Lowering::run_repeating(Activation& activation) {
  std::span<Expression* const> statements = activation.routine->body->operands;
  for (; !statements.empty() && statements[0]->is(Form::Declare) && !has_block(*statements[0]);
       statements = statements.subspan(1))
    lower(*statements[0]);

  std::map<const Expression*, Slot*> is_initialised;
  for (const Expression* each : statements) {
    if (!each->is(Form::Declare)) continue;
    activation.slots[each->variable] = new_slot(zero_of(each->variable->type), true, each->variable->name);
    is_initialised[each] = new_slot(builder().boolean(false), true);
  }
  activation.start = builder().add_block();
  builder().jump(activation.start);
  builder().enter(activation.start);
  for (const Expression* each : statements) {
    if (!each->is(Form::Declare)) {
      lower_and_exit(*each);
      continue;
    }
    const BlockId after = builder().add_block();
    builder().divert_if(load(*is_initialised[each]), [&] { builder().jump(after); });
    store(*is_initialised[each], builder().boolean(true));
    lower_and_exit({Form::Set, each->type, each->span, each->operands, each->variable});
    builder().jump(after);
    builder().enter(after);
  }
}

// Lowers a statement or a lazy value, and then takes any exit that it has left pending.
ValueId Lowering::lower_and_exit(const Expression& expression) {
  Activation& owner = *current_;
  const size_t deferrals = owner.deferrals;
  const ValueId value = lower(expression);
  // A block that has been kept may be run by any statement.
  if (owner.pending == nullptr || !builder().is_open() || (owner.deferrals == deferrals && !owner.pending->is_cell))
    return value;
  const ValueId pending = load(*owner.pending);
  const auto take = [&](Exit exit) {
    const ValueId is_it =
        builder().emit(Op::Equal, {pending, builder().integer(static_cast<int64_t>(exit), ir::Type::I32)});
    builder().divert_if(is_it, [&] {
      store(*owner.pending, builder().integer(0, ir::Type::I32));
      leave(owner, exit);
    });
  };
  take(Exit::Return);
  if (owner.routine->repeats) take(Exit::Repeat);
  if (owner.routine->is_generator) take(Exit::Abandon);
  return value;
}

void Lowering::leave(Activation& owner, Exit exit) {
  for (auto region = body_->regions.rbegin(); region != body_->regions.rend(); ++region) {
    if (region->form == Region::Form::Detour) {
      auto& exits = region->detour->exits;
      const std::pair wanted(&owner, exit);
      const auto index = std::find(exits.begin(), exits.end(), wanted) - exits.begin();
      if (static_cast<size_t>(index) == exits.size()) exits.push_back(wanted);
      store(*region->detour->escape, builder().box(builder().integer(index)));
      return builder().jump(region->end);
    }
    if (region->owner != &owner) continue;
    if (region->form == Region::Form::Routine) return builder().jump(exit == Exit::Repeat ? owner.start : owner.end);
    if (exit == Exit::Abandon && reaches(owner)) continue;
    store(*owner.pending, builder().integer(static_cast<int64_t>(exit), ir::Type::I32));
    ++owner.deferrals;
    return builder().jump(region->end);
  }
}

// Whether jumps alone can get from here to the routine's own code.
bool Lowering::reaches(const Activation& owner) const {
  for (const Body* body = body_; body != nullptr; body = body->is_loop_body ? body->outer : nullptr) {
    for (const Region& region : body->regions) {
      if (region.form == Region::Form::Routine && region.owner == &owner) return true;
    }
  }
  return false;
}

// Whether an exit from a block that is run here can be taken at once.
bool Lowering::is_transparent(const Activation& home) const {
  if (home.pending == nullptr) return true;
  const Activation* each = current_;
  while (each != nullptr && each != &home && each->routine != nullptr && each->routine->is_prelude) each = each->caller;
  return each == &home && reaches(home);
}

Lowering::Slot* Lowering::deferred_slot(const Expression& lazy) {
  Slot* slot = lazy.is(Form::Get) ? find_slot(lazy.variable) : nullptr;
  return slot != nullptr && slot->deferred != nullptr ? slot : nullptr;
}

// The closure of a block takes one argument: whether it is only being asked `has exited`.
ValueId Lowering::force(const Expression& lazy) {
  if (lazy.is(Form::Delay)) return run_deferred(*lazy.operands[0], *current_);
  if (const Slot* slot = deferred_slot(lazy)) {
    const uint32_t copies = std::exchange(copies_, copies_ * slot->uses);
    const ValueId value = run_deferred(*slot->deferred->operands[0], *slot->home);
    copies_ = copies;
    return value;
  }
  const ValueId closure = lower(lazy);
  if (lazy.type == checker_.null_type) return apply(closure, {}, checker_.void_type);
  return apply(closure, lazy.type == checker_.block_type ? builder().boolean(false) : ValueId(), lazy.type->first);
}

ValueId Lowering::run_deferred(const Expression& body, Activation& home) {
  const bool is_direct = is_transparent(home);
  Activation* const outer = std::exchange(current_, &home);
  ValueId value;
  if (is_direct) {
    value = body.is(Form::Block) ? lower(body) : lower_and_exit(body);
  } else {
    // An exit that is already pending is set aside while the block runs.
    const ValueId earlier = load(*home.pending);
    store(*home.pending, builder().integer(0, ir::Type::I32));
    const BlockId exited = builder().add_block();
    ir::Join join(builder(), representation_of(body.type));
    body_->regions.push_back({Region::Form::Block, &home, exited});
    value = lower(body);
    body_->regions.pop_back();
    store(*home.pending, earlier);
    join.arrive(value);
    builder().enter(exited);
    join.arrive(zero_of(body.type));
    value = join.enter();
  }
  current_ = outer;
  return value;
}

ValueId Lowering::has_exited(Activation& home) {
  if (is_transparent(home)) return builder().boolean(false);
  return builder().emit(Op::Less, {builder().integer(0, ir::Type::I32), load(*home.pending)});
}

ValueId Lowering::has_exited(const Expression& block) {
  if (block.is(Form::Delay)) return has_exited(*current_);
  if (const Slot* slot = deferred_slot(block)) return has_exited(*slot->home);
  const ValueId closure = lower(block);
  return apply(closure, builder().boolean(true), checker_.bool_type);
}

ValueId Lowering::make_lazy(const Expression& delay, Activation& home) {
  const Expression& body = *delay.operands[0];
  if (delay.type != checker_.block_type)
    return make_closure(body_->function.name, body.span, delay.type, false,
                        [&](const Values&) { return run_deferred(body, home); });
  return make_closure(body_->function.name, body.span, delay.type, false, [&](const Values& arguments) {
    builder().divert_if(builder().unbox(arguments[0], ir::Type::Bool),
                        [&] { builder().emit_as(ir::Type::Void, Op::Return, {builder().box(has_exited(home))}); });
    run_deferred(body, home);
    return builder().boolean(false);
  });
}

void Lowering::guard(const Action& body, const std::function<void(ValueId, ValueId)>& handle) {
  const BlockId start = builder().add_block();
  const BlockId handler = builder().add_block();
  const BlockId after = builder().add_block();
  builder().jump(start);
  const std::optional<ir::Edge> outer = std::exchange(builder().handler, ir::Edge{handler});
  builder().enter(start);
  body();
  builder().jump(after);
  builder().handler = outer;
  builder().enter(handler);
  const ValueId exception = builder().emit(Op::Catch);
  handle(exception, builder().emit(Op::CatchSite));
  builder().jump(after);
  builder().enter(after);
}

// However the body ends, control comes out here.
void Lowering::run_towards(Detour& detour, const Action& body) {
  const BlockId end = builder().add_block();
  body_->regions.push_back({Region::Form::Detour, nullptr, end, &detour});
  guard(body, [&](ValueId exception, ValueId site) {
    const ValueId address = builder().box(builder().convert(site, ir::Type::I64));
    store(*detour.escape, builder().box(builder().emit(Op::VectorNew, {exception, address})));
  });
  body_->regions.pop_back();
  builder().jump(end);
  builder().enter(end);
}

void Lowering::resume(Detour& detour) {
  ir::Builder& code = builder();
  const ValueId escape = load(*detour.escape);
  code.divert_if(code.emit(Op::Is, {escape}, ir::Kinds{ir::Kind::Vector}), [&] {
    const auto item = [&](int64_t index) {
      return code.emit(Op::VectorGet, {code.unbox(escape, ir::Type::Vector), code.integer(index)});
    };
    code.emit(Op::ThrowAt, {item(0), code.convert(code.unbox(item(1), ir::Type::I64), ir::Type::Pointer)});
  });
  for (size_t i = 0; i < detour.exits.size(); ++i) {
    code.divert_if(code.emit(Op::Identical, {escape, code.box(code.integer(static_cast<int64_t>(i)))}),
                   [&] { leave(*detour.exits[i].first, detour.exits[i].second); });
  }
}

void Lowering::lower_finally(const Expression& attempt) {
  Detour detour{new_slot(builder().nil(), true, "escape")};
  run_towards(detour, [&] { force(*attempt.operands[0]); });
  force(*attempt.operands[1]);
  resume(detour);
}

void Lowering::lower_try(const Expression& attempt) {
  guard([&] { force(*attempt.operands[0]); },
        [&](ValueId exception, ValueId site) {
          const BlockId after = builder().add_block();
          std::vector<Case> cases;
          bool catches_all = false;
          for (const Expression* clause : std::span(attempt.operands).subspan(1)) {
            const Type* type = clause->variable->type;
            catches_all |= type == checker_.exists_type;
            cases.push_back({{type}, [=, this] {
                               declare(*current_, clause->variable, recast(exception, checker_.exists_type, type));
                               force(*clause->operands[0]);
                               builder().jump(after);
                             }});
          }
          if (!catches_all)
            cases.push_back({{checker_.exists_type}, [&] { builder().emit(Op::ThrowAt, {exception, site}); }});
          at(attempt.span);
          choose_case(std::move(cases), {checker_.exists_type}, {exception});
          builder().enter(after);
        });
}

// The variable becomes a new one, which the closures that have captured the old do not see.
void Lowering::renew(const Variable* variable, ValueId value) {
  Slot& slot = *find_slot(variable);
  if (current_->borrows) return store(slot, value);
  slot = *new_slot(value, true, variable->name);
}

// `@visit (item) as (consumer) with (body) by (offer)`: makes the body a closure that takes an item, and runs `offer`,
// which hands that to a sequence. A body that is left early declines the rest, and its exit is taken once `offer` has
// finished.
void Lowering::lower_visit(const Expression& call) {
  const Variable* item = call.operands[0]->variable;
  Detour detour{new_slot(builder().nil(), true, "escape")};
  const auto is_going = [&] { return builder().emit(Op::Is, {load(*detour.escape)}, ir::Kinds{ir::Kind::Nil}); };
  Slot& slot = *find_slot(item);
  const Slot outside = slot;
  const ValueId consumer = make_closure(
      body_->function.name, builder().site, call.operands[1]->variable->type, true, [&](const Values& arguments) {
        const BlockId done = builder().add_block();
        builder().divert_if(builder().emit(Op::Not, {is_going()}), [&] { builder().jump(done); });
        renew(item, coerce(builder(), arguments[0], representation_of(item->type)));
        run_towards(detour, [&] { force(*call.operands[2]); });
        builder().jump(done);
        builder().enter(done);
        return is_going();
      });
  slot = outside;
  store(*find_slot(call.operands[1]->variable), consumer);
  force(*call.operands[3]);
  resume(detour);
}

}  // namespace ta::check::tangent

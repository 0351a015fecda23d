#include "check/tangent/lowering/exits.h"

#include <algorithm>
#include <optional>

namespace ta::check::tangent {

ValueId Exits::run_within(const Region& region, const Body& body) {
  regions_.push_back(region);
  const ValueId value = body();
  regions_.pop_back();
  return value;
}

void Exits::run(const Code& run, const Body& body) {
  const BlockId end = builder_.add_block();
  run_within({Code::Form::Run, end, run.activation}, body);
  builder_.site = run.site;
  if (run.activation->result && builder_.is_open()) builder_.fail("the method ended without returning a value");
  builder_.jump(end);
  builder_.enter(end);
}

void Exits::mark_start() {
  const BlockId start = regions_.back().start = builder_.add_block();
  builder_.jump(start);
  builder_.enter(start);
}

ValueId Exits::run_statement(const Activation& owner, const Body& statement) {
  const size_t deferrals = deferrals_[&owner];
  const ValueId value = statement();
  // A block that has been kept may be run by any statement.
  const bool may_be_pending = deferrals_[&owner] != deferrals || bindings_.variables[owner.pending].captured;
  if (!may_be_pending || !builder_.is_open()) return value;
  const ValueId pending = frame_.read(owner.pending);
  const auto take = [&](Exit exit) {
    builder_.divert_if(builder_.emit(Op::Equal, {pending, number_of(exit)}), [&] {
      frame_.assign(owner.pending, no_exit());
      leave(owner, exit);
    });
  };
  take(Exit::Return);
  if (owner.routine->repeats) take(Exit::Repeat);
  if (owner.routine->is_generator) take(Exit::Abandon);
  return value;
}

// An exit that is already pending is set aside while the block runs.
ValueId Exits::run_block(const Code& block, const Body& body) {
  const BindingId pending = block.activation->pending;
  const ValueId earlier = frame_.read(pending);
  frame_.assign(pending, no_exit());
  const BlockId exited = builder_.add_block();
  ir::Join join(builder_, representation_of(block.type));
  const ValueId value = run_within({Code::Form::Block, exited, block.activation, block.reaches_activation}, body);
  frame_.assign(pending, earlier);
  join.arrive(value);
  builder_.enter(exited);
  join.arrive(zero_of(builder_, block.type));
  return join.enter();
}

ValueId Exits::has_exited(const Activation& owner) {
  return builder_.emit(Op::Less, {no_exit(), frame_.read(owner.pending)});
}

void Exits::leave(const Activation& owner, Exit exit) {
  for (auto region = regions_.rbegin(); region != regions_.rend(); ++region) {
    if (region->form == Code::Form::Detour) {
      auto& exits = detours_[region->escape];
      const std::pair wanted(&owner, exit);
      const auto index = std::find(exits.begin(), exits.end(), wanted) - exits.begin();
      if (static_cast<size_t>(index) == exits.size()) exits.push_back(wanted);
      frame_.assign(region->escape, builder_.box(builder_.integer(index)));
      return builder_.jump(region->end);
    }
    if (region->owner != &owner) continue;
    if (region->form == Code::Form::Run) return builder_.jump(exit == Exit::Repeat ? region->start : region->end);
    if (exit == Exit::Abandon && region->reaches_owner) continue;
    frame_.assign(owner.pending, number_of(exit));
    ++deferrals_[&owner];
    return builder_.jump(region->end);
  }
}

void Exits::guard(const Body& body, const std::function<void(ValueId, ValueId)>& handle) {
  const BlockId start = builder_.add_block();
  const BlockId handler = builder_.add_block();
  const BlockId after = builder_.add_block();
  builder_.jump(start);
  const std::optional<ir::Edge> outer = std::exchange(builder_.handler, ir::Edge{handler});
  builder_.enter(start);
  body();
  builder_.jump(after);
  builder_.handler = outer;
  builder_.enter(handler);
  const ValueId exception = builder_.emit(Op::Catch);
  handle(exception, builder_.emit(Op::CatchSite));
  builder_.jump(after);
  builder_.enter(after);
}

void Exits::run_detour(BindingId escape, const Body& body) {
  const Region region{.form = Code::Form::Detour, .end = builder_.add_block(), .escape = escape};
  guard([&] { return run_within(region, body); },
        [&](ValueId exception, ValueId site) {
          const ValueId address = builder_.box(builder_.convert(site, ir::Type::I64));
          frame_.assign(escape, builder_.emit(Op::VectorNew, {exception, address}));
        });
  builder_.jump(region.end);
  builder_.enter(region.end);
}

ValueId Exits::is_clear(BindingId escape) { return has_kind(builder_, frame_.read(escape), ir::Kind::Nil); }

void Exits::resume(BindingId escape) {
  const ValueId held = frame_.read(escape);
  builder_.divert_if(has_kind(builder_, held, ir::Kind::Vector), [&] {
    const auto item = [&](int64_t index) {
      return builder_.emit(Op::VectorGet, {builder_.unbox(held, ir::Type::Vector), builder_.integer(index)});
    };
    builder_.emit(Op::ThrowAt, {item(0), builder_.convert(builder_.unbox(item(1), ir::Type::I64), ir::Type::Pointer)});
  });
  const auto& exits = detours_[escape];
  for (size_t i = 0; i < exits.size(); ++i) {
    const ValueId index = builder_.box(builder_.integer(static_cast<int64_t>(i)));
    builder_.divert_if(builder_.emit(Op::Identical, {held, index}), [&] { leave(*exits[i].first, exits[i].second); });
  }
}

}  // namespace ta::check::tangent

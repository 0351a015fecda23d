// Fixes the slots of every shape, and turns member accesses into loads and stores at known offsets.
//
// A shape loses the members that nothing reads, and gains a slot for each that its records may be given later, so
// that none of them ever has to change shape. What inference has lost sight of keeps its inline cache.
#include <algorithm>
#include <set>

#include "opt/analysis/inference.h"
#include "opt/edit/dispatch.h"
#include "opt/edit/rewriter.h"
#include "opt/passes/passes.h"

namespace ta::opt {
namespace {

using namespace ir;
using Verdict = Rewriter::Verdict;

constexpr size_t most_reserved_slots = 64;
// For one access, along all the links that it follows.
constexpr size_t most_tests = 24;
constexpr int most_links = 8;

struct Layout {
  std::vector<StringId> old_keys;
  bool is_sealed = true;  // Its records never gain a member that they have no slot for.
};

using Layouts = IdVector<ShapeId, Layout>;

void choose_slots(Shape& shape, Layout& layout, const Heap& heap, const std::vector<ObjectId>& objects,
                  bool keeps_all) {
  layout.old_keys = shape.keys;
  const auto is_regular = [&](ObjectId id) { return !heap[id].escaped && heap[id].initial_keys == shape.keys; };
  layout.is_sealed = std::all_of(objects.begin(), objects.end(), is_regular);
  if (!layout.is_sealed) return;

  std::set<StringId> read;
  std::set<StringId> added;
  for (const ObjectId id : objects) {
    for (const auto& [key, place] : heap[id].members) {
      if (heap.has_readers(place) || heap[id].assigned_keys.contains(key)) read.insert(key);
      if (!heap.peek(place).never()) added.insert(key);
    }
  }
  for (const StringId key : shape.keys) added.erase(key);
  std::erase_if(shape.keys, [&](StringId key) { return !keeps_all && !read.contains(key); });
  // Shapes that agree on where their link is can share the code that follows it.
  std::stable_partition(shape.keys.begin(), shape.keys.end(), [](StringId key) { return key == Strings::link; });
  layout.is_sealed = added.size() <= most_reserved_slots;
  if (layout.is_sealed) shape.keys.insert(shape.keys.end(), added.begin(), added.end());
}

Layouts choose_layouts(Module& module, const Heap& heap) {
  IdVector<ShapeId, std::vector<ObjectId>> objects(module.shapes.size());
  for (const ObjectId id : heap.object_ids()) {
    if (heap[id].shape) objects[heap[id].shape].push_back(id);
  }
  Layouts layouts(module.shapes.size());
  const bool keeps_all = has_effect(module, Effect::Inspects);
  for (const ShapeId id : module.shapes.ids())
    choose_slots(module.shapes[id], layouts[id], heap, objects[id], keeps_all);
  return layouts;
}

// How to find a member in one holder.
struct Step {
  enum class Then : uint8_t { Done, FollowSlot, FollowPrototype, Fail, GiveUp };

  std::optional<uint32_t> slot = {};  // Where the member is, or may be.
  Then then = Then::GiveUp;           // If it is not there.
  uint32_t link_slot = 0;
  Kind kind = Kind::Nil;

  bool operator==(const Step&) const = default;
};

class AccessLowering {
 public:
  AccessLowering(Module& module, Facts& facts, const Layouts& layouts, FunctionId id)
      : module_(module),
        facts_(facts),
        heap_(facts.heap),
        layouts_(layouts),
        id_(id),
        rewriter_(module, module.functions[id]) {}

  void run() {
    rewriter_.run([&](Instruction& instruction) {
      switch (instruction.op) {
        case Op::RecordNew: return rearrange(instruction);
        case Op::ShapeIs: instruction.proven = layouts_[instruction.get<ShapeId>()].is_sealed; return Verdict::Keep;
        case Op::MemberGet: return get(instruction);
        case Op::MemberSet: return set(instruction);
        case Op::MemberHas: return has(instruction);
        case Op::LinkGet: return get_link(instruction);
        case Op::TableGet:
        case Op::TableSet: return access_entry(instruction);
        default: return Verdict::Keep;
      }
    });
  }

 private:
  Verdict rearrange(Instruction& instruction) const {
    const std::vector<StringId>& old_keys = layouts_[instruction.get<ShapeId>()].old_keys;
    const auto old_members = std::span(old_keys).first(instruction.operands.size());
    Values operands;
    for (const StringId key : module_.shapes[instruction.get<ShapeId>()].keys) {
      const auto old = std::find(old_members.begin(), old_members.end(), key);
      if (old == old_members.end()) break;
      operands.push_back(instruction.operands[static_cast<size_t>(old - old_members.begin())]);
    }
    instruction.operands = std::move(operands);
    return Verdict::Changed;
  }

  std::optional<uint32_t> slot_of(Alternative holder, StringId key) const {
    if (holder.kind != Kind::Record || !heap_[holder.object].shape) return std::nullopt;
    const std::vector<StringId>& keys = module_.shapes[heap_[holder.object].shape].keys;
    const auto found = std::find(keys.begin(), keys.end(), key);
    return found == keys.end() ? std::nullopt : std::optional(static_cast<uint32_t>(found - keys.begin()));
  }

  // The records of one shape cannot be told apart, so what may hold for one is assumed of all.
  Presence presence(Alternative holder, StringId key) {
    const Presence own = holder.object ? heap_.presence(holder.object, key) : Presence::Never;
    return own == Presence::Never && slot_of(holder, key) ? Presence::Maybe : own;
  }

  Step step_to_link(Alternative holder) {
    const Presence link = presence(holder, Strings::link);
    const std::optional<uint32_t> slot = slot_of(holder, Strings::link);
    if (link == Presence::Always && slot) return {.then = Step::Then::FollowSlot, .link_slot = *slot};
    if (link != Presence::Never) return {};
    if (heap_.has_prototype(holder.kind)) return {.then = Step::Then::FollowPrototype, .kind = holder.kind};
    return {.then = Step::Then::Fail};
  }

  Step step_for(Alternative holder, StringId key) {
    if (!object_kinds.has(holder.kind)) return {.then = Step::Then::Fail};
    const Presence own = presence(holder, key);
    const std::optional<uint32_t> slot = slot_of(holder, key);
    if (own != Presence::Never && !slot) return {};
    Step step = own == Presence::Always ? Step{.then = Step::Then::Done} : step_to_link(holder);
    step.slot = slot;
    return step;
  }

  ValueId follow_link(ValueId holder, const Step& step) {
    if (step.then == Step::Then::FollowPrototype) return rewriter_.emit(Op::PrototypeGet, {}, Kinds{step.kind});
    return rewriter_.emit(Op::SlotGet, {rewriter_.unbox(holder, Type::Record)}, Slot{Strings::link, step.link_slot});
  }

  Verdict get(const Instruction& access) {
    Join join(rewriter_, Type::Any);
    tests_left_ = most_tests;
    search(access, access.operands[0], facts_.of(id_, access.operands[0]), most_links, join);
    return rewriter_.replace(access, join.enter());
  }

  void search(const Instruction& access, ValueId holder, const Fact& fact, int links_left, Join& join) {
    const StringId key = access.get<StringId>();
    const auto give_up = [&] { join.arrive(rewriter_.emit(Op::MemberGet, access.operands, key)); };
    // What is built in stays quick where inference has lost track of the objects.
    for (const Kind kind : fact.untracked&& links_left > 0 ? fact.kinds : Kinds{}) {
      if (!heap_.has_prototype(kind) || !heap_.only_inherit({kind}, key)) continue;
      const Fact prototype = heap_.link_of({kind});
      if (heap_.look_up(prototype, key).may_miss) continue;
      rewriter_.divert_if(rewriter_.emit(Op::Is, {holder}, Kinds{kind}), [&] {
        search(access, rewriter_.emit(Op::PrototypeGet, {}, Kinds{kind}), prototype, links_left - 1, join);
      });
    }
    Partition<Step> partition;
    for (const Alternative& each : heap_.alternatives(fact)) {
      const Step step = step_for(each, key);
      if (!access.proven || step != Step{.then = Step::Then::Fail}) partition.add(heap_, each, step);
    }
    const std::optional<size_t> tests = count_tests(partition.cases);
    if (fact.untracked || links_left == 0 || !tests || *tests > tests_left_) return give_up();
    tests_left_ -= *tests;

    dispatch(rewriter_, holder, partition.cases, [&](size_t index) {
      const Step& step = partition.plans[index];
      if (step.slot) {
        const ValueId record = rewriter_.unbox(holder, Type::Record);
        const auto load = [&] { join.arrive(rewriter_.emit(Op::SlotGet, {record}, Slot{key, *step.slot})); };
        if (step.then == Step::Then::Done || (step.then == Step::Then::Fail && access.proven)) return load();
        rewriter_.divert_if(rewriter_.emit(Op::SlotHas, {record}, Slot{key, *step.slot}), load);
      }
      if (step.then == Step::Then::GiveUp) return give_up();
      Fact links;
      for (const Alternative& each : partition.cases[index].alternatives) {
        if (step.then != Step::Then::Fail) links = heap_.unite(links, heap_.link_of(each));
      }
      if (heap_.look_up(links, key).member.never()) {
        rewriter_.emit(Op::MemberMissing, access.operands, key);
      } else {
        search(access, follow_link(holder, step), links, links_left - 1, join);
      }
    });
  }

  Verdict has(const Instruction& test) {
    const StringId key = test.get<StringId>();
    const Fact& object = facts_.of(id_, test.operands[0]);
    Partition<Step> partition;
    for (const Alternative& each : heap_.alternatives(object)) partition.add(heap_, each, step_for(each, key));
    const std::optional<size_t> tests = count_tests(partition.cases);
    const auto is_final = [](const Step& step) {
      return step.then == Step::Then::Done || step.then == Step::Then::Fail;
    };
    if (object.untracked || !tests || *tests > most_tests ||
        !std::all_of(partition.plans.begin(), partition.plans.end(), is_final))
      return Verdict::Keep;

    Join join(rewriter_, Type::Bool);
    dispatch(rewriter_, test.operands[0], partition.cases, [&](size_t index) {
      const Step& step = partition.plans[index];
      const bool is_sure = step.then == Step::Then::Done || !step.slot;
      join.arrive(is_sure ? rewriter_.boolean(step.slot.has_value())
                          : rewriter_.emit(Op::SlotHas, {rewriter_.unbox(test.operands[0], Type::Record)},
                                           Slot{key, *step.slot}));
    });
    return rewriter_.replace(test, join.enter());
  }

  Verdict set(const Instruction& access) {
    const StringId key = access.get<StringId>();
    const Fact& object = facts_.of(id_, access.operands[0]);
    Partition<std::optional<uint32_t>> partition;
    for (const Alternative& each : heap_.alternatives(object)) partition.add(heap_, each, slot_of(each, key));
    const std::optional<size_t> tests = count_tests(partition.cases);
    if (object.untracked || !tests || *tests > most_tests) return Verdict::Keep;

    Join join(rewriter_, Type::Void);
    dispatch(rewriter_, access.operands[0], partition.cases, [&](size_t index) {
      const Case& which = partition.cases[index];
      if (const std::optional<uint32_t> slot = partition.plans[index]) {
        rewriter_.emit(Op::SlotSet, {rewriter_.unbox(access.operands[0], Type::Record), access.operands[1]},
                       Slot{key, *slot});
      } else {
        rewriter_.emit(Op::MemberSet, access.operands, key);
        if (which.shapes.empty() && !which.kinds.meets(tracked_kinds)) rewriter_.emit(Op::Unreachable);
      }
      join.arrive();
    });
    return rewriter_.replace(access, join.enter());
  }

  // A table that serves as a record has each of its first keys where its literal put it.
  Verdict access_entry(const Instruction& access) {
    const StringId key = facts_.text_of(id_, access.operands[1]);
    const Fact& table = facts_.of(id_, access.operands[0]);
    if (!key || table.untracked) return Verdict::Keep;
    std::set<size_t> positions;
    for (const ObjectId id : heap_.objects(table)) {
      const std::vector<StringId>& keys = heap_[id].initial_keys;
      const auto found = std::find(keys.begin(), keys.end(), key);
      if (found == keys.end() || !heap_.peek(heap_[id].contents[Resizing]).never()) return Verdict::Keep;
      positions.insert(static_cast<size_t>(found - keys.begin()));
    }
    if (positions.size() != 1) return Verdict::Keep;
    const Slot slot{key, static_cast<uint32_t>(*positions.begin())};
    if (access.op == Op::TableGet)
      return rewriter_.replace(access, rewriter_.emit(Op::EntryGet, {access.operands[0]}, slot));
    return rewriter_.replace(access, rewriter_.emit(Op::EntrySet, {access.operands[0], access.operands[2]}, slot));
  }

  Verdict get_link(const Instruction& access) {
    const Fact& object = facts_.of(id_, access.operands[0]);
    Partition<Step> partition;
    for (const Alternative& each : heap_.alternatives(object)) partition.add(heap_, each, step_to_link(each));
    if (object.untracked || partition.plans.size() != 1) return Verdict::Keep;
    const Step& step = partition.plans[0];
    if (step.then == Step::Then::GiveUp || step.then == Step::Then::Fail) return Verdict::Keep;
    return rewriter_.replace(access, follow_link(access.operands[0], step));
  }

  Module& module_;
  Facts& facts_;
  Heap& heap_;
  const Layouts& layouts_;
  FunctionId id_;
  Rewriter rewriter_;
  size_t tests_left_ = 0;
};

}  // namespace

bool lay_out_records(Module& module) {
  if (module.laid_out) return false;
  Facts facts(module);
  const Layouts layouts = choose_layouts(module, facts.heap);
  for (const FunctionId id : module.functions.ids()) AccessLowering(module, facts, layouts, id).run();
  module.laid_out = true;
  return true;
}

}  // namespace ta::opt

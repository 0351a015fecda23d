// What each op gives, and what it does to the heap, given the facts of its operands.
#include <algorithm>

#include "opt/analysis/solver.h"

namespace ta::opt {

using namespace ir;

Fact Solver::initial_value(Type type) {
  if (type == Type::Any) return Fact::of_kinds({Kind::Nil});
  return scalar_types.has(type) ? Fact::of_number(type, Range::between(0, 0)) : Fact{};
}

Fact Solver::initial_value(const Global& global) {
  if (const auto* number = std::get_if<int64_t>(&global.initial)) {
    return Fact::of_number(global.type, Range::of_integer(*number, global.type));
  }
  return std::holds_alternative<std::monostate>(global.initial) ? initial_value(global.type)
                                                                : Fact::of_type(global.type);
}

Fact Solver::expose(PlaceId variable, Type type) {
  heap_.write(variable, Fact::of_type(type));
  return Fact::of_type(Type::Pointer);
}

Fact Solver::transfer(const Instruction& instruction) {
  const Type type = instruction.result ? function().type_of(instruction.result) : Type::Void;
  const Fact first = instruction.operands.empty() ? Fact{} : operand(instruction, 0);
  const auto write = [&](PlaceId place) {
    heap_.write(place, first);
    return completes;
  };
  switch (instruction.op) {
    case Op::Integer: return Fact::of_number(type, Range::of_integer(instruction.get<int64_t>(), type));
    case Op::Float: return Fact::of_number(type, Range::of_float(instruction.get<double>()));
    case Op::Nil: return Fact::of_kinds({Kind::Nil});
    case Op::String:
    case Op::Bytes:
    case Op::CatchSite:
    case Op::Offset:
    case Op::Load:
    case Op::StringAt:
    case Op::StringEqual:
    case Op::StringIs:
    case Op::SlotHas:
    case Op::ForeignGet: return Fact::of_type(type);
    case Op::StringLength:
    case Op::TableSize: return Fact::of_number(type, Range::between(0, INT32_MAX));

    case Op::LocalGet: return heap_.read(place_of(function_, instruction.get<LocalId>()));
    case Op::LocalSet: return write(place_of(function_, instruction.get<LocalId>()));
    case Op::GlobalGet: return read_global(instruction.get<GlobalId>());
    case Op::GlobalSet: return write(facts_.place_of(instruction.get<GlobalId>()));
    case Op::LocalAddress:
      return expose(place_of(function_, instruction.get<LocalId>()),
                    function().locals[instruction.get<LocalId>()].type);
    case Op::GlobalAddress:
      return expose(facts_.place_of(instruction.get<GlobalId>()), module_.globals[instruction.get<GlobalId>()].type);
    case Op::Unlikely:
    case Op::Store: return completes;
    case Op::ForeignSet: heap_.escape(first); return completes;
    case Op::PrototypeGet: return heap_.link_of({*instruction.get<Kinds>().begin()});
    case Op::PrototypeSet: return write(heap_.prototype(*instruction.get<Kinds>().begin()));

    case Op::Copy:  // A copy counts as one more of the objects that it copies.
    case Op::Box: return first;
    case Op::Unbox: {
      // What stands for a reference that is not set yet is passed along, so it exists, but it is no object.
      const Instruction* source = routines_[function_].definitions[instruction.operands[0]];
      if (source != nullptr && source->op == Op::Nil && reference_types.has(type)) return {info_of(type).kinds};
      return heap_.only(first, info_of(type).kinds);
    }
    case Op::Require: return heap_.only(first, instruction.get<Check>().kinds);
    case Op::Is:
      return Fact::of_outcomes(!first.kinds.within(instruction.get<Kinds>()),
                               first.kinds.meets(instruction.get<Kinds>()));
    case Op::AnyEqual:
    case Op::Identical: return equality(first, operand(instruction, 1));
    case Op::ShapeIs:
    case Op::ClosureIs:
      return Fact::of_outcomes(!made_by(instruction, first, false).never(), !made_by(instruction, first, true).never());
    case Op::Refine: return refined(instruction);

    case Op::VectorNew:
    case Op::VectorLength:
    case Op::VectorGet:
    case Op::VectorSet:
    case Op::VectorPush:
    case Op::VectorPop:
    case Op::VectorPad:
    case Op::VectorRemove:
    case Op::VectorSlice: return on_vector(instruction);

    case Op::RecordNew:
    case Op::ClosureNew:
    case Op::CellNew: return allocate(instruction);
    case Op::RecordWith: return extend(instruction);
    case Op::CellGet: return read_contents(first);
    case Op::CellSet: return write_contents(first, operand(instruction, 1));
    case Op::CaptureGet: return read_capture(first, instruction.get<Capture>());

    case Op::TableNew:
    case Op::SetNew:
    case Op::TableHas:
    case Op::TableGet:
    case Op::TableRemove:
    case Op::TableSet:
    case Op::TableHold:
    case Op::TableNext:
    case Op::TableKey:
    case Op::TableValue:
    case Op::EntryGet:
    case Op::EntrySet: return on_table(instruction);

    case Op::MemberGet: return heap_.look_up(first, instruction.get<StringId>()).member;
    case Op::MemberHas: {
      const Lookup found = heap_.look_up(first, instruction.get<StringId>());
      return Fact::of_outcomes(found.may_miss, !found.member.never());
    }
    case Op::MemberSet: return write_member(first, instruction.get<StringId>(), operand(instruction, 1));
    case Op::SlotGet: return read_slot(first, instruction.get<Slot>().key);
    case Op::SlotSet: return write_member(first, instruction.get<Slot>().key, operand(instruction, 1));
    case Op::LinkGet: return read_link(first);
    case Op::LinkSet:
      // Looking for a cycle reads every link from there on, as looking for a member that nothing has would.
      heap_.look_up(operand(instruction, 1), StringId::none());
      return write_member(first, Strings::link, operand(instruction, 1));

    case Op::Call: return call(instruction);
    case Op::CallValue: return call_value(instruction);
    case Op::CallPrimitive: return call_primitive(instruction);
    case Op::Catch: return heap_.read(thrown_);
    default: return arithmetic(instruction);
  }
}

Fact Solver::arithmetic(const Instruction& instruction) {
  const Type result = function().type_of(instruction.result);
  return Fact::of_number(result, opt::evaluate(instruction.op, function().type_of(instruction.operands[0]), result,
                                               operand(instruction, 0).range, fact(instruction.operands.back()).range));
}

Fact Solver::equality(const Fact& left, const Fact& right) const {
  return Fact::of_outcomes(!left.is(Kind::Nil) || !right.is(Kind::Nil), left.kinds.meets(right.kinds));
}

// The objects for which a test of shape or function has this outcome.
Fact Solver::made_by(const Instruction& test, const Fact& object, bool outcome) {
  const bool of_shape = test.op == Op::ShapeIs;
  return heap_.only(heap_.only(object, {of_shape ? Kind::Record : Kind::Closure}), [&](ObjectId id) {
    return (of_shape ? heap_[id].shape == test.get<ShapeId>() : heap_[id].function == test.get<FunctionId>()) ==
           outcome;
  });
}

Fact Solver::refined(const Instruction& refine) {
  const Fact value = operand(refine, 0);
  const bool outcome = refine.get<int64_t>() != 0;
  const Instruction* test = routines_[function_].definitions[refine.operands[1]];
  if (test == nullptr || test->operands.empty()) return value;
  const bool is_left = facts_.are_aliases(function_, refine.operands[0], test->operands.front());
  if (!is_left && !facts_.are_aliases(function_, refine.operands[0], test->operands.back())) return value;
  const Fact other = heap_.read(facts_.place_of(function_, is_left ? test->operands.back() : test->operands.front()));

  switch (test->op) {
    case Op::Require: return heap_.only(value, test->get<Check>().kinds);
    case Op::Is: return heap_.only(value, outcome ? test->get<Kinds>() : all_kinds - test->get<Kinds>());
    case Op::ShapeIs:
    case Op::ClosureIs: return made_by(*test, value, outcome);
    case Op::MemberHas: return having(value, test->get<StringId>(), outcome);
    case Op::AnyEqual:
    case Op::Identical:
      if (outcome) return heap_.only(value, other.kinds);
      return other.is(Kind::Nil) ? heap_.only(value, all_kinds - Kinds{Kind::Nil}) : value;
    case Op::Equal:
    case Op::Less:
    case Op::LessEqual: {
      const Type type = function().type_of(test->operands[0]);
      const Range range = heap_.only(value, info_of(type).kinds).range;
      return Fact::of_number(type, compared(test->op, outcome, is_left, range, other.range));
    }
    default: return value;
  }
}

Fact Solver::allocate(const Instruction& instruction) {
  const ObjectId id = facts_.object_of(function_, instruction.result);
  const Object& object = heap_[id];
  for (size_t i = 0; i < instruction.operands.size(); ++i) {
    const PlaceId place =
        object.shape ? heap_.member(id, object.initial_keys[i]) : object.contents[object.function ? i : 0];
    heap_.write(place, operand(instruction, i));
  }
  return heap_.fact_of({object.kind, id});
}

// A copy that has its base's shape counts as one more of the base's objects.
Fact Solver::extend(const Instruction& instruction) {
  const std::vector<StringId>& keys = module_.shapes[instruction.get<ShapeId>()].keys;
  const Fact base = heap_.only(operand(instruction, 0), {Kind::Record});
  const auto keeps_shape = [&](ObjectId id) {
    return heap_[id].shape && std::all_of(keys.begin(), keys.end(),
                                          [&](StringId key) { return heap_.presence(id, key) == Presence::Always; });
  };
  Fact result = heap_.only(base, keeps_shape);
  const Fact widened = heap_.only(base, [&](ObjectId id) {
    return !keeps_shape(id) && !(heap_[id].shape && module_.shapes[heap_[id].shape].name);
  });
  if (!base.untracked && !widened.never()) {
    const Fact wider = heap_.fact_of({Kind::Record, facts_.object_of(function_, instruction.result)});
    write_member(wider, Strings::link, widened);
    result = heap_.unite(result, wider);
  }
  for (size_t i = 0; i < keys.size(); ++i) write_member(result, keys[i], operand(instruction, i + 1));
  return result;
}

// What a value may be, given whether it has a member.
Fact Solver::having(const Fact& value, StringId key, bool outcome) {
  return heap_.only(outcome ? heap_.only(value, object_kinds) : value, [&](ObjectId id) {
    const Lookup found = heap_.look_up(heap_.fact_of({heap_[id].kind, id}), key);
    return outcome ? !found.member.never() : found.may_miss;
  });
}

Fact Solver::read_capture(const Fact& closure, Capture capture) {
  Fact value;
  for (const ObjectId id : closure.untracked ? routines_[capture.function].closures : heap_.objects(closure)) {
    if (heap_[id].function == capture.function)
      value = heap_.unite(value, heap_.read(heap_[id].contents[capture.index]));
  }
  return value;
}

Fact Solver::read_slot(const Fact& record, StringId key) {
  Heap::Union value;
  if (record.untracked) value.add(anything);
  for (const ObjectId id : heap_.objects(record)) value.add(heap_.read(heap_.member(id, key)));
  return value.take(heap_);
}

Fact Solver::write_member(const Fact& object, StringId key, const Fact& value) {
  if (object.untracked) heap_.assign_untracked(object.kinds, key, value);
  for (const ObjectId id : heap_.objects(object)) heap_.assign(id, key, value);
  return completes;
}

Fact Solver::read_link(const Fact& object) {
  Fact link = object.untracked ? anything : Fact{};
  for (const Alternative& each : heap_.alternatives(object)) link = heap_.unite(link, heap_.link_of(each));
  if (link.untracked) leak_prototypes();
  return link;
}

void Solver::leak_prototypes() {
  for (const Kind kind : object_kinds) heap_.leak(heap_.prototype(kind));
}

}  // namespace ta::opt

// What the ops on vectors and tables give. Programs use both as records too, so what is under a constant index or key
// is kept apart from the rest.
#include <algorithm>

#include "opt/analysis/solver.h"

namespace ta::opt {

using namespace ir;

namespace {

// The part that has the element at an index, unless it has been moved there.
std::optional<size_t> part_at(const Object& vector, const Fact& index) {
  const std::optional<double> position = index.range.constant();
  if (!position || *position < 0 || *position >= static_cast<double>(vector.contents.size() - FirstPosition))
    return std::nullopt;
  return FirstPosition + static_cast<size_t>(*position);
}

}  // namespace

Fact Solver::read_contents(const Fact& container, size_t part) {
  Heap::Union value;
  if (container.untracked) value.add(anything);
  for (const ObjectId id : heap_.objects(container)) value.add(heap_.read(heap_[id].contents[part]));
  return value.take(heap_);
}

Fact Solver::write_contents(const Fact& container, const Fact& value, size_t part) {
  if (container.untracked) heap_.escape(value);
  for (const ObjectId id : heap_.objects(container)) heap_.write(heap_[id].contents[part], value);
  return completes;
}

Fact Solver::on_vector(const Instruction& instruction) {
  const ObjectId made = instruction.result ? facts_.object_of(function_, instruction.result) : ObjectId::none();
  if (instruction.op == Op::VectorNew) {
    const Fact vector = heap_.fact_of({Kind::Vector, made});
    for (size_t i = 0; i < instruction.operands.size(); ++i) {
      write_element(vector, Fact::of_number(Type::I64, Range::of_integer(static_cast<int64_t>(i), Type::I64)),
                    operand(instruction, i));
    }
    return vector;
  }
  const Fact vector = operand(instruction, 0);
  switch (instruction.op) {
    case Op::VectorLength: return length_of(vector);
    case Op::VectorGet: return read_element(vector, operand(instruction, 1));
    case Op::VectorSet: write_element(vector, operand(instruction, 1), operand(instruction, 2)); return completes;
    case Op::VectorSlice: return fill(made, read_contents(vector));
    case Op::VectorPush:
    case Op::VectorPad:
      write_element(vector, anything, instruction.op == Op::VectorPush ? operand(instruction, 1) : nil);
      return write_contents(vector, nil, Resizing);
    default:
      if (instruction.op == Op::VectorRemove) shuffle(vector);
      write_contents(vector, nil, Resizing);
      return read_contents(vector);
  }
}

Fact Solver::length_of(const Fact& vector) {
  if (!read_contents(vector, Resizing).never()) return Fact::of_number(Type::I64, Range::between(0, INT32_MAX));
  Range lengths;
  for (const ObjectId id : heap_.objects(vector)) {
    lengths = unite(lengths, Range::of_integer(static_cast<int64_t>(heap_[id].initial_length), Type::I64));
  }
  return Fact::of_number(Type::I64, lengths);
}

Fact Solver::read_element(const Fact& vector, const Fact& index) {
  if (!index.range.constant()) return read_contents(vector);
  Fact element = read_contents(vector, ComputedValues);
  for (const ObjectId id : heap_.objects(vector)) {
    if (const auto part = part_at(heap_[id], index))
      element = heap_.unite(element, heap_.read(heap_[id].contents[*part]));
  }
  return element;
}

void Solver::write_element(const Fact& vector, const Fact& index, const Fact& value) {
  write_contents(vector, value);
  for (const ObjectId id : heap_.objects(vector))
    heap_.write(heap_[id].contents[part_at(heap_[id], index).value_or(ComputedValues)], value);
}

void Solver::shuffle(const Fact& vector) {
  for (const ObjectId id : heap_.objects(vector))
    heap_.write(heap_[id].contents[ComputedValues], heap_.read(heap_[id].contents[AllValues]));
}

Fact Solver::fill(ObjectId vector, const Fact& elements) {
  const Fact made = heap_.fact_of({Kind::Vector, vector});
  write_element(made, anything, elements);
  write_contents(made, nil, Resizing);
  return made;
}

Fact Solver::on_table(const Instruction& instruction) {
  const auto constant_key = [&](size_t index) { return facts_.text_of(function_, instruction.operands[index]); };
  if (instruction.op == Op::TableNew || instruction.op == Op::SetNew) {
    const ObjectId id = facts_.object_of(function_, instruction.result);
    const Fact made = heap_.fact_of({heap_[id].kind, id});
    for (size_t i = 0; i < instruction.operands.size(); i += 2) {
      write_entry(made, constant_key(i), operand(instruction, i), operand(instruction, i + 1));
    }
    return made;
  }
  const Fact table = operand(instruction, 0);
  switch (instruction.op) {
    case Op::TableHas: return Fact::of_type(Type::Bool);
    case Op::TableRemove: write_contents(table, nil, Resizing); [[fallthrough]];
    case Op::TableGet: return read_entry(table, constant_key(1));
    case Op::TableSet: return write_entry(table, constant_key(1), operand(instruction, 1), operand(instruction, 2));
    case Op::TableNext: return Fact::of_number(Type::I64, Range::between(-1, INT32_MAX));
    case Op::TableKey: return read_contents(table, Keys);
    case Op::TableValue: return read_contents(table, AllValues);
    case Op::EntryGet: return read_entry(table, instruction.get<Slot>().key);
    case Op::EntrySet: return write_entry(table, instruction.get<Slot>().key, {}, operand(instruction, 1));
    default: return completes;
  }
}

// `key` is none unless it is a constant.
Fact Solver::read_entry(const Fact& table, StringId key) {
  if (!key) return heap_.unite(read_contents(table, AllValues), nil);
  const auto objects = heap_.objects(table);
  const bool may_lack = !read_contents(table, Resizing).never() ||
                        std::any_of(objects.begin(), objects.end(),
                                    [&](ObjectId id) { return heap_.presence(id, key) != Presence::Always; });
  return heap_.unite(heap_.unite(read_slot(table, key), read_contents(table, ComputedValues)), may_lack ? nil : Fact{});
}

Fact Solver::write_entry(const Fact& table, StringId constant_key, const Fact& key, const Fact& value) {
  constant_key ? write_member(table, constant_key, value) : write_contents(table, value, ComputedValues);
  write_contents(table, key, Keys);
  return write_contents(table, value, AllValues);
}

}  // namespace ta::opt

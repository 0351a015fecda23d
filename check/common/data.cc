#include "check/common/data.h"

#include <bit>
#include <charconv>

#include "check/common/literals.h"
#include "check/ir/primitives.h"

namespace ta::check {

using ast::Kind;
using ast::Node;
using ast::NodeId;
using ir::Effect;
using ir::Op;
using ir::ValueId;

namespace {

constexpr size_t fewest_in_a_vector = 256;
// More, since what is known of them is lost.
constexpr size_t fewest_in_any_literal = 1024;

// None for a big integer in another base.
std::optional<std::string> in_decimal(ast::IntegerDigits written) {
  if (written.base == 10) return std::string(written.digits);
  uint64_t number = 0;
  const std::string_view digits = written.digits;
  const auto read =
      std::from_chars(digits.data(), digits.data() + digits.size(), number, static_cast<int>(written.base));
  return read.ec == std::errc() ? std::optional(std::to_string(number)) : std::nullopt;
}

}  // namespace

ValueId Data::large_literal(ir::Builder& builder, const ast::Program& program, NodeId literal, const Describe& describe,
                            const Lower& lower) {
  const Node& node = program[literal];
  if (node.span.end - node.span.begin < fewest_in_a_vector) return {};
  Data data(builder, program, describe);
  if (!describe(data, node) || data.may_change_a_key_) return {};
  const bool is_flat_vector = data.text_.starts_with('v') && data.containers_ == 0;
  if (is_flat_vector && data.scalars_ >= fewest_in_a_vector) return data.emit_flat_vector(lower);
  return data.scalars_ + data.containers_ >= fewest_in_any_literal ? data.emit(lower) : ValueId::none();
}

void Data::vector(Nodes elements) {
  item('v', elements.size());
  add(elements);
}

void Data::set(Nodes elements) {
  item('e', elements.size());
  for (const NodeId element : elements) add_entry(element, {});
}

void Data::table(Nodes entries) {
  item('h', entries.size());
  for (const NodeId entry : entries) add_entry(program_[entry].children[0], program_[entry].children_from(1));
}

void Data::record(ir::ShapeId shape, Nodes fields) {
  item('r', model_of(shape));
  for (const NodeId field : fields) add(program_[field].children);
}

void Data::chain(ir::ShapeId link, Nodes elements, const std::function<ValueId()>& end) {
  if (!chain_end_) {
    chain_end_ = models_.size();
    models_.push_back(end);
  }
  const size_t end_index = *chain_end_;
  item('l', elements.size());
  item('m', model_of(link));
  add(elements);
  item('m', end_index);
}

void Data::item(char letter, std::string_view argument) {
  text_ += letter;
  text_ += argument;
  text_ += ';';
}

void Data::add(Nodes nodes) {
  for (const NodeId id : nodes) add(id);
}

void Data::add_entry(NodeId key, Nodes value) {
  const size_t earlier = computed_.size();
  add(key);
  const bool is_computed = computed_.size() > earlier;
  add(value);
  has_computed_key_ |= is_computed;
}

void Data::add(NodeId id) {
  const Node& node = program_[program_.without_parentheses(id)];
  if (const std::optional<ir::Kind> kind = add_scalar(node)) {
    scalar_kinds_ |= {*kind};
    ++scalars_;
  } else if (describe_(*this, node)) {
    ++containers_;
  } else {
    item('?');
    may_change_a_key_ |= has_computed_key_;
    computed_.push_back({id, scalars_ + computed_.size()});
  }
}

std::optional<ir::Kind> Data::add_scalar(const Node& node) {
  switch (node.kind) {
    case Kind::Nil: item('n'); return ir::Kind::Nil;
    case Kind::True: item('t'); return ir::Kind::Bool;
    case Kind::False: item('f'); return ir::Kind::Bool;
    case Kind::Character: item('c', static_cast<unsigned char>(node.text[0])); return ir::Kind::Char;
    case Kind::String:
      item('s', node.text.size());
      text_ += node.text;
      return ir::Kind::String;
    case Kind::Unary:
      return node.op == ast::Operator::Negate ? add_number(program_[node.children[0]], true) : std::nullopt;
    default: return add_number(node, false);
  }
}

std::optional<ir::Kind> Data::add_number(const Node& node, bool is_negated) {
  if (node.kind == Kind::Number) {
    item('d', std::bit_cast<uint64_t>(is_negated ? -ast::decimal_value(node) : ast::decimal_value(node)));
    return ir::Kind::Float;
  }
  const auto digits = node.kind == Kind::Integer ? in_decimal(ast::split_integer(node.text)) : std::nullopt;
  if (!digits) return std::nullopt;
  item('i', is_negated ? '-' + *digits : *digits);
  return ir::Kind::Integer;
}

size_t Data::model_of(ir::ShapeId shape) {
  const auto [entry, is_new] = model_indices_.try_emplace(shape, models_.size());
  if (is_new) models_.emplace_back([this, shape] { return builder_.emit(Op::RecordNew, {}, shape); });
  return entry->second;
}

ValueId Data::emit_flat_vector(const Lower& lower) {
  ir::Primitive reader = *ir::find_primitive(builder_.module().runtime, "data.constants");
  reader.gives = scalar_kinds_;
  const ValueId made =
      builder_.emit(Op::CallPrimitive, {builder_.string(text_)}, builder_.module().primitives.add(reader));
  for (const Computed& part : computed_) {
    const ValueId value = builder_.box(lower(part.node));
    builder_.emit(Op::VectorSet, {made, builder_.integer(static_cast<int64_t>(part.position)), value});
  }
  return made;
}

ValueId Data::emit(const Lower& lower) {
  const ValueId computed =
      vector_literal(builder_, computed_.size(), [&](size_t i) { return lower(computed_[i].node); });
  const ValueId models = vector_literal(builder_, models_.size(), [&](size_t i) { return models_[i](); });
  // It keeps what it is given, and counts on the models having all their keys.
  ir::Primitive reader = *ir::find_primitive(builder_.module().runtime, "data.read");
  if (!models_.empty()) reader.effects |= {Effect::Inspects};
  return builder_.emit(Op::CallPrimitive, {builder_.string(text_), models, computed},
                       builder_.module().primitives.add(reader));
}

}  // namespace ta::check

#include "check/common/literals.h"

#include <charconv>

#include "check/common/notation.h"
#include "check/common/primitives.h"

namespace ta::check {

using ir::Op;
using ir::ValueId;

namespace {

// The constants that have come one after another in a long literal. Many are data, and not an instruction each.
class Constants {
 public:
  Constants(ir::Builder& builder, ValueId vector) : builder_(builder), vector_(vector) {}

  bool add(ValueId value) {
    const ir::Instruction* definition = builder_.definition(value);
    if (definition != nullptr && definition->op == Op::Box) definition = builder_.definition(definition->operands[0]);
    if (definition == nullptr || !ir::is_constant(definition->op)) return false;
    const ir::Type type = builder_.type_of(definition->result);
    write(*definition, type);
    kinds_ |= definition->op == Op::Nil ? ir::Kinds{ir::Kind::Nil} : info_of(type).kinds;
    values_.push_back(value);
    return true;
  }

  void push_all() {
    constexpr size_t fewest_for_data = 256;
    if (values_.size() >= fewest_for_data) {
      push_from_data();
    } else {
      for (const ValueId value : values_) builder_.emit(Op::VectorPush, {vector_, value});
    }
    values_ = {};
    notation_ = {};
    kinds_ = {};
  }

 private:
  void write(const ir::Instruction& constant, ir::Type type) {
    if (constant.op == Op::Nil) return notation_.nil();
    if (constant.op == Op::Float) return notation_.floating(constant.get<double>());
    if (constant.op == Op::String) return notation_.string(builder_.module().strings[constant.get<ir::StringId>()]);
    const int64_t number = constant.get<int64_t>();
    if (type == ir::Type::Bool) return notation_.boolean(number != 0);
    if (type == ir::Type::Char) return notation_.character(number);
    notation_.integer(std::to_string(number));
  }

  void push_from_data() {
    const ir::PrimitiveId reader = builder_.module().primitives.add({.symbol = "read_constants",
                                                                     .parameters = {ir::Type::String},
                                                                     .result = ir::Type::Vector,
                                                                     .effects = {ir::Effect::Allocates},
                                                                     .gives = kinds_});
    const ValueId data = builder_.emit(Op::CallPrimitive, {builder_.string(notation_.text())}, reader);
    const ir::BlockId loop = builder_.add_block();
    const ir::BlockId done = builder_.add_block();
    const ir::LocalId index = builder_.add_local(ir::Type::I64);
    builder_.emit(Op::LocalSet, {builder_.integer(0)}, index);
    builder_.jump(loop);
    builder_.enter(loop);
    const ValueId position = builder_.emit(Op::LocalGet, {}, index);
    builder_.emit(Op::VectorPush, {vector_, builder_.emit(Op::VectorGet, {data, position})});
    const ValueId next = builder_.emit(Op::Add, {position, builder_.integer(1)});
    builder_.emit(Op::LocalSet, {next}, index);
    builder_.branch(builder_.emit(Op::Less, {next, builder_.integer(static_cast<int64_t>(values_.size()))}), loop,
                    done);
    builder_.enter(done);
  }

  ir::Builder& builder_;
  ValueId vector_;
  ir::Values values_;
  Notation notation_;
  ir::Kinds kinds_;
};

}  // namespace

ValueId vector_literal(ir::Builder& builder, size_t count, const std::function<ValueId(size_t)>& element) {
  // A longer one is made by pushing, so that its elements are not all live at once.
  constexpr size_t longest_plain = 32;
  const size_t plain = count <= longest_plain ? count : 0;
  const Span site = builder.site;
  ir::Values elements;
  for (size_t i = 0; i < plain; ++i) elements.push_back(builder.box(element(i)));
  builder.site = site;
  const ValueId vector = builder.emit(Op::VectorNew, std::move(elements));
  Constants constants(builder, vector);
  for (size_t i = plain; i < count; ++i) {
    const ValueId value = builder.box(element(i));
    if (constants.add(value)) continue;
    constants.push_all();
    builder.emit(Op::VectorPush, {vector, value});
  }
  constants.push_all();
  return vector;
}

ValueId negated_constant(ir::Builder& builder, ValueId value) {
  const ir::Instruction* constant = builder.definition(value);
  if (constant != nullptr && constant->op == Op::Float) return builder.floating(-constant->get<double>());
  if (constant == nullptr || constant->op != Op::Integer || builder.type_of(value) != ir::Type::Int) return {};
  return constant->get<int64_t>() >= 0 ? builder.integer(-constant->get<int64_t>(), ir::Type::Int) : ValueId::none();
}

ValueId unbounded_literal(ir::Builder& builder, std::string_view digits, unsigned base) {
  int64_t number = 0;
  const bool fits =
      std::from_chars(digits.data(), digits.data() + digits.size(), number, static_cast<int>(base)).ec == std::errc();
  if (fits && ir::wrap(number, ir::Type::Int) == number) return builder.integer(number, ir::Type::Int);
  const ir::PrimitiveId parse = declare_primitive(builder.module(), *find_primitive("int.parse", {}));
  return builder.emit(Op::CallPrimitive, {builder.string(digits), builder.integer(base)}, parse);
}

}  // namespace ta::check

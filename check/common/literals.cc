#include "check/common/literals.h"

#include <charconv>

#include "check/ir/primitives.h"

namespace ta::check {

using ir::Op;
using ir::ValueId;

ValueId vector_literal(ir::Builder& builder, size_t count, const std::function<ValueId(size_t)>& element) {
  // A longer one is made by pushing, so that its elements are not all live at once.
  constexpr size_t longest_plain = 32;
  const size_t plain = count <= longest_plain ? count : 0;
  const Span site = builder.site;
  ir::Values elements;
  for (size_t i = 0; i < plain; ++i) elements.push_back(builder.box(element(i)));
  builder.site = site;
  const ValueId vector = builder.emit(Op::VectorNew, std::move(elements));
  for (size_t i = plain; i < count; ++i) builder.emit(Op::VectorPush, {vector, builder.box(element(i))});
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
  const ir::PrimitiveId parse = declare_primitive(builder.module(), "int.parse");
  return builder.emit(Op::CallPrimitive, {builder.string(digits), builder.integer(base)}, parse);
}

}  // namespace ta::check

// Tandem's literals, variables and operators.

#include <algorithm>
#include <set>

#include "check/common/data.h"
#include "check/common/literals.h"
#include "check/tandem/body.h"
#include "lex/stream/fmt.h"
#include "lex/stream/text.h"

namespace ta::check::tandem {

using ast::Kind;
using ast::Node;
using ast::NodeId;
using ast::Operator;
using ir::BlockId;
using ir::Op;
using ir::Type;
using ir::ValueId;

namespace {

// The prelude's node for an operator.
struct Operation {
  Operator op;
  std::string_view node;
  bool swaps = false;
  bool negates = false;
};

constexpr Operation operations[] = {
    {Operator::Plus, "@plus"},
    {Operator::Negate, "@negate"},
    {Operator::Complement, "@complement"},
    {Operator::Add, "@add"},
    {Operator::Subtract, "@subtract"},
    {Operator::Multiply, "@multiply"},
    {Operator::Divide, "@divide"},
    {Operator::Remainder, "@modulo"},
    {Operator::Power, "@power"},
    {Operator::ShiftLeft, "@shift_left"},
    {Operator::ShiftRight, "@shift_right"},
    {Operator::BitAnd, "@bit_and"},
    {Operator::BitOr, "@bit_or"},
    {Operator::BitXor, "@bit_xor"},
    {Operator::Range, "@range"},
    {Operator::Less, "@less"},
    {Operator::LessEqual, "@less_equal"},
    {Operator::Greater, "@less", true},
    {Operator::GreaterEqual, "@less_equal", true},
    {Operator::Equal, "@equal"},
    {Operator::NotEqual, "@equal", false, true},
    {Operator::In, "@in"},
    {Operator::NotIn, "@in", false, true},
};

const Operation& operation_for(Operator op) {
  return *std::find_if(std::begin(operations), std::end(operations),
                       [&](const Operation& row) { return row.op == op; });
}

bool is_global(const ir::Immediate& place) { return std::holds_alternative<ir::GlobalId>(place); }

ValueId load(ir::Builder& builder, const ir::Immediate& place) {
  return builder.emit(is_global(place) ? Op::GlobalGet : Op::LocalGet, {}, place);
}

void store(ir::Builder& builder, const ir::Immediate& place, ValueId value) {
  builder.emit(is_global(place) ? Op::GlobalSet : Op::LocalSet, {value}, place);
}

}  // namespace

ValueId BodyLowering::expression(NodeId id) {
  const Node& each = node(id);
  switch (each.kind) {
    case Kind::True:
    case Kind::False: return at(each).boolean(each.kind == Kind::True);
    case Kind::Integer: return integer(each);
    case Kind::Number: return at(each).floating(ast::decimal_value(each));
    case Kind::String: return at(each).string(each.text);
    case Kind::List:
    case Kind::Set:
    case Kind::Hash: return container(id);
    case Kind::VariableName: return read(each);
    case Kind::Parenthesized: return expression(each.children[0]);
    case Kind::Name:
    case Kind::Member: return call(id, {});
    case Kind::Call: return call(each.children[0], each.children_from(1));
    case Kind::Pipe: return pipe(each);
    case Kind::Index: return call_prelude(each, "@index", boxed(each.children));
    case Kind::Unary: return unary(each);
    case Kind::Binary: return binary(each);
    case Kind::Assign: return assignment(each);
    case Kind::CompoundAssign: return compound_assignment(each);
    case Kind::If:
    case Kind::Unless: return conditional(each);
    case Kind::Cond: return cond(each);
    case Kind::While:
    case Kind::Until:
    case Kind::DoWhile:
    case Kind::Loop: return loop(each);
    case Kind::ForEach: return for_each(each);
    default: return at(each).nil();
  }
}

// Literals

ValueId BodyLowering::integer(const Node& literal) {
  const ast::IntegerDigits written = ast::split_integer(literal.text);
  return unbounded_literal(at(literal), written.digits, written.base);
}

ValueId BodyLowering::container(NodeId id) {
  const auto describe = [](Data& data, const Node& part) {
    switch (part.kind) {
      case Kind::List: data.vector(part.children); return true;
      case Kind::Set: data.set(part.children); return true;
      case Kind::Hash: data.table(part.children); return true;
      default: return false;
    }
  };
  const Node& literal = node(id);
  const auto lower = [&](NodeId part) { return expression(part); };
  if (const ValueId large = Data::large_literal(at(literal), context_.program, id, describe, lower)) return large;
  return literal.kind == Kind::List ? list(literal) : literal.kind == Kind::Set ? set(literal) : hash(literal);
}

ValueId BodyLowering::list(const Node& literal) {
  return vector_literal(at(literal), literal.children.size(),
                        [&](size_t i) { return expression(literal.children[i]); });
}

ValueId BodyLowering::set(const Node& literal) {
  const ValueId made = at(literal).emit(Op::SetNew);
  for (const NodeId element : literal.children) {
    const ValueId key = boxed(element);
    at(literal).emit(Op::TableSet, {made, key, builder_.nil()});
  }
  return made;
}

// The entries with which a hash starts as a record does are made in one go, which tells the optimizer their places.
ValueId BodyLowering::hash(const Node& literal) {
  constexpr size_t largest_record = 32;
  std::set<std::string_view> keys;
  ir::Values operands;
  for (const NodeId entry : literal.children) {
    const Node& key = node(node(entry).children[0]);
    if (keys.size() == largest_record || key.kind != Kind::String || !keys.insert(key.text).second) break;
    for (const NodeId part : node(entry).children) operands.push_back(boxed(part));
  }
  const ValueId made = at(literal).emit(Op::TableNew, std::move(operands));
  for (const NodeId entry : literal.children_from(keys.size())) {
    const ir::Values parts = boxed(node(entry).children);
    at(literal).emit(Op::TableSet, {made, parts[0], parts[1]});
  }
  return made;
}

// Variables

const BodyLowering::Variable& BodyLowering::variable(std::string_view name) {
  const auto [entry, is_new] = variables_.try_emplace(name);
  if (!is_new) return entry->second;
  const auto place = [&](Type type, std::string_view local_name) -> ir::Immediate {
    if (!context_.nodes[body_].is_entry) return builder_.add_local(type, local_name);
    return context_.increment->add_shared_global(context_.module, type,
                                                 {std::string(name), {}, static_cast<uint8_t>(type)});
  };
  entry->second = {place(Type::Any, name), place(Type::Bool, "")};
  return entry->second;
}

ValueId BodyLowering::read(const Node& name) {
  const Variable& read = variable(name.text);
  if (!in_prelude_) {
    const ValueId is_unset = at(name).emit(Op::Not, {load(builder_, read.is_assigned)});
    builder_.divert_if(is_unset, [&] {
      builder_.fail(fmt::format("{} has no value, since no assignment to it has run", quote(name.text)));
    });
  }
  return load(builder_, read.value);
}

void BodyLowering::assign(std::string_view name, ValueId value) {
  const Variable& assigned = variable(name);
  store(builder_, assigned.value, builder_.box(value));
  if (!in_prelude_) store(builder_, assigned.is_assigned, builder_.boolean(true));
}

ValueId BodyLowering::assignment(const Node& assigned) {
  const Node& target = node(assigned.children[0]);
  ir::Values operands = boxed(target.children);
  operands.push_back(boxed(assigned.children[1]));
  if (target.kind == Kind::Index) {
    call_prelude(target, "@store", operands);
  } else {
    at(assigned);
    assign(target.text, operands.back());
  }
  return operands.back();
}

ValueId BodyLowering::compound_assignment(const Node& assigned) {
  const Node& target = node(assigned.children[0]);
  ir::Values place = boxed(target.children);
  const ValueId old = target.kind == Kind::Index ? call_prelude(target, "@index", place) : boxed(assigned.children[0]);
  const auto right = [&] { return boxed(assigned.children[1]); };
  const bool is_logical = assigned.op == Operator::And || assigned.op == Operator::Or;
  const ValueId value =
      builder_.box(is_logical ? short_circuit(assigned.op, old, right) : operate(assigned, assigned.op, old, right()));
  if (target.kind == Kind::Index) {
    place.push_back(value);
    call_prelude(target, "@store", std::move(place));
  } else {
    assign(target.text, value);
  }
  return value;
}

// Operators

ValueId BodyLowering::short_circuit(Operator op, ValueId left, const std::function<ValueId()>& right) {
  const BlockId decided = builder_.add_block();
  const BlockId open = builder_.add_block();
  ir::Join join(builder_, Type::Any);
  // Each way of being false or true brings the value for itself, so that inference knows which it is.
  if (op == Operator::And && builder_.type_of(left) == Type::Any) {
    builder_.divert_if(builder_.emit(Op::Is, {left}, ir::Kinds{ir::Kind::Nil}), [&] { join.arrive(left); });
  }
  branch_on(left, op == Operator::And ? open : decided, op == Operator::And ? decided : open);
  builder_.enter(decided);
  join.arrive(builder_.box(op == Operator::And ? builder_.boolean(false) : left));
  builder_.enter(open);
  join.arrive(right());
  return join.enter();
}

ValueId BodyLowering::truth(ValueId value) {
  return builder_.truth_of([&](BlockId if_true, BlockId if_false) { branch_on(value, if_true, if_false); });
}

ValueId BodyLowering::unary(const Node& operation) {
  const ValueId operand = expression(operation.children[0]);
  if (operation.op == Operator::Not) return at(operation).emit(Op::Not, {truth(operand)});
  if (operation.op == Operator::Negate) {
    if (const ValueId constant = negated_constant(builder_, operand)) return constant;
  }
  const ValueId why = builder_.string(fmt::format("{} cannot be applied to {{0}}", spelling(operation)));
  return call_prelude(operation, operation_for(operation.op).node, {operand, why});
}

ValueId BodyLowering::binary(const Node& operation) {
  check_print_operand(operation);
  const ValueId left = expression(operation.children[0]);
  const auto right = [&] { return boxed(operation.children[1]); };
  if (operation.op == Operator::And || operation.op == Operator::Or) return short_circuit(operation.op, left, right);
  if (operation.op != Operator::Xor) return operate(operation, operation.op, left, right());
  const ValueId first = truth(left);
  const ValueId second = truth(right());
  return at(operation).emit(Op::Not, {builder_.emit(Op::Equal, {first, second})});
}

ValueId BodyLowering::operate(const Node& operation, Operator op, ValueId left, ValueId right) {
  const Operation& how = operation_for(op);
  if (how.swaps) std::swap(left, right);
  const ValueId why = builder_.string(
      fmt::format("{} cannot be applied to {}", spelling(operation), how.swaps ? "{1} and {0}" : "{0} and {1}"));
  const ValueId result = call_prelude(operation, how.node, {left, right, why});
  return how.negates ? builder_.emit(Op::Not, {builder_.unbox(result, Type::Bool)}) : result;
}

// `print a + 1` would add to what `print` gives, which nobody means. With `and` and `or` that is an idiom.
void BodyLowering::check_print_operand(const Node& operation) {
  const Node& left = node(operation.children[0]);
  if (left.op != Operator::Spaces || operation.op == Operator::And || operation.op == Operator::Or) return;
  const BodyId callee = node_named_by(left.children[0]);
  if (!callee || !context_.arity_of(callee).is_variadic ||
      context_.nodes[callee].parent == context_.nodes.find_in_prelude("Set"))
    return;
  const Span argument = join(node(left.children.back()).span, operation.span);
  const std::string_view text = text_of(context_.program.sources, argument);
  context_.diagnostics
      .error(operation.anchor, fmt::format("this {} would apply to what {} gives; put the argument in parentheses",
                                           spelling(operation), quote(node(left.children[0]).text)))
      .underline(argument)
      .note(fmt::format("write ({})", text.size() < 60 ? printable(text) : "..."));
}

}  // namespace ta::check::tandem

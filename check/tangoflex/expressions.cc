#include "check/tangoflex/expressions.h"

#include <algorithm>

#include "parse/tangoflex/foreign_words.h"

namespace ta::check::tangoflex {
namespace {

using ast::Kind;
using ast::Node;
using ast::NodeId;
using ast::Operator;
using ir::Op;

bool is_literal(const Node& node) { return node.kind == Kind::Integer || node.kind == Kind::Character; }
bool is_shift(Operator op) { return op == Operator::ShiftLeft || op == Operator::ShiftRight; }

// The op, if the operator gives an integer of its left operand's type.
std::optional<Op> arithmetic_op(Operator op) {
  switch (op) {
    case Operator::Negate: return Op::Negate;
    case Operator::Complement: return Op::Complement;
    case Operator::Add: return Op::Add;
    case Operator::Subtract: return Op::Subtract;
    case Operator::Multiply: return Op::Multiply;
    case Operator::Divide: return Op::Divide;
    case Operator::Remainder: return Op::Remainder;
    case Operator::ShiftLeft: return Op::ShiftLeft;
    case Operator::ShiftRight: return Op::ShiftRight;
    case Operator::BitAnd: return Op::And;
    case Operator::BitOr: return Op::Or;
    case Operator::BitXor: return Op::Xor;
    default: return std::nullopt;
  }
}

// The children whose type is the node's own.
std::span<const NodeId> typed_children(const Node& node) {
  if (node.kind != Kind::Parenthesized && !arithmetic_op(node.op)) return {};
  return std::span(node.children).first(is_shift(node.op) ? 1 : node.children.size());
}

Expression negation(Expression condition) {
  const Span site = condition.site;
  return operation(Op::Not, ir::Type::Bool, site, std::move(condition));
}

// The operands stay in their order, which is that of their evaluation.
Expression comparison(const Node& node, Expression left, Expression right) {
  const auto test = [&](Op op) {
    return operation(op, ir::Type::Bool, node.anchor, std::move(left), std::move(right));
  };
  switch (node.op) {
    case Operator::Equal: return test(Op::Equal);
    case Operator::NotEqual: return negation(test(Op::Equal));
    case Operator::Less: return test(Op::Less);
    case Operator::LessEqual: return test(Op::LessEqual);
    case Operator::Greater: return negation(test(Op::LessEqual));
    default: return negation(test(Op::Less));
  }
}

Expression scaled(Expression count, int64_t size) {
  const Span site = count.site;
  Expression wide = converted(std::move(count), ir::Type::I64);
  return size == 1 ? wide
                   : operation(Op::Multiply, ir::Type::I64, site, std::move(wide), constant(size, ir::Type::I64, site));
}

// An address that is not accessed at once is worked out as a number, since C++ takes it that a pointer never wraps.
Expression address_sum(Span site, Expression left, Expression right) {
  constexpr ir::Type wide = ir::Type::I64;
  return converted(operation(Op::Add, wide, site, converted(std::move(left), wide), converted(std::move(right), wide)),
                   ir::Type::Pointer);
}

std::string quote(Type type) { return ta::quote(spell(type)); }

}  // namespace

ExpressionChecker::ExpressionChecker(Context& context) : context_(context) {
  for (const Node& each : context.source.nodes) {
    const std::span<const NodeId> children = typed_children(each);
    literals_only_.add(is_literal(each) ||
                       (!children.empty() && std::all_of(children.begin(), children.end(),
                                                         [&](NodeId child) { return has_literals_only(child); })));
  }
}

// Messages

std::string ExpressionChecker::text_of(NodeId id) const {
  constexpr size_t longest = 40;
  const std::string_view text = ta::text_of(context_.source.sources, node(id).span);
  return text.size() > longest || text.find('\n') != std::string_view::npos ? "..." : printable(text);
}

std::string ExpressionChecker::operator_of(const Node& operation) const {
  return ta::quote(ta::text_of(context_.source.sources, operation.anchor));
}

ExpressionChecker::Typed ExpressionChecker::error(Span span, std::string text) {
  context_.diagnostics.error(span, std::move(text));
  return {};
}

void ExpressionChecker::suggest_cast(Diagnostic& error, NodeId id, Type wanted) {
  const bool is_loose = node(id).kind == Kind::Binary || node(id).kind == Kind::Assign;
  error.note(
      fmt::format("a cast converts it: ({}){}", spell(wanted), is_loose ? "(" + text_of(id) + ")" : text_of(id)));
}

// What a context asks of an expression

Expression ExpressionChecker::of_type(NodeId id, Type wanted, std::string_view role) {
  Typed found = value(id, wanted);
  if (found.type != wanted && !found.type.is_unknown() && !wanted.is_unknown()) {
    const std::string message = fmt::format("{} must be of type {}, not {}", role, quote(wanted), quote(found.type));
    suggest_cast(context_.diagnostics.error(node(id).span, message), id, wanted);
  }
  return std::move(found.expression);
}

Expression ExpressionChecker::condition(NodeId id, std::string_view role) {
  Typed found = value(id);
  Expression& tested = found.expression;
  if (!found.type.is_integer() && !found.type.is_unknown()) {
    context_.diagnostics
        .error(node(id).span, fmt::format("{} must be an integer, not of type {}", role, quote(found.type)))
        .note(fmt::format("to test for null, compare: {} != ({})0", text_of(id), spell(found.type)));
  }
  if (!found.type.is_integer()) return {};
  if (tested.op == Op::Convert && tested.operands[0].type == ir::Type::Bool) return std::move(tested.operands[0]);
  const Span site = node(id).anchor;
  if (tested.op == Op::Integer) return constant(std::get<int64_t>(tested.immediate) != 0 ? 1 : 0, ir::Type::Bool, site);
  return negation(operation(Op::Equal, ir::Type::Bool, site, std::move(tested), constant(0, found.type.base, site)));
}

Expression ExpressionChecker::discarded(NodeId id) { return check(id, {}).expression; }

ExpressionChecker::Typed ExpressionChecker::value(NodeId id, Type context) {
  Typed found = check(id, context);
  if (!found.type.is_void()) return found;
  const Node& callee = node(node(context_.source.without_parentheses(id)).children[0]);
  return error(node(id).span, fmt::format("{} gives no value to use: its result is 'void'", ta::quote(callee.text)));
}

ExpressionChecker::Typed ExpressionChecker::integer(NodeId id, std::string_view role, Type context) {
  Typed found = value(id, context);
  if (found.type.is_integer() || found.type.is_unknown()) return found;
  const std::string message = fmt::format("{} must be an integer, not of type {}", role, quote(found.type));
  suggest_cast(context_.diagnostics.error(node(id).span, message), id, {ir::Type::U64});
  return {};
}

ExpressionChecker::Typed ExpressionChecker::check(NodeId id, Type context) {
  const Node& expression = node(id);
  if (has_literals_only(id) && !context.is_integer()) context = default_type({id});
  if (is_literal(expression) || negated_literal(id)) return literal(id, context);
  switch (expression.kind) {
    case Kind::String:
      return {
          {Op::Bytes, ir::Type::Pointer, expression.anchor, context_.program.module.strings.intern(expression.text)},
          string_type};
    case Kind::Parenthesized: return check(expression.children[0], context);
    case Kind::AddressOf: return address(expression);
    case Kind::Assign: return assignment(expression);
    case Kind::Cast: return cast(expression);
    case Kind::Call: return call(expression);
    case Kind::Unary: return unary(expression, context);
    case Kind::Binary: return binary(expression, has_literals_only(id) ? context : Type{});
    default: return read(expression, place(id));
  }
}

// Literals

NodeId ExpressionChecker::negated_literal(NodeId id) const {
  const Node& outer = node(context_.source.without_parentheses(id));
  const NodeId inner =
      outer.op == Operator::Negate ? context_.source.without_parentheses(outer.children[0]) : NodeId::none();
  return inner && is_literal(node(inner)) ? inner : NodeId::none();
}

bool ExpressionChecker::literal_fits(NodeId literal, bool negated, ir::Type type) const {
  const std::optional<uint64_t> magnitude = ast::integer_value(node(literal));
  return magnitude &&
         *magnitude <= (negated ? 0 - static_cast<uint64_t>(least_of(type)) : static_cast<uint64_t>(greatest_of(type)));
}

bool ExpressionChecker::literals_fit(NodeId id, ir::Type type) const {
  if (const NodeId negated = negated_literal(id)) return literal_fits(negated, true, type);
  if (is_literal(node(id))) return literal_fits(id, false, type);
  const std::span<const NodeId> children = typed_children(node(id));
  return std::all_of(children.begin(), children.end(), [&](NodeId child) { return literals_fit(child, type); });
}

Type ExpressionChecker::default_type(std::initializer_list<NodeId> ids) const {
  for (const ir::Type type : {ir::Type::I32, ir::Type::I64}) {
    if (std::all_of(ids.begin(), ids.end(), [&](NodeId id) { return literals_fit(id, type); })) return {type};
  }
  return {ir::Type::U64};
}

ExpressionChecker::Typed ExpressionChecker::literal(NodeId id, Type type) {
  const NodeId negated = negated_literal(id);
  if (!literals_fit(id, type.base)) {
    context_.diagnostics.error(node(id).span, fmt::format("{} does not fit the type {}", text_of(id), quote(type)))
        .note(fmt::format("that holds {} to {}", least_of(type.base), static_cast<uint64_t>(greatest_of(type.base))));
    return {constant(1, type.base, node(id).anchor), type};
  }
  const uint64_t magnitude = *ast::integer_value(node(negated ? negated : id));
  return {constant(static_cast<int64_t>(negated ? 0 - magnitude : magnitude), type.base, node(id).anchor), type};
}

// Names and memory

const Meaning* ExpressionChecker::look_up(const Node& name) {
  if (const Meaning* meaning = context_.scopes.use(name)) return meaning;
  Diagnostic& error =
      context_.diagnostics.error(name.anchor, fmt::format("nothing is named {} here", ta::quote(name.text)));
  if (const auto advice = parse::find_advice(parse::tangoflex::foreign_words, name.text)) {
    error.note(std::string(*advice));
  } else if (!context_.diagnostics.overflowed()) {
    context_.scopes.suggest(name.text, error);
  }
  return nullptr;
}

ExpressionChecker::Place ExpressionChecker::place(NodeId id) {
  const Node& target = node(id);
  if (target.kind == Kind::Name) {
    const Meaning* meaning = look_up(target);
    if (const auto* variable = std::get_if<Variable>(meaning)) return {variable->type, *variable};
    if (meaning != nullptr)
      error(target.anchor, fmt::format("{} is a function, and can only be called", ta::quote(target.text)));
    return {};
  }
  Typed base = value(target.children[0]);
  Typed index = integer(target.children[1], "an index");
  if (base.type.is_integer()) {
    const std::string message =
        fmt::format("only a pointer or a string can be indexed, not a value of type {}", quote(base.type));
    suggest_cast(context_.diagnostics.error(node(target.children[0]).span, message), target.children[0],
                 {ir::Type::U8, 1});
  }
  if (!base.type.is_pointer() && !base.type.is_string()) return {};
  const Type element = base.type.pointee();
  return {.type = element,
          .address = operation(Op::Offset, ir::Type::Pointer, target.anchor, std::move(base.expression),
                               scaled(std::move(index.expression), element.size())),
          .is_in_string = base.type.is_string()};
}

namespace {

// An op on a variable, in the form for where it lives.
Expression on_variable(const Variable& variable, Op local, Op global, ir::Type type, Span site) {
  const Op op = std::holds_alternative<ir::LocalId>(variable.place) ? local : global;
  return {op, type, site, std::visit([](auto id) { return ir::Immediate(id); }, variable.place)};
}

}  // namespace

ExpressionChecker::Typed ExpressionChecker::read(const Node& node, Place from) {
  const ir::Type type = from.type.machine();
  if (from.variable) return {on_variable(*from.variable, Op::LocalGet, Op::GlobalGet, type, node.anchor), from.type};
  return {operation(Op::Load, type, node.anchor, std::move(from.address)), from.type};
}

ExpressionChecker::Typed ExpressionChecker::address(const Node& node) {
  Place of = place(node.children[0]);
  if (of.variable)
    of.address = on_variable(*of.variable, Op::LocalAddress, Op::GlobalAddress, ir::Type::Pointer, node.anchor);
  if (of.address.op == Op::Offset)
    of.address = address_sum(node.anchor, std::move(of.address.operands[0]), std::move(of.address.operands[1]));
  return {std::move(of.address), of.type.pointer_to()};
}

ExpressionChecker::Typed ExpressionChecker::assignment(const Node& node) {
  Place target = place(node.children[0]);
  if (target.is_in_string) {
    context_.diagnostics.error(this->node(node.children[0]).span, "a byte of a 'string' cannot be assigned")
        .note("if its memory can be written, cast it to 'uint8 ptr' first");
  }
  Expression assigned = of_type(node.children[1], target.type,
                                fmt::format("a value assigned to {}", ta::quote(text_of(node.children[0]))));
  const ir::Type type = target.type.machine();
  if (!target.variable)
    return {operation(Op::Store, type, node.anchor, std::move(target.address), std::move(assigned)), target.type};
  Expression store = on_variable(*target.variable, Op::LocalSet, Op::GlobalSet, type, node.anchor);
  store.operands.push_back(std::move(assigned));
  return {std::move(store), target.type};
}

ExpressionChecker::Typed ExpressionChecker::cast(const Node& node) {
  const Type type = context_.type_of(node.children[0]);
  return {converted(value(node.children[1]).expression, type.machine()), type};
}

// Calls

ExpressionChecker::Typed ExpressionChecker::call(const Node& node) {
  const Node& name = this->node(node.children[0]);
  const std::span<const NodeId> arguments = node.children_from(1);
  const Meaning* meaning = look_up(name);
  if (std::get_if<BuiltInPrint>(meaning) != nullptr) return print(node);
  const auto* found = std::get_if<Callable>(meaning);
  if (found == nullptr || found->parameters.size() != arguments.size()) {
    if (meaning != nullptr) {
      const size_t count = found != nullptr ? found->parameters.size() : 0;
      const std::string problem = found == nullptr ? "is a variable, and cannot be called"
                                                   : fmt::format("takes {} argument{}, but is given {}", count,
                                                                 count == 1 ? "" : "s", arguments.size());
      context_.diagnostics.error(name.anchor, fmt::format("{} {}", ta::quote(name.text), problem))
          .note(context_.scopes.find(name.text)->declared_at, "it is declared here");
    }
    for (const NodeId argument : arguments) value(argument);
    return {};
  }
  const Op op = std::holds_alternative<ir::FunctionId>(found->code) ? Op::Call : Op::CallPrimitive;
  Expression result{op, found->result.machine(), name.anchor,
                    std::visit([](auto id) { return ir::Immediate(id); }, found->code)};
  for (size_t i = 0; i < arguments.size(); ++i) {
    result.operands.push_back(
        of_type(arguments[i], found->parameters[i], fmt::format("argument {} of {}", i + 1, ta::quote(name.text))));
  }
  return {std::move(result), found->result};
}

ExpressionChecker::Typed ExpressionChecker::print(const Node& node) {
  if (context_.program.module.environment == ir::Environment::Freestanding) {
    return error(node.anchor, "a freestanding program has no built-in 'print'; write your own, or declare it 'extern'");
  }
  if (node.children.size() != 2) {
    return error(node.anchor, fmt::format("'print' takes 1 argument, but is given {}", node.children.size() - 1));
  }
  Typed shown = value(node.children[1]);
  if (shown.type.is_pointer()) {
    const std::string message =
        fmt::format("'print' takes a string or an integer, not a value of type {}", quote(shown.type));
    suggest_cast(context_.diagnostics.error(this->node(node.children[1]).span, message), node.children[1],
                 {ir::Type::U64});
  }
  const bool is_signed = info_of(shown.type.base).is_signed;
  std::vector<Expression> arguments;
  arguments.push_back(converted(std::move(shown.expression), shown.type.is_string() ? ir::Type::Pointer
                                                             : is_signed            ? ir::Type::I64
                                                                                    : ir::Type::U64));
  const std::string_view function = shown.type.is_string() ? "print_text"
                                    : is_signed            ? "print_signed"
                                                           : "print_unsigned";
  return {context_.runtime_call(function, node.anchor, std::move(arguments)), void_type};
}

// Operators

ExpressionChecker::Typed ExpressionChecker::unary(const Node& node, Type context) {
  const std::string role = "the operand of " + operator_of(node);
  if (node.op == Operator::Not)
    return {converted(negation(condition(node.children[0], role)), int_type.base), int_type};
  Typed operand = integer(node.children[0], role, context);
  return {operation(*arithmetic_op(node.op), operand.type.base, node.anchor, std::move(operand.expression)),
          operand.type};
}

ExpressionChecker::Typed ExpressionChecker::logical(const Node& node) {
  const std::string role = "an operand of " + operator_of(node);
  Expression left = condition(node.children[0], role);
  Expression if_true = condition(node.children[1], role);
  Expression if_false = constant(node.op == Operator::Or ? 1 : 0, ir::Type::Bool, node.anchor);
  if (node.op == Operator::Or) std::swap(if_true, if_false);
  return {converted(choice(std::move(left), std::move(if_true), std::move(if_false)), int_type.base), int_type};
}

ExpressionChecker::Typed ExpressionChecker::binary(const Node& node, Type context) {
  if (node.op == Operator::And || node.op == Operator::Or) return logical(node);
  const NodeId left_id = node.children[0];
  const NodeId right_id = node.children[1];
  const std::optional<Op> op = arithmetic_op(node.op);
  Typed left;
  Typed right;
  if (is_shift(node.op)) {
    left = integer(left_id, "what " + operator_of(node) + " shifts", context);
    right = {converted(integer(right_id, "the count of a shift").expression, left.type.base), left.type};
  } else if (has_literals_only(left_id) && !has_literals_only(right_id)) {
    right = value(right_id);
    left = value(left_id, right.type);
  } else {
    left = value(left_id, !op && has_literals_only(left_id) ? default_type({left_id, right_id}) : context);
    right = value(right_id, left.type);
  }

  if (left.type.is_unknown() || right.type.is_unknown()) return {{}, op ? Type{} : int_type};
  if (op && (!left.type.is_integer() || !right.type.is_integer()))
    return pointer_arithmetic(node, std::move(left), std::move(right));
  if (left.type != right.type) return mismatch(node, left, right);
  if (op)
    return {operation(*op, left.type.base, node.anchor, std::move(left.expression), std::move(right.expression)),
            left.type};
  return {converted(comparison(node, std::move(left.expression), std::move(right.expression)), int_type.base),
          int_type};
}

ExpressionChecker::Typed ExpressionChecker::pointer_arithmetic(const Node& node, Typed left, Typed right) {
  constexpr ir::Type wide = ir::Type::I64;
  const bool adds = node.op == Operator::Add;
  const Span site = node.anchor;
  if (left.type.is_pointer() && (adds || node.op == Operator::Subtract)) {
    const int64_t size = left.type.pointee().size();
    if (right.type.is_integer()) {
      Expression bytes = scaled(std::move(right.expression), adds ? size : -size);
      return {address_sum(site, std::move(left.expression), std::move(bytes)), left.type};
    }
    if (!adds && right.type.is_pointer()) {
      if (left.type != right.type) return mismatch(node, left, right);
      Expression bytes = operation(Op::Subtract, wide, site, converted(std::move(left.expression), wide),
                                   converted(std::move(right.expression), wide));
      return {operation(Op::Divide, wide, site, std::move(bytes), constant(size, wide, site)), {wide}};
    }
  }
  if (adds && left.type.is_integer() && right.type.is_pointer()) {
    Expression bytes = scaled(std::move(left.expression), right.type.pointee().size());
    return {address_sum(site, std::move(bytes), std::move(right.expression)), right.type};
  }
  const bool blames_left = !left.type.is_integer();
  const Type type = blames_left ? left.type : right.type;
  Diagnostic& error = context_.diagnostics.error(
      site,
      fmt::format("{} cannot take values of types {} and {}", operator_of(node), quote(left.type), quote(right.type)));
  suggest_cast(
      error.underline(node.span), node.children[blames_left ? 0 : 1],
      type.is_string() && (adds || node.op == Operator::Subtract) ? Type{ir::Type::U8, 1} : Type{ir::Type::U64});
  return {};
}

// The cast that is suggested loses nothing, where one of the two would not.
ExpressionChecker::Typed ExpressionChecker::mismatch(const Node& node, const Typed& left, const Typed& right) {
  const bool casts_left = left.type.is_integer() && (!right.type.is_integer() || left.type.size() < right.type.size());
  Diagnostic& error =
      context_.diagnostics.error(node.anchor, fmt::format("the operands of {} must be of one type, not {} and {}",
                                                          operator_of(node), quote(left.type), quote(right.type)));
  suggest_cast(error.underline(node.span), node.children[casts_left ? 0 : 1], casts_left ? right.type : left.type);
  return {};
}

}  // namespace ta::check::tangoflex

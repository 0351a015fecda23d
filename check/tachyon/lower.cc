// The translation is direct, and leaves all cleverness to the optimizer: every function is a closure, every variable
// holds `any`, and an operator checks its operands and then works on machine types. An expression gives a value of
// whatever type is handiest, and its user boxes that if it must.
#include "check/tachyon/lower.h"

#include <algorithm>

#include "check/common/frame.h"
#include "check/common/literals.h"
#include "check/tachyon/data.h"
#include "check/tachyon/intrinsics.h"
#include "lex/stream/fmt.h"
#include "lex/stream/text.h"

namespace ta::check::tachyon {
namespace {

using ast::Kind;
using ast::Node;
using ast::NodeId;
using ast::Operator;
using ir::BlockId;
using ir::Op;
using ir::Type;
using ir::ValueId;

struct Context {
  const ast::Program& program;
  const Names& names;
  Diagnostics& diagnostics;
  Increment* increment;
  ir::Module module = {};
  GlobalsOfBindings globals = {};
};

// Lowers one function. It is built apart and then moved to its place in the module, since functions nest.
class FunctionLowering {
 public:
  FunctionLowering(Context& context, ir::Function function)
      : context_(context),
        program_(context.program),
        id_(context.module.functions.add({})),
        function_(std::move(function)),
        builder_(context.module, function_),
        frame_(builder_, context.names.bindings, context.globals) {
    builder_.enter(builder_.add_block());
  }

  ir::FunctionId top_level(std::span<const NodeId> statements) {
    statement_list(statements);
    builder_.emit(Op::Return);
    return finish();
  }

  ir::FunctionId routine(NodeId id) {
    const Node& node = program_[id];
    at(node);
    const ValueId closure = builder_.add_parameter(ir::Function::entry, Type::Closure);
    frame_.unpack(resolution(id).routine, id_, closure);
    for (const NodeId parameter : program_[node.children[0]].children) {
      const std::string& name = program_[parameter].text;
      if (name.starts_with('@')) ++function_.optional;
      if (name == "self" && function_.parameters().size() == 1) function_.is_method = true;
      bind(parameter, builder_.add_parameter(ir::Function::entry, Type::Any));
    }
    const Node& body = program_[node.children[1]];
    if (body.kind == Kind::Block) statement_list(body.children);
    if (builder_.is_open()) leave(body.kind == Kind::Block ? NodeId::none() : node.children[1]);
    return finish();
  }

  // A function of one argument for the runtime to call, which passes that on to a function of the prelude.
  ir::FunctionId relay(BindingId callee) {
    const ValueId argument = builder_.add_parameter(ir::Function::entry, Type::Any);
    builder_.emit(Op::Return, {builder_.emit(Op::CallValue, {frame_.read(callee), argument})});
    return finish();
  }

 private:
  ir::FunctionId finish() {
    if (builder_.is_open()) builder_.emit(Op::Unreachable);
    context_.module.functions[id_] = std::move(function_);
    return id_;
  }

  const Resolution& resolution(NodeId id) const { return context_.names.nodes[id]; }
  bool in_prelude(const Node& node) const { return program_.in_prelude(node.span); }
  std::string_view spelling(const Node& node) const { return text_of(program_.sources, node.anchor); }

  // What is emitted next belongs to this node.
  ir::Builder& at(const Node& node) {
    builder_.site = in_prelude(node) ? Span{} : node.anchor;
    return builder_;
  }

  // Statements

  void statement_list(std::span<const NodeId> statements) {
    for (const NodeId id : statements) {
      if (const BindingId binding = resolution(id).binding) frame_.enter_scope(binding);
    }
    for (const NodeId id : statements) {
      if (resolution(id).hoisted) declaration(id);
    }
    for (const NodeId id : statements) {
      if (!resolution(id).hoisted) statement(id);
    }
  }

  void statement(NodeId id) {
    const Node& node = program_[id];
    switch (node.kind) {
      case Kind::Block: return statement_list(node.children);
      case Kind::Variable:
      case Kind::Function: return declaration(id);
      case Kind::If: return if_statement(node);
      case Kind::While: return loop(node.children[0], node.children[1], NodeId::none());
      case Kind::For:
        statement_list(std::span(node.children).first(1));
        return loop(node.children[1], node.children[3], node.children[2]);
      case Kind::Return: at(node); return leave(node.children[0]);
      case Kind::Try: return try_statement(node);
      default: expression_statement(id);
    }
  }

  void expression_statement(NodeId id) {
    const ValueId value = expression(program_[id].children[0]);
    const SourceId source = program_[id].span.source;
    Increment* increment = context_.increment;
    if (increment != nullptr && source == increment->entry && id == program_[program_.units[source]].children.back())
      increment->give_result(builder_, value);
  }

  void declaration(NodeId id) {
    const Node& node = program_[id];
    const ValueId value = expression(node.kind == Kind::Function ? id : node.children[0], node.text);
    at(node);
    frame_.initialise(resolution(id).binding, value);
  }

  void bind(NodeId parameter, ValueId value) {
    frame_.enter_scope(resolution(parameter).binding);
    frame_.initialise(resolution(parameter).binding, value);
  }

  void leave(NodeId value) { builder_.emit(Op::Return, {value ? boxed(value) : builder_.nil()}); }

  void if_statement(const Node& node) {
    const BlockId then = builder_.add_block();
    const BlockId otherwise = builder_.add_block();
    const BlockId after = node.children[2] ? builder_.add_block() : otherwise;
    condition(node.children[0], then, otherwise, "a condition");
    builder_.enter(then);
    statement(node.children[1]);
    builder_.jump(after);
    if (node.children[2]) {
      builder_.enter(otherwise);
      statement(node.children[2]);
      builder_.jump(after);
    }
    builder_.enter(after);
  }

  void loop(NodeId test, NodeId body, NodeId step) {
    const BlockId head = builder_.add_block();
    const BlockId turn = builder_.add_block();
    const BlockId after = builder_.add_block();
    builder_.jump(head);
    builder_.enter(head);
    condition(test, turn, after, "a condition");
    builder_.enter(turn);
    statement(body);
    if (step) expression(step);
    builder_.jump(head);
    builder_.enter(after);
  }

  void try_statement(const Node& node) {
    const BlockId body = builder_.add_block();
    const BlockId handler = builder_.add_block();
    const BlockId after = builder_.add_block();
    at(node).jump(body);
    const std::optional<ir::Edge> outer = std::exchange(builder_.handler, ir::Edge{handler});
    builder_.enter(body);
    statement(node.children[0]);
    builder_.jump(after);
    builder_.handler = outer;
    builder_.enter(handler);
    bind(node.children[1], at(program_[node.children[1]]).emit(Op::Catch));
    statement(node.children[2]);
    builder_.jump(after);
    builder_.enter(after);
  }

  // Expressions

  // Branches on an expression, which is `role` to whoever wrote it.
  void condition(NodeId id, BlockId if_true, BlockId if_false, std::string_view role) {
    const Node& node = program_[id];
    if (node.kind == Kind::Parenthesized) return condition(node.children[0], if_true, if_false, role);
    if (node.op == Operator::Not) return condition(node.children[0], if_false, if_true, "the operand of '!'");
    if (node.op == Operator::And || node.op == Operator::Or) {
      const bool is_and = node.op == Operator::And;
      const std::string_view operand = is_and ? "an operand of '&&'" : "an operand of '||'";
      const BlockId right = builder_.add_block();
      condition(node.children[0], is_and ? right : if_true, is_and ? if_false : right, operand);
      builder_.enter(right);
      return condition(node.children[1], if_true, if_false, operand);
    }
    const ValueId value = expression(id);
    builder_.branch(at(node).expect(value, Type::Bool, fmt::format("{} must be a boolean, not {{}}", role)), if_true,
                    if_false);
  }

  ValueId short_circuit(NodeId id) {
    return builder_.truth_of([&](BlockId if_true, BlockId if_false) { condition(id, if_true, if_false, ""); });
  }

  ValueId boxed(NodeId id, std::string_view name = {}) { return builder_.box(expression(id, name)); }

  // `name` is what the value is about to be called, which a function takes for its own name.
  ValueId expression(NodeId id, std::string_view name = {}) {
    const Node& node = program_[id];
    switch (node.kind) {
      case Kind::True:
      case Kind::False: return at(node).boolean(node.kind == Kind::True);
      case Kind::Number: return at(node).floating(ast::decimal_value(node));
      case Kind::Character: return at(node).integer(node.text[0], Type::Char);
      case Kind::String: return at(node).string(node.text);
      case Kind::Name: return variable(id);
      case Kind::List:
      case Kind::Object: return container(id);
      case Kind::Function:
      case Kind::Lambda: return closure(id, name);
      case Kind::Parenthesized: return expression(node.children[0], name);
      case Kind::Call: return call(node);
      case Kind::Member: return member(node, boxed(node.children[0]));
      case Kind::Unary: return unary(node);
      case Kind::Binary: return node.op == Operator::And || node.op == Operator::Or ? short_circuit(id) : binary(node);
      case Kind::Assign: return assignment(node);
      default: return at(node).nil();
    }
  }

  ValueId variable(NodeId id) {
    const Node& node = program_[id];
    at(node);
    if (const BindingId binding = resolution(id).binding) return frame_.read(binding);
    return node.text.starts_with('@') ? misused(node) : builder_.emit(Op::ForeignGet, {}, builder_.intern(node.text));
  }

  ValueId misused(const Node& intrinsic) {
    context_.diagnostics.error(intrinsic.anchor,
                               fmt::format("{} is no intrinsic that can be used so", quote(intrinsic.text)));
    return builder_.nil();
  }

  ValueId container(NodeId id) {
    const Node& node = program_[id];
    if (const ValueId large = large_literal(at(node), program_, id, [&](NodeId part) { return expression(part); }))
      return large;
    return node.kind == Kind::List ? list(node) : object(node);
  }

  ValueId list(const Node& node) {
    return vector_literal(at(node), node.children.size(),
                          [&](size_t index) { return expression(node.children[index]); });
  }

  ValueId link(ValueId value) {
    const ir::Kinds kinds = ir::object_kinds | ir::Kinds{ir::Kind::Nil};
    return builder_.emit(Op::Require, {value},
                         ir::Check{kinds, builder_.intern("'proto' must be an object or nil, not {}")});
  }

  ValueId object(const Node& node) {
    ir::Shape shape;
    ir::Values members;
    std::unordered_map<ir::StringId, size_t> slots;
    for (const NodeId id : node.children) {
      const Node& field = program_[id];
      const ValueId value = boxed(field.children[0], field.text);
      const bool is_link = field.text == link_name;
      const ir::StringId key = is_link ? ir::Strings::link : builder_.intern(field.text);
      const auto [slot, is_new] = slots.try_emplace(key, members.size());
      if (is_new) {
        shape.keys.push_back(key);
        members.push_back({});
      }
      at(field);
      members[slot->second] = is_link ? link(value) : value;
    }
    return at(node).emit(Op::RecordNew, std::move(members), context_.module.shapes.add(std::move(shape)));
  }

  ValueId closure(NodeId id, std::string_view name) {
    const Node& node = program_[id];
    const bool borrows_site = in_prelude(node);
    FunctionLowering nested(context_, {.name = std::string(name),
                                       .site = borrows_site ? Span{} : node.anchor,
                                       .result = Type::Any,
                                       .borrows_site = borrows_site});
    const ir::FunctionId function = nested.routine(id);
    at(node);
    return frame_.close_over(resolution(id).routine, function);
  }

  ValueId member(const Node& node, ValueId object) {
    if (node.text != link_name) return at(node).emit(Op::MemberGet, {object}, builder_.intern(node.text));
    const ir::Check is_object{ir::object_kinds, builder_.intern("{} has no member 'proto'")};
    return builder_.emit(Op::LinkGet, {at(node).emit(Op::Require, {object}, is_object)});
  }

  ValueId assignment(const Node& node) {
    const Node& target = program_[node.children[0]];
    const ValueId object = target.kind == Kind::Member ? boxed(target.children[0]) : ValueId::none();
    const ValueId value = boxed(node.children[1], target.text);
    at(target);
    if (object && target.text == link_name) {
      const ir::Check takes_members{{ir::Kind::Record, ir::Kind::Vector, ir::Kind::Closure},
                                    builder_.intern("cannot set the member 'proto' of {}")};
      builder_.emit(Op::LinkSet, {builder_.emit(Op::Require, {object}, takes_members), link(value)});
    } else if (object) {
      builder_.emit(Op::MemberSet, {object, value}, builder_.intern(target.text));
    } else if (const BindingId binding = resolution(node.children[0]).binding) {
      frame_.assign(binding, value);
    } else if (target.text.starts_with('@')) {
      misused(target);
    } else {
      builder_.emit(Op::ForeignSet, {value}, builder_.intern(target.text));
    }
    return value;
  }

  ValueId call(const Node& node) {
    const Node& callee = program_[node.children[0]];
    ir::Values operands;
    if (callee.kind == Kind::Member) {
      const ValueId object = boxed(callee.children[0]);
      operands = {member(callee, object), object};
    } else if (callee.kind == Kind::Name && callee.text.starts_with('@') && !resolution(node.children[0]).binding) {
      return intrinsic(node, callee);
    } else {
      operands = {boxed(node.children[0])};
    }
    for (const NodeId argument : node.children_from(1)) operands.push_back(boxed(argument));
    return at(node).emit(Op::CallValue, std::move(operands));
  }

  ValueId intrinsic(const Node& node, const Node& callee) {
    ir::Values operands;
    for (const NodeId argument : node.children_from(1)) operands.push_back(expression(argument));
    const auto result = lower_intrinsic(at(node), std::string_view(callee.text).substr(1), operands);
    return result ? *result : misused(callee);
  }

  // Operators

  ValueId number(const Node& operation, ValueId operand) {
    const bool joins = operation.op == Operator::Add && builder_.type_of(operand) == Type::String;
    return builder_.expect(operand, Type::F64,
                           fmt::format("{} works on numbers, not on {{}}{}", quote(spelling(operation)),
                                       joins ? "; 'concat' joins strings" : ""));
  }

  ValueId bits(const Node& operation, ValueId number) {
    const std::string message =
        fmt::format("{} works on 64-bit integers, and {{}} is none", quote(spelling(operation)));
    return builder_.emit(Op::Truncate, {number}, builder_.intern(message));
  }

  ValueId unary(const Node& node) {
    const ValueId operand = expression(node.children[0]);
    at(node);
    switch (node.op) {
      case Operator::Not:
        return builder_.emit(Op::Not,
                             {builder_.expect(operand, Type::Bool, "the operand of '!' must be a boolean, not {}")});
      case Operator::Negate:
        if (const ValueId constant = negated_constant(builder_, operand)) return constant;
        return builder_.emit(Op::FloatNegate, {number(node, operand)});
      case Operator::Complement:
        return builder_.convert(builder_.emit(Op::Complement, {bits(node, number(node, operand))}), Type::F64);
      default: return number(node, operand);
    }
  }

  ValueId binary(const Node& node) {
    ValueId left = expression(node.children[0]);
    ValueId right = expression(node.children[1]);
    at(node);
    if (node.op == Operator::Equal || node.op == Operator::NotEqual) {
      const ValueId equal = builder_.emit(Op::AnyEqual, {builder_.box(left), builder_.box(right)});
      return node.op == Operator::Equal ? equal : builder_.emit(Op::Not, {equal});
    }
    left = number(node, left);
    right = number(node, right);
    const auto bitwise = [&](Op op) {
      return builder_.convert(builder_.emit(op, {bits(node, left), bits(node, right)}), Type::F64);
    };
    switch (node.op) {
      case Operator::Add: return builder_.emit(Op::FloatAdd, {left, right});
      case Operator::Subtract: return builder_.emit(Op::FloatSubtract, {left, right});
      case Operator::Multiply: return builder_.emit(Op::FloatMultiply, {left, right});
      case Operator::Divide: return builder_.emit(Op::FloatDivide, {left, right});
      case Operator::Remainder: return builder_.emit(Op::FloatRemainder, {left, right});
      case Operator::Less: return builder_.emit(Op::Less, {left, right});
      case Operator::Greater: return builder_.emit(Op::Less, {right, left});
      case Operator::LessEqual: return builder_.emit(Op::LessEqual, {left, right});
      case Operator::GreaterEqual: return builder_.emit(Op::LessEqual, {right, left});
      case Operator::ShiftLeft: return bitwise(Op::ShiftLeft);
      case Operator::ShiftRight: return bitwise(Op::ShiftRight);
      case Operator::BitAnd: return bitwise(Op::And);
      case Operator::BitXor: return bitwise(Op::Xor);
      default: return bitwise(Op::Or);
    }
  }

  Context& context_;
  const ast::Program& program_;
  ir::FunctionId id_;
  ir::Function function_;
  ir::Builder builder_;
  Frame frame_;
};

// None if the prelude has no function of that name.
ir::FunctionId relay_to(Context& context, std::string_view name) {
  for (const NodeId id : context.names.prelude) {
    const BindingId binding = context.names.nodes[id].binding;
    if (!binding || context.program[id].text != name) continue;
    const ir::Function relay{.name = std::string(name.substr(1)), .result = Type::Any, .borrows_site = true};
    return FunctionLowering(context, relay).relay(binding);
  }
  return ir::FunctionId::none();
}

}  // namespace

ir::Module lower(const ast::Program& program, const Names& names, Diagnostics& diagnostics, Increment* increment) {
  Context context{program, names, diagnostics, increment};
  ir::Module& module = context.module;
  module.runtime = name_of(Language::Tachyon);
  module.setup = FunctionLowering(context, {.name = "prelude"}).top_level(names.prelude);
  module.make_exception = relay_to(context, "@make_exception");
  module.explain_exception = relay_to(context, "@explain_exception");
  module.main = FunctionLowering(context, {.name = "top level"}).top_level(names.program);
  if (increment != nullptr) {
    for (const auto& [binding, global] : context.globals)
      increment->linkage.globals[global] = {std::string(names.bindings.variables[binding].name)};
  }
  return std::move(module);
}

}  // namespace ta::check::tachyon

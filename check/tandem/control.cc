// Tandem's statements, conditionals and loops, each of which has a value.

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

BodyLowering::BodyLowering(Context& context, ir::Builder& builder, BodyId body)
    : context_(context),
      builder_(builder),
      body_(body),
      in_prelude_(context.nodes.is_in_prelude(body)),
      result_(builder, Type::Any) {}

ValueId BodyLowering::lower() {
  const Node& declaration = node(context_.nodes[body_].declaration);
  at(declaration);
  if (declaration.kind == Kind::Function) {
    const std::vector<NodeId>& parameters = node(declaration.children[0]).children;
    for (size_t i = 0; i < parameters.size(); ++i) {
      const Node& parameter = node(parameters[i]);
      if (variables_.contains(parameter.text))
        context_.diagnostics.error(parameter.anchor, fmt::format("two parameters are named {}", quote(parameter.text)));
      assign(parameter.text, builder_.function().parameters()[i]);
    }
  }
  result_.arrive(
      statements(declaration.kind == Kind::Function ? node(declaration.children[1]).children : declaration.children));
  return result_.enter();
}

ir::Builder& BodyLowering::at(const Node& node) {
  builder_.site = in_prelude_ ? Span{} : node.anchor;
  return builder_;
}

std::string BodyLowering::spelling(const Node& node) const {
  return quote(text_of(context_.program.sources, node.anchor));
}

ValueId BodyLowering::statements(std::span<const NodeId> list) {
  ValueId last;
  for (const NodeId id : list) {
    const Kind kind = node(id).kind;
    if (kind != Kind::Function && kind != Kind::Import && kind != Kind::SelectiveImport) last = statement(id);
  }
  return last ? builder_.box(last) : builder_.nil();
}

ValueId BodyLowering::statement(NodeId id) {
  switch (node(id).kind) {
    case Kind::Return: leave_node(node(id)); break;
    case Kind::Break:
    case Kind::Continue: leave_turn(node(id)); break;
    case Kind::Assert: assertion(node(id)); break;
    default: return expression(id);
  }
  return ValueId::none();
}

void BodyLowering::leave_node(const Node& statement) {
  const ValueId value = value_or_null(statement.children[0]);
  for (const Loop& each : loops_) {
    if (each.group) finish_loop(statement, each.group);
  }
  result_.arrive(value);
}

void BodyLowering::leave_turn(const Node& statement) {
  const bool breaks = statement.kind == Kind::Break;
  if (loops_.empty()) {
    context_.diagnostics.error(statement.anchor, fmt::format("'{}' is outside a loop", breaks ? "break" : "continue"));
  } else if (breaks) {
    const ValueId value = value_or_null(statement.children[0]);
    loops_.back().exit->arrive(value);
  } else {
    at(statement).jump(loops_.back().next_turn);
  }
}

void BodyLowering::assertion(const Node& statement) {
  const BlockId holds = builder_.add_block();
  const BlockId fails = builder_.add_block();
  condition(statement.children[0], holds, fails);
  builder_.enter(fails);
  at(statement).fail("assertion failed: " + quote(text_of(context_.program.sources, node(statement.children[0]).span)));
  builder_.enter(holds);
}

void BodyLowering::condition(NodeId id, BlockId if_true, BlockId if_false) {
  const Node& test = node(id);
  if (test.kind == Kind::Parenthesized) return condition(test.children[0], if_true, if_false);
  if (test.op == Operator::Not) return condition(test.children[0], if_false, if_true);
  if (test.kind == Kind::Binary && (test.op == Operator::And || test.op == Operator::Or)) {
    const BlockId right = builder_.add_block();
    condition(test.children[0], test.op == Operator::And ? right : if_true,
              test.op == Operator::And ? if_false : right);
    builder_.enter(right);
    return condition(test.children[1], if_true, if_false);
  }
  branch_on(expression(id), if_true, if_false);
}

void BodyLowering::branch_on(ValueId value, BlockId if_true, BlockId if_false) {
  if (builder_.type_of(value) == Type::Bool) return builder_.branch(value, if_true, if_false);
  value = builder_.box(value);
  builder_.divert_if(builder_.emit(Op::Is, {value}, ir::Kinds{ir::Kind::Nil}), [&] { builder_.jump(if_false); });
  builder_.branch(builder_.emit(Op::Identical, {value, builder_.box(builder_.boolean(false))}), if_false, if_true);
}

ValueId BodyLowering::conditional(const Node& choice) {
  const BlockId arms[] = {builder_.add_block(), builder_.add_block()};
  const bool is_unless = choice.kind == Kind::Unless;
  condition(choice.children[0], arms[is_unless ? 1 : 0], arms[is_unless ? 0 : 1]);
  ir::Join join(builder_, Type::Any);
  for (const size_t arm : {0, 1}) {
    builder_.enter(arms[arm]);
    const NodeId block = choice.children[1 + arm];
    join.arrive(block ? statements(node(block).children) : builder_.nil());
  }
  return join.enter();
}

ValueId BodyLowering::cond(const Node& choice) {
  ir::Join join(builder_, Type::Any);
  for (const NodeId arm : choice.children) {
    const BlockId taken = builder_.add_block();
    const BlockId next = builder_.add_block();
    condition(node(arm).children[0], taken, next);
    builder_.enter(taken);
    join.arrive(statements(node(node(arm).children[1]).children));
    builder_.enter(next);
  }
  join.arrive(builder_.nil());
  return join.enter();
}

ValueId BodyLowering::loop(const Node& repeated) {
  const bool tests_first = repeated.kind == Kind::While || repeated.kind == Kind::Until;
  const BlockId test = builder_.add_block();
  const BlockId turn = builder_.add_block();
  const BlockId done = builder_.add_block();
  ir::Join exit(builder_, Type::Any);
  at(repeated).jump(tests_first ? test : turn);
  loops_.push_back({test, &exit, ValueId::none()});

  builder_.enter(turn);
  statements(node(repeated.children[tests_first ? 1 : 0]).children);
  builder_.jump(test);

  builder_.enter(test);
  if (repeated.kind == Kind::Loop) {
    builder_.jump(turn);
  } else {
    const bool inverted = repeated.kind == Kind::Until;
    condition(repeated.children[tests_first ? 0 : 1], inverted ? done : turn, inverted ? turn : done);
  }
  loops_.pop_back();
  builder_.enter(done);
  exit.arrive(builder_.nil());
  return exit.enter();
}

ValueId BodyLowering::for_each(const Node& repeated) {
  const ValueId group = boxed(repeated.children[0]);
  const Node& head = node(repeated.children[0]);
  const BlockId test = builder_.add_block();
  const BlockId turn = builder_.add_block();
  const BlockId next_turn = builder_.add_block();
  const BlockId done = builder_.add_block();
  const ValueId cursor = builder_.add_parameter(test, Type::Any);
  ir::Join exit(builder_, Type::Any);
  const ValueId start = call_prelude(head, "@start", {group});
  tell_open_loops(head, "@open_loop", group);
  builder_.jump(test, {start});

  builder_.enter(test);
  builder_.branch(builder_.unbox(call_prelude(head, "@goes_on", {group, cursor}), Type::Bool), turn, done);
  builder_.enter(turn);
  const ValueId item = call_prelude(head, "@item", {group, cursor});
  assign(repeated.text, item);
  loops_.push_back({next_turn, &exit, group});
  statements(node(repeated.children[1]).children);
  loops_.pop_back();
  builder_.jump(next_turn);
  builder_.enter(next_turn);
  builder_.jump(test, {call_prelude(head, "@advance", {group, cursor, item})});

  builder_.enter(done);
  exit.arrive(builder_.nil());
  const ValueId result = exit.enter();
  finish_loop(head, group);
  return result;
}

void BodyLowering::finish_loop(const Node& user, ValueId group) {
  call_prelude(user, "@finish", {group});
  tell_open_loops(user, "@close_loop", group);
}

void BodyLowering::tell_open_loops(const Node& user, std::string_view prelude_node, ValueId group) {
  if (context_.open_loops)
    call_prelude(user, prelude_node, {builder_.emit(Op::GlobalGet, {}, context_.open_loops), group});
}

}  // namespace ta::check::tandem

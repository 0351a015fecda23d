// Conditions, loops, processes and handlers.

#include <algorithm>
#include <utility>

#include "check/tamago/body.h"
#include "lex/stream/fmt.h"

namespace ta::check::tamago {

using ast::Kind;
using ast::Node;
using ir::Op;
using ir::Type;
using ir::ValueId;

// Whether the node applies the prelude's function of that shape, with no holes.
bool BodyLowering::is_built_in(NodeId id, std::string_view shape) const {
  const Node& node = program_[id];
  return node.kind == Kind::Apply && node.text == shape && !names_.nodes[id].routine &&
         context_.is_built_in(names_.named_by(id)->declaration);
}

void BodyLowering::require(ValueId condition, BlockId otherwise) {
  const BlockId holds = builder_.add_block();
  builder_.branch(condition, holds, otherwise);
  builder_.enter(holds);
}

void BodyLowering::branch_on(NodeId condition, std::string_view user, BlockId if_true, BlockId if_false) {
  const Node& node = program_[condition];
  if (node.kind == Kind::Parenthesized) return branch_on(node.children[0], user, if_true, if_false);
  if (is_built_in(condition, "not _")) return branch_on(node.children[0], "not", if_false, if_true);
  if (is_built_in(condition, "_ and _") || is_built_in(condition, "_ or _"))
    return branch_on_logic(node, if_true, if_false);
  if (node.kind == Kind::Is && !names_.nodes[condition].routine)
    return branch_on_role(node.children[1], boxed(node.children[0]), if_true, if_false);
  const ValueId value = expression(condition);
  at(node).branch(builder_.expect(value, Type::Bool, fmt::format("'{}' wants a Boolean, but got {{}}", user)), if_true,
                  if_false);
}

void BodyLowering::branch_on_logic(const Node& node, BlockId if_true, BlockId if_false) {
  const bool is_and = node.text == "_ and _";
  const std::string_view user = is_and ? "and" : "or";
  const BlockId undecided = builder_.add_block();
  branch_on(node.children[0], user, is_and ? undecided : if_true, is_and ? if_false : undecided);
  builder_.enter(undecided);
  branch_on(node.children[1], user, if_true, if_false);
}

ValueId BodyLowering::conditional(const Node& node) {
  const BlockId if_true = builder_.add_block();
  const BlockId if_false = builder_.add_block();
  ir::Join join(builder_, Type::Any);
  branch_on(node.children[0], "if", if_true, if_false);
  builder_.enter(if_true);
  join.arrive(boxed(node.children[1]));
  builder_.enter(if_false);
  join.arrive(node.children[2] ? boxed(node.children[2]) : builder_.nil());
  return join.enter();
}

void BodyLowering::assertion(const Node& node) {
  const BlockId holds = builder_.add_block();
  const BlockId fails = builder_.add_block();
  branch_on(node.children[0], "assert", holds, fails);
  at(node).enter(fails);
  const Span span = program_[node.children[0]].span;
  const std::string text = program_.sources[span.source].text().substr(span.begin, span.end - span.begin);
  builder_.fail(text.find('\n') == std::string::npos ? "assertion failed: " + text : "assertion failed");
  builder_.enter(holds);
}

void BodyLowering::loop_body(NodeId id, BlockId head, BlockId exit) {
  loops_.push_back({id, head, exit, handlers_.size()});
  expression(program_[id].children.back());
  loops_.pop_back();
  at(program_[id]);
}

void BodyLowering::repeat(NodeId id) {
  const Node& node = program_[id];
  const std::span<const NodeId> bindings =
      node.kind == Kind::Repeat ? program_[node.children[0]].children_from(0) : std::span<const NodeId>();
  const BlockId head = builder_.add_block();
  const BlockId exit = builder_.add_block();
  Values values;
  for (const NodeId binding : bindings) values.push_back(boxed(program_[binding].children[0]));
  builder_.jump(head, values);
  builder_.enter(head);
  for (const NodeId binding : bindings)
    initialise(names_.nodes[binding].entity, builder_.add_parameter(head, Type::Any));
  loop_body(id, head, exit);
  for (size_t i = 0; i < bindings.size(); ++i) values[i] = value_of(names_.nodes[bindings[i]].entity);
  builder_.jump(head, values);
  builder_.enter(exit);
}

// A `for` over `low to: high` needs no process.
void BodyLowering::count(NodeId id) {
  const Node& range = program_[program_[id].children[0]];
  Values bounds = all_boxed(range.children);
  at(range);
  for (ValueId& bound : bounds) bound = builder_.unbox(call("@bound", {bound}), Type::Int);
  const BlockId head = builder_.add_block();
  const BlockId exit = builder_.add_block();
  const ValueId counter = builder_.add_parameter(head, Type::Int);
  builder_.jump(head, {bounds[0]});
  builder_.enter(head);
  require(builder_.emit(Op::LessEqual, {counter, bounds[1]}), exit);
  initialise(names_.nodes[id].entity, counter);
  loop_body(id, head, exit);
  builder_.jump(head, {builder_.emit(Op::Add, {counter, builder_.integer(1, Type::Int)})});
  builder_.enter(exit);
}

void BodyLowering::for_each(NodeId id) {
  const NodeId collection = program_[id].children[0];
  const ValueId given = boxed(collection);
  at(program_[collection]);
  const ValueId source =
      call("@source", {given, builder_.string("'for' wants a List, a Tuple, a process or an Iterable, but got {0}")});
  const BlockId head = builder_.add_block();
  const BlockId exit = builder_.add_block();
  const ValueId cursor = builder_.add_parameter(head, Type::Any);
  builder_.jump(head, {call("@start", {source})});
  builder_.enter(head);
  require(test("@goes-on", {source, cursor}), exit);
  initialise(names_.nodes[id].entity, call("@item", {source, cursor}));
  loop_body(id, head, exit);
  builder_.jump(head, {call("@next", {source, cursor})});
  builder_.enter(exit);
}

void BodyLowering::leave_loop(const Node& node) {
  const Loop loop = loops_.back();
  Values values;
  if (node.kind == Kind::Continue) {
    std::unordered_map<EntityId, ValueId> rebound;
    for (const NodeId binding : program_[node.children[0]].children) {
      const ValueId value = boxed(program_[binding].children[0]);
      rebound[names_.nodes[binding].entity] = value;
    }
    for (const NodeId binding : program_[program_[loop.node].children[0]].children) {
      const EntityId variable = names_.nodes[binding].entity;
      values.push_back(rebound.contains(variable) ? rebound[variable] : value_of(variable));
    }
  }
  if (handlers_.size() > loop.handlers) call("@uninstall", {handlers_[loop.handlers]});
  builder_.jump(node.kind == Kind::Continue ? loop.head : loop.exit, values);
}

// The instances of each process have a shape of their own, which gains the variables that it keeps.
ValueId BodyLowering::process(NodeId id) {
  const ValueId start = plain_closure({.borrows_site = true}, 1, [](BodyLowering& body) {
    body.leave(body.make(
        body.context_.add_shape("instance", {"@name", Coroutine::state_key, "@step"}),
        {body.builder_.string("<process>"), body.builder_.integer(Coroutine::fresh, Type::Int), body.parameter(0)}));
  });
  return make("@Process", {builder_.string("<process>"), closure(names_.nodes[id].routine), start});
}

void BodyLowering::process_step(NodeId body) {
  coroutine_.emplace(builder_, parameter(0));
  set_member(parameter(0), "@result", expression(body));
  coroutine_->end(builder_.nil());
  coroutine_->finish();
}

ValueId BodyLowering::yield(ValueId value) {
  set_member(parameter(0), "@value", value);
  coroutine_->suspend(builder_.nil());
  // The parameter is another value after each later pause.
  const ir::LocalId reply = builder_.add_local(Type::Any, "reply");
  builder_.emit(Op::LocalSet, {parameter(1)}, reply);
  return builder_.emit(Op::LocalGet, {}, reply);
}

ValueId BodyLowering::yield_all(ValueId source) {
  const BlockId head = builder_.add_block();
  const BlockId exit = builder_.add_block();
  const ValueId reply = builder_.add_parameter(head, Type::Any);
  builder_.jump(head, {builder_.nil()});
  builder_.enter(head);
  call("@advance", {source, reply});
  require(builder_.emit(Op::Not, {test("@is-done", {source})}), exit);
  builder_.jump(head, {yield(known_member(source, "@value"))});
  builder_.enter(exit);
  return known_member(source, "@result");
}

// Both must end their blocks. `recover` is given what was thrown, and where.
void BodyLowering::attempt(const std::function<void()>& body, const std::function<void(ValueId, ValueId)>& recover) {
  const BlockId inside = builder_.add_block();
  const BlockId handler = builder_.add_block();
  builder_.jump(inside);
  const std::optional<ir::Edge> outer = std::exchange(builder_.handler, ir::Edge{handler});
  builder_.enter(inside);
  body();
  builder_.handler = outer;
  builder_.enter(handler);
  const ValueId thrown = builder_.emit(Op::Catch);
  recover(thrown, builder_.emit(Op::CatchSite));
}

ValueId BodyLowering::handle(NodeId id) {
  const ValueId handler = call("@install", {closure(names_.nodes[id].routine)});
  ir::Join join(builder_, Type::Any);
  handlers_.push_back(handler);
  attempt([&] { join.arrive(boxed(program_[id].children[0])); },
          [&](ValueId thrown, ValueId site) {
            builder_.divert_if(test("@is-exit-to", {thrown, handler}),
                               [&] { join.arrive(known_member(thrown, "@value")); });
            builder_.emit(Op::ThrowAt, {thrown, site});
          });
  handlers_.pop_back();
  const ValueId result = join.enter();
  call("@uninstall", {handler});
  return result;
}

void BodyLowering::handler_cases(const Node& node) {
  match_cases(node.children_from(node.kind == Kind::Handle ? 1 : 0), parameter(0), {}, [&](NodeId each) {
    const ValueId value = boxed(program_[each].children[2]);
    at(program_[each]);
    leave_case(value);
  });
  leave(parameter(1));
}

void BodyLowering::leave_case(ValueId value) {
  if (program_[node_].kind == Kind::DefaultHandler) return builder_.fail("a case of a default handler must resume");
  call("@leave", {parameter(1), value});
  builder_.emit(Op::Unreachable);
}

}  // namespace ta::check::tamago

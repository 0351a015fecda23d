#include "check/tamago/lowering/loops.h"

#include <unordered_map>

#include "check/tamago/lowering/conditions.h"

namespace ta::check::tamago {

using ast::Kind;
using ast::Node;
using ast::NodeId;
using ir::BlockId;
using ir::Op;
using ir::Type;
using ir::ValueId;
using ir::Values;

void Loops::body(NodeId id, BlockId head, BlockId exit) {
  open_.push_back({id, head, exit, handlers_.depth()});
  code_.expression(program_[id].children.back());
  open_.pop_back();
  code_.at(program_[id]);
}

void Loops::repeat(NodeId id) {
  const Node& node = program_[id];
  const std::span<const NodeId> bindings =
      node.kind == Kind::Repeat ? program_[node.children[0]].children_from(0) : std::span<const NodeId>();
  const BlockId head = builder_.add_block();
  const BlockId exit = builder_.add_block();
  Values values;
  for (const NodeId binding : bindings) values.push_back(code_.boxed(program_[binding].children[0]));
  builder_.jump(head, values);
  builder_.enter(head);
  for (const NodeId binding : bindings)
    code_.initialise(names_.nodes[binding].entity, builder_.add_parameter(head, Type::Any));
  body(id, head, exit);
  for (size_t i = 0; i < bindings.size(); ++i) values[i] = code_.value_of(names_.nodes[bindings[i]].entity);
  builder_.jump(head, values);
  builder_.enter(exit);
}

// A `for` over `low to: high` needs no process.
void Loops::count(NodeId id) {
  const Node& range = program_[program_[id].children[0]];
  Values bounds = code_.all_boxed(range.children);
  code_.at(range);
  for (ValueId& bound : bounds) bound = builder_.unbox(code_.call("@bound", {bound}), Type::Int);
  const BlockId head = builder_.add_block();
  const BlockId exit = builder_.add_block();
  const ValueId counter = builder_.add_parameter(head, Type::Int);
  builder_.jump(head, {bounds[0]});
  builder_.enter(head);
  code_.require(builder_.emit(Op::LessEqual, {counter, bounds[1]}), exit);
  code_.initialise(names_.nodes[id].entity, counter);
  body(id, head, exit);
  builder_.jump(head, {builder_.emit(Op::Add, {counter, builder_.integer(1, Type::Int)})});
  builder_.enter(exit);
}

void Loops::for_each(NodeId id) {
  const NodeId collection = program_[id].children[0];
  if (is_built_in(code_, collection, "_ to: _")) return count(id);
  const ValueId given = code_.boxed(collection);
  code_.at(program_[collection]);
  const ValueId source = code_.call(
      "@source", {given, builder_.string("'for' wants a List, a Tuple, a process or an Iterable, but got {0}")});
  const BlockId head = builder_.add_block();
  const BlockId exit = builder_.add_block();
  const ValueId cursor = builder_.add_parameter(head, Type::Any);
  builder_.jump(head, {code_.call("@start", {source})});
  builder_.enter(head);
  code_.require(code_.test("@goes-on", {source, cursor}), exit);
  code_.initialise(names_.nodes[id].entity, code_.call("@item", {source, cursor}));
  body(id, head, exit);
  builder_.jump(head, {code_.call("@next", {source, cursor})});
  builder_.enter(exit);
}

void Loops::leave(const Node& node) {
  const Loop loop = open_.back();
  Values values;
  if (node.kind == Kind::Continue) {
    std::unordered_map<EntityId, ValueId> rebound;
    for (const NodeId binding : program_[node.children[0]].children) {
      const ValueId value = code_.boxed(program_[binding].children[0]);
      rebound[names_.nodes[binding].entity] = value;
    }
    for (const NodeId binding : program_[program_[loop.node].children[0]].children) {
      const EntityId variable = names_.nodes[binding].entity;
      values.push_back(rebound.contains(variable) ? rebound[variable] : code_.value_of(variable));
    }
  }
  handlers_.unwind_to(loop.handlers);
  builder_.jump(node.kind == Kind::Continue ? loop.head : loop.exit, values);
}

}  // namespace ta::check::tamago

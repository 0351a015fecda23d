#include "check/tamago/lowering/processes.h"

namespace ta::check::tamago {

using ast::NodeId;
using ir::BlockId;
using ir::Op;
using ir::Type;
using ir::ValueId;

// The instances of each process have a shape of their own, which gains the variables that it keeps.
ValueId process(Code& code, NodeId id) {
  const ValueId start = code.plain_closure({.borrows_site = true}, 1, [](Code& body) {
    body.leave(body.make(
        body.context.add_shape("instance", {"@name", Coroutine::state_key, "@step"}, {ir::Trait::Opaque}),
        {body.builder.string("<process>"), body.builder.integer(Coroutine::fresh, Type::Int), body.parameter(0)}));
  });
  return code.make("@Process", {code.builder.string("<process>"), code.closure(code.names.nodes[id].routine), start});
}

void ProcessStep::lower(NodeId body) {
  code_.set_member(code_.parameter(0), "@result", code_.expression(body));
  coroutine_.end(builder_.nil());
  coroutine_.finish();
}

ValueId ProcessStep::yield(ValueId value) {
  code_.set_member(code_.parameter(0), "@value", value);
  coroutine_.suspend(builder_.nil());
  // The parameter is another value after each later pause.
  const ir::LocalId reply = builder_.add_local(Type::Any, "reply");
  builder_.emit(Op::LocalSet, {code_.parameter(1)}, reply);
  return builder_.emit(Op::LocalGet, {}, reply);
}

ValueId ProcessStep::yield_all(ValueId source) {
  const BlockId head = builder_.add_block();
  const BlockId exit = builder_.add_block();
  const ValueId reply = builder_.add_parameter(head, Type::Any);
  builder_.jump(head, {builder_.nil()});
  builder_.enter(head);
  code_.call("@advance", {source, reply});
  code_.require(builder_.emit(Op::Not, {code_.test("@is-done", {source})}), exit);
  builder_.jump(head, {yield(code_.known_member(source, "@value"))});
  builder_.enter(exit);
  return code_.known_member(source, "@result");
}

}  // namespace ta::check::tamago

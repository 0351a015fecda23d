#include "check/tamago/lowering/handlers.h"

#include <utility>

#include "check/tamago/lowering/patterns.h"

namespace ta::check::tamago {

using ast::Kind;
using ast::Node;
using ast::NodeId;
using ir::BlockId;
using ir::Op;
using ir::Type;
using ir::ValueId;

void attempt(Code& code, const std::function<void()>& body, const std::function<void(ValueId, ValueId)>& recover) {
  const BlockId inside = code.builder.add_block();
  const BlockId handler = code.builder.add_block();
  code.builder.jump(inside);
  const std::optional<ir::Edge> outer = std::exchange(code.builder.handler, ir::Edge{handler});
  code.builder.enter(inside);
  body();
  code.builder.handler = outer;
  code.builder.enter(handler);
  const ValueId thrown = code.builder.emit(Op::Catch);
  recover(thrown, code.builder.emit(Op::CatchSite));
}

ValueId Handlers::handle(NodeId id) {
  const ValueId handler = code_.call("@install", {code_.closure(code_.names.nodes[id].routine)});
  ir::Join join(code_.builder, Type::Any);
  installed_.push_back(handler);
  attempt(
      code_, [&] { join.arrive(code_.boxed(code_.program[id].children[0])); },
      [&](ValueId thrown, ValueId site) {
        code_.builder.divert_if(code_.test("@is-exit-to", {thrown, handler}),
                                [&] { join.arrive(code_.known_member(thrown, "@value")); });
        code_.builder.emit(Op::ThrowAt, {thrown, site});
      });
  installed_.pop_back();
  const ValueId result = join.enter();
  code_.call("@uninstall", {handler});
  return result;
}

void Handlers::unwind_to(size_t depth) {
  if (installed_.size() > depth) code_.call("@uninstall", {installed_[depth]});
}

void handler_cases(Code& code, const Node& node) {
  match_cases(code, node.children_from(node.kind == Kind::Handle ? 1 : 0), code.parameter(0), {}, [&](NodeId each) {
    const ValueId value = code.boxed(code.program[each].children[2]);
    code.at(code.program[each]);
    leave_case(code, node, value);
  });
  code.leave(code.parameter(1));
}

void leave_case(Code& code, const Node& handler, ValueId value) {
  if (handler.kind == Kind::DefaultHandler) return code.builder.fail("a case of a default handler must resume");
  code.call("@leave", {code.parameter(1), value});
  code.builder.emit(Op::Unreachable);
}

}  // namespace ta::check::tamago

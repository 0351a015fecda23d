#include "check/tamago/lowering/conditions.h"

#include "check/tamago/lowering/roles.h"
#include "lex/stream/fmt.h"

namespace ta::check::tamago {

using ast::Kind;
using ast::Node;
using ast::NodeId;
using ir::BlockId;
using ir::Type;
using ir::ValueId;

bool is_built_in(const Code& code, NodeId id, std::string_view shape) {
  const Node& node = code.program[id];
  return node.kind == Kind::Apply && node.text == shape && !code.names.nodes[id].routine &&
         code.context.is_built_in(code.names.named_by(id)->declaration);
}

void branch_on(Code& code, NodeId condition, std::string_view user, BlockId if_true, BlockId if_false) {
  const Node& node = code.program[condition];
  if (node.kind == Kind::Parenthesized) return branch_on(code, node.children[0], user, if_true, if_false);
  if (is_built_in(code, condition, "not _")) return branch_on(code, node.children[0], "not", if_false, if_true);
  if (is_built_in(code, condition, "_ and _") || is_built_in(code, condition, "_ or _"))
    return branch_on_logic(code, node, if_true, if_false);
  if (node.kind == Kind::Is && !code.names.nodes[condition].routine)
    return branch_on_role(code, node.children[1], code.boxed(node.children[0]), if_true, if_false);
  const ValueId value = code.expression(condition);
  code.at(node).branch(code.builder.expect(value, Type::Bool, fmt::format("'{}' wants a Boolean, but got {{}}", user)),
                       if_true, if_false);
}

void branch_on_logic(Code& code, const Node& node, BlockId if_true, BlockId if_false) {
  const bool is_and = node.text == "_ and _";
  const std::string_view user = is_and ? "and" : "or";
  const BlockId undecided = code.builder.add_block();
  branch_on(code, node.children[0], user, is_and ? undecided : if_true, is_and ? if_false : undecided);
  code.builder.enter(undecided);
  branch_on(code, node.children[1], user, if_true, if_false);
}

ValueId conditional(Code& code, const Node& node) {
  const BlockId if_true = code.builder.add_block();
  const BlockId if_false = code.builder.add_block();
  ir::Join join(code.builder, Type::Any);
  branch_on(code, node.children[0], "if", if_true, if_false);
  code.builder.enter(if_true);
  join.arrive(code.boxed(node.children[1]));
  code.builder.enter(if_false);
  join.arrive(node.children[2] ? code.boxed(node.children[2]) : code.builder.nil());
  return join.enter();
}

void assertion(Code& code, const Node& node) {
  const BlockId holds = code.builder.add_block();
  const BlockId fails = code.builder.add_block();
  branch_on(code, node.children[0], "assert", holds, fails);
  code.at(node).enter(fails);
  const Span span = code.program[node.children[0]].span;
  const std::string text = code.program.sources[span.source].text().substr(span.begin, span.end - span.begin);
  code.builder.fail(text.find('\n') == std::string::npos ? "assertion failed: " + text : "assertion failed");
  code.builder.enter(holds);
}

}  // namespace ta::check::tamago

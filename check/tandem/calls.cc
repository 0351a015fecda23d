// Calls of Tandem's nodes and attributes, and pipelines. A node is never a value, so every call is direct.

#include "check/common/literals.h"
#include "check/tandem/body.h"
#include "check/tandem/intrinsics.h"
#include "lex/stream/fmt.h"
#include "lex/stream/suggest.h"
#include "lex/stream/text.h"

namespace ta::check::tandem {

using ast::Kind;
using ast::Node;
using ast::NodeId;
using ir::Op;
using ir::Type;
using ir::ValueId;

ir::Values BodyLowering::boxed(std::span<const NodeId> ids) {
  ir::Values values;
  for (const NodeId id : ids) values.push_back(boxed(id));
  return values;
}

void BodyLowering::check_path(NodeId id) const {
  for (; node(id).kind == Kind::Member; id = node(id).children[0])
    context_.nodes.check_access(node_named_by(id), body_, node(id).anchor);
}

ValueId BodyLowering::call(NodeId callee, std::span<const NodeId> arguments) {
  const Node& name = node(callee);
  if (const BodyId target = node_named_by(callee)) {
    check_path(callee);
    return call_node(name, target, boxed(arguments));
  }
  if (name.kind == Kind::Name) return unknown(callee, arguments);

  NodeId start = callee;
  while (node(start).kind == Kind::Member) start = node(start).children[0];
  if (node(start).kind == Kind::Name && !node_named_by(start)) return unknown(start, arguments);
  const BodyId attribute = context_.nodes.find_in(context_.nodes.attributes(), name.text);
  if (attribute) return call_attribute(name, attribute, boxed(name.children[0]), arguments);
  report_unknown_attribute(name);
  return builder_.nil();
}

bool BodyLowering::check_count(const Node& name, const Arity& arity, size_t count, BodyId callee) {
  if (arity.takes(count)) return true;
  Diagnostic& error = context_.diagnostics.error(
      name.anchor, fmt::format("{} takes {}, but is given {}", quote(name.text), arity.describe(), count));
  if (!context_.nodes.is_in_prelude(callee))
    error.note(node(context_.nodes[callee].declaration).anchor, "it is declared here");
  return false;
}

ValueId BodyLowering::call_node(const Node& name, BodyId callee, ir::Values arguments) {
  const Arity arity = context_.arity_of(callee);
  const ir::FunctionId function = context_.function_of(callee, body_);
  at(name);
  if (!check_count(name, arity, arguments.size(), callee)) return builder_.nil();
  if (arity.is_variadic)
    arguments = {vector_literal(builder_, arguments.size(), [&](size_t index) { return arguments[index]; })};
  while (arguments.size() < arity.parameters) arguments.push_back(builder_.nil());
  for (ValueId& argument : arguments) argument = builder_.box(argument);
  return builder_.emit(Op::Call, std::move(arguments), function);
}

ValueId BodyLowering::call_prelude(const Node& user, std::string_view name, ir::Values arguments) {
  if (const BodyId callee = context_.nodes.find_in_prelude(name)) return call_node(user, callee, std::move(arguments));
  context_.diagnostics.error(user.anchor, fmt::format("the prelude has no {} for this", quote(name)));
  return builder_.nil();
}

// The attribute's node also takes the value, first, and a message, last.
ValueId BodyLowering::call_attribute(const Node& name, BodyId attribute, ValueId value,
                                     std::span<const NodeId> arguments) {
  Arity arity = context_.arity_of(attribute);
  arity.parameters -= std::min<size_t>(2, arity.parameters);
  ir::Values operands = boxed(arguments);
  if (!check_count(name, arity, operands.size(), attribute)) return builder_.nil();
  while (operands.size() < arity.parameters) operands.push_back(builder_.nil());
  operands.insert(operands.begin(), value);
  operands.push_back(builder_.string(fmt::format("{{0}} has no attribute {}", quote(name.text))));
  return call_node(name, attribute, std::move(operands));
}

void BodyLowering::report_unknown_attribute(const Node& name) {
  const Nodes& nodes = context_.nodes;
  const BodyId owner = node_named_by(name.children[0]);
  if (!owner) expression(name.children[0]);
  const std::string text =
      owner ? fmt::format("{} has no node named {}", quote(node(name.children[0]).text), quote(name.text))
            : fmt::format("no value has an attribute named {}", quote(name.text));
  Diagnostic& error = context_.diagnostics.error(name.anchor, text);
  Suggester suggester(name.text);
  for (const BodyId holder : {owner, nodes.attributes()}) {
    if (!holder) continue;
    for (const auto& [other, id] : nodes[holder].nodes) suggester.consider(other);
  }
  if (suggester.best()) error.did_you_mean(*suggester.best());
}

ValueId BodyLowering::unknown(NodeId id, std::span<const NodeId> arguments) {
  const Node& name = node(id);
  ir::Values operands;
  for (const NodeId argument : arguments) operands.push_back(expression(argument));
  if (name.text.starts_with('@')) {
    if (const auto result = lower_intrinsic(at(name), context_, std::string_view(name.text).substr(1), operands))
      return *result;
  }
  UnknownName use{id, body_, {}};
  if (context_.unknown_names.size() < 2 * Diagnostics::limit) {
    for (const auto& [variable, locals] : variables_) use.variables.push_back(variable);
  }
  context_.unknown_names.push_back(std::move(use));
  at(name).emit(Op::Unreachable);
  return builder_.nil();
}

ValueId BodyLowering::pipe(const Node& bar) {
  const ValueId input = boxed(bar.children[0]);
  const Node& name = node(bar.children[1]);
  const BodyId stage = node_named_by(bar.children[1]);
  if (!stage) return operate(bar, ast::Operator::BitOr, input, boxed(bar.children[1]));
  check_path(bar.children[1]);

  const size_t count = context_.arity_of(stage).parameters;
  if (count < 2) return call_node(name, stage, {at(name).emit(Op::Copy, {input})});
  const ValueId why =
      builder_.string(fmt::format("{} takes a list of {} values, but is given {{0}}", quote(name.text), count));
  call_prelude(name, "@spread", {input, builder_.integer(static_cast<int64_t>(count), Type::Int), why});
  const ValueId list = builder_.unbox(builder_.emit(Op::Copy, {input}), Type::Vector);
  ir::Values arguments;
  for (size_t i = 0; i < count; ++i)
    arguments.push_back(builder_.emit(Op::VectorGet, {list, builder_.integer(static_cast<int64_t>(i))}));
  return call_node(name, stage, std::move(arguments));
}

}  // namespace ta::check::tandem

#include "check/tamago/lowering/blocks.h"

#include "check/tamago/lowering/definitions.h"

namespace ta::check::tamago {

using ast::Kind;
using ast::Node;
using ast::NodeId;
using ir::Op;
using ir::ValueId;

namespace {

// Gives none if the statement has no value.
ValueId statement(Code& code, NodeId id, bool is_top_level) {
  const Node& node = code.program[id];
  const Resolution& resolution = code.names.nodes[id];
  code.at(node);
  switch (node.kind) {
    case Kind::Import:
    case Kind::SelectiveImport:
    case Kind::Implement: break;
    case Kind::Variable:
    case Kind::MutableVariable: code.initialise(resolution.entity, code.expression(node.children[0])); break;
    case Kind::Function:
    case Kind::Lazy:
    case Kind::Data:
    case Kind::Union:
    case Kind::Effect:
    case Kind::Interface:
    case Kind::Test:
      if (is_top_level) break;
      if (!resolution.is_early) define(code, id);
      if (resolution.routine && code.context.options.test) run_test(code, id);
      break;
    case Kind::Open: {
      ValueId opened;
      for (const NodeId name : node.children_from(1)) {
        if (!code.names.nodes[name].entity) continue;
        if (!opened) opened = code.boxed(node.children[0]);
        code.initialise(
            code.names.nodes[name].entity,
            code.at(code.program[name]).emit(Op::MemberGet, {opened}, code.builder.intern(code.program[name].text)));
      }
      break;
    }
    case Kind::DefaultHandler:
      if (code.context.is_in_entry(id)) {
        code.call("@install-default-anew", {code.builder.string(node.text), code.closure(resolution.routine)});
      } else {
        code.call("@install-default", {code.closure(resolution.routine)});
      }
      break;
    default: return code.expression(id);
  }
  return {};
}

}  // namespace

ValueId sequence(Code& code, NodeId id) {
  const Node& block = code.program[id];
  if (block.kind == Kind::Unit) {
    if (const ir::GlobalId flag = code.context.has_started[block.span.source])
      code.builder.emit(Op::GlobalSet, {code.builder.boolean(true)}, flag);
  } else if (const auto declared = code.names.declared_in.find(id); declared != code.names.declared_in.end()) {
    for (const EntityId entity : declared->second) {
      code.frame.enter_scope(code.names[entity].binding);
      if (code.names[entity].has_run) code.frame.initialise(code.names[entity].has_run, code.builder.nil());
    }
    for (const NodeId each : block.children) {
      if (code.names.nodes[each].is_early && code.program[each].kind != Kind::Implement) define(code, each);
    }
  }
  implement_all(code, block);
  ValueId last;
  for (const NodeId each : block.children) last = statement(code, each, block.kind == Kind::Unit);
  return last ? last : code.builder.nil();
}

void run_test(Code& code, NodeId id) {
  code.call("@outcome",
            {code.builder.emit(Op::CallValue, {code.builder.box(code.closure(code.names.nodes[id].routine))})});
}

}  // namespace ta::check::tamago

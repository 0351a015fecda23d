#include "check/tamago/lowering/dispatch.h"

#include <algorithm>

#include "check/tamago/lowering/intrinsics.h"
#include "check/tamago/lowering/roles.h"
#include "lex/stream/fmt.h"
#include "lex/stream/text.h"

namespace ta::check::tamago {

using ast::Kind;
using ast::Node;
using ast::NodeId;
using ir::Op;
using ir::Type;
using ir::ValueId;
using ir::Values;

Dispatching dispatching_of(const Code& code, EntityId method) {
  const auto parameters_of = [&](EntityId entity) -> const std::vector<NodeId>& {
    return code.program[code.program[code.names[entity].declaration].children[0]].children;
  };
  const std::vector<NodeId>& own = parameters_of(method);
  const std::vector<NodeId>& shared = parameters_of(code.names[method].group);
  Dispatching dispatching;
  for (size_t place = 0; place < shared.size(); ++place) {
    for (size_t argument = 0; argument < own.size(); ++argument) {
      if (code.program[own[argument]].text != code.program[shared[place]].text ||
          code.program[own[argument]].text == "_")
        continue;
      dispatching.places.push_back(place);
      dispatching.arguments.push_back(argument);
    }
  }
  return dispatching;
}

EntityId method_of(const Code& code, NodeId implementation, EntityId method) {
  for (const NodeId own : code.program[implementation].children_from(2)) {
    if (code.program[own].text == code.names[method].name) return code.names.nodes[own].entity;
  }
  return code.names[method].helper;
}

void dispatch(Code& code, EntityId method) {
  const EntityId interface = code.names[method].group;
  const Dispatching dispatching = dispatching_of(code, method);
  Values values;
  for (const size_t argument : dispatching.arguments) values.push_back(code.parameter(argument));
  if (is_settled(code, interface)) {
    choose_implementation(code, interface, dispatching.places, values,
                          [&](NodeId id) { code.leave(code.apply(method_of(code, id, method), code.parameters())); });
  } else {
    const std::vector<EntityId>& methods = code.names[interface].parts;
    const ValueId index =
        code.builder.integer(std::find(methods.begin(), methods.end(), method) - methods.begin(), Type::Int);
    const ValueId found = code.call("@select", {code.value_of(interface), index, code.tuple(values)});
    code.builder.divert_if(code.builder.emit(Op::Is, {found}, ir::Kinds{ir::Kind::Closure}), [&] {
      Values operands = code.parameters();
      operands.insert(operands.begin(), found);
      code.leave(code.builder.emit(Op::CallValue, operands));
    });
  }
  fail_about(code,
             fmt::format("no implementation of {} has a method {} for {{0}}", quote(code.names[interface].name),
                         quote(code.names[method].name)),
             values.size() == 1 ? values[0] : code.tuple(values));
}

void check_requirements(Code& code, const Node& interface) {
  for (const NodeId member : interface.children_from(1)) {
    const Node& needed = code.program[member];
    if (needed.kind == Kind::Requires)
      code.call("@require", {code.boxed(needed.children[0]),
                             code.tuple(code.all_boxed(code.program[needed.children[1]].children))});
  }
  code.leave(code.builder.nil());
}

}  // namespace ta::check::tamago

#include "check/tamago/lowering/body.h"

#include "check/common/literals.h"
#include "check/tamago/lowering/blocks.h"
#include "check/tamago/lowering/conditions.h"
#include "check/tamago/lowering/data.h"
#include "check/tamago/lowering/definitions.h"
#include "check/tamago/lowering/dispatch.h"
#include "check/tamago/lowering/handlers.h"
#include "check/tamago/lowering/intrinsics.h"
#include "check/tamago/lowering/literals.h"
#include "check/tamago/lowering/loops.h"
#include "check/tamago/lowering/patterns.h"
#include "check/tamago/lowering/processes.h"
#include "check/tamago/lowering/roles.h"

namespace ta::check::tamago {

using ast::Kind;
using ast::Node;
using ast::NodeId;
using ir::BlockId;
using ir::Op;
using ir::ValueId;
using ir::Values;

namespace {

class BodyLowering final : public Code {
 public:
  using Code::Code;

  void routine(RoutineId routine, ir::FunctionId id);
  ValueId expression(NodeId id) override;

 private:
  ValueId application(NodeId id);

  NodeId node_;  // Of the routine.
  Handlers handlers_{*this};
  Loops loops_{*this, handlers_};
  std::optional<ProcessStep> process_;
};

void BodyLowering::routine(RoutineId routine, ir::FunctionId id) {
  const Body& body = names.bodies[routine];
  node_ = body.node;
  if (!context.is_direct(routine)) frame.unpack(routine, id, builder.function().parameters().front());
  for (size_t i = 0; i < body.parameters.size(); ++i) {
    if (body.parameters[i]) initialise(body.parameters[i], parameter(i));
  }
  switch (body.form) {
    case Form::File: break;  // Files are lowered within `main`, where the optimizer knows what has run.
    case Form::Expression: return leave(expression(node_));
    case Form::Application: return leave(application(node_));
    case Form::Process: return process_.emplace(*this).lower(node_);
    case Form::Cases: return handler_cases(*this, program[node_]);
    case Form::Maker: return make_tagged(*this, node_);
    case Form::Requirements: return check_requirements(*this, program[node_]);
    case Form::Dispatch: return dispatch(*this, body.entity);
  }
}

ValueId BodyLowering::expression(NodeId id) {
  const Node& node = program[id];
  const Resolution& resolution = names.nodes[id];
  at(node);
  if (node.kind == Kind::Tuple || node.kind == Kind::Object) {
    if (const ValueId value = large_literal(*this, id)) return value;
  }
  // What `call` is given is lowered first, and moves the site.
  const auto call_here = [&](std::string_view name) {
    const Values operands = all_boxed(node.children);
    at(node);
    return call(name, operands);
  };
  switch (node.kind) {
    case Kind::Nil: return builder.nil();
    case Kind::True:
    case Kind::False: return builder.boolean(node.kind == Kind::True);
    case Kind::Number: return builder.floating(ast::decimal_value(node));
    case Kind::Integer: return integer(*this, node);
    case Kind::String: return builder.string(node.text);
    case Kind::Parenthesized: return expression(node.children[0]);
    case Kind::Tuple:
      return vector_literal(builder, node.children.size(), [&](size_t i) { return expression(node.children[i]); });
    case Kind::List: return list(*this, id, {});
    case Kind::Prepend: return list(*this, node.children[0], node.children[1]);
    case Kind::Object: return record(*this, node, {});
    case Kind::Extend: return record(*this, node, node.children[0]);
    case Kind::DynamicMember: return call_here("@get-label");
    case Kind::Member:
      if (!resolution.entity) {
        if (node.text == "itself") return call_here("@itself");
        const ValueId object = boxed(node.children[0]);
        return at(node).emit(Op::MemberGet, {object}, builder.intern(node.text));
      }
      [[fallthrough]];
    case Kind::Name:
    case Kind::Hole: check_has_run(id); return value_of(resolution.entity);
    case Kind::Lambda: return closure(resolution.routine);
    case Kind::Apply:
    case Kind::Call:
    case Kind::Is: return resolution.routine ? closure(resolution.routine) : application(id);
    case Kind::Block: return sequence(*this, id);
    case Kind::If: return conditional(*this, node);
    case Kind::Match: return match(*this, node);
    case Kind::Process: return process(*this, id);
    case Kind::Yield: return process_->yield(boxed(node.children[0]));
    case Kind::YieldAll: return process_->yield_all(call_here("@delegate"));
    case Kind::Do: return make("@Computation", {builder.string("<computation>"), closure(resolution.routine)});
    case Kind::Perform: return call_here("@perform");
    case Kind::Handle: return handlers_.handle(id);
    case Kind::AssertEqual: return call_here("@assert-equal");

    case Kind::Assert: assertion(*this, node); break;
    case Kind::ToDo: builder.fail("this is still 'to-do'"); break;
    case Kind::Unreachable:
      node.children[0] ? void(call_here("@reached")) : builder.fail("this was meant to be unreachable");
      break;
    case Kind::Loop:
    case Kind::Repeat: loops_.repeat(id); break;
    case Kind::ForEach: loops_.for_each(id); break;
    case Kind::Break:
    case Kind::Continue: loops_.leave(node); break;
    case Kind::Resume: leave(expression(node.children[0])); break;
    case Kind::Return: {
      const ValueId value = boxed(node.children[0]);
      at(node);
      leave_case(*this, program[node_], value);
      break;
    }
    case Kind::Assign: {
      const ValueId value = boxed(node.children[1]);
      check_has_run(node.children[0]);
      frame.assign(names.named_by(node.children[0])->binding, value);
      break;
    }
    default: break;
  }
  return builder.nil();
}

ValueId BodyLowering::application(NodeId id) {
  const Node& node = program[id];
  if (node.kind == Kind::Is) {
    const ValueId value = boxed(node.children[0]);
    return builder.truth_of([&](BlockId yes, BlockId no) { branch_on_role(*this, node.children[1], value, yes, no); });
  }
  if (const Entity* function = names.named_by(id); function != nullptr && context.is_built_in(function->declaration) &&
                                                   (node.text == "_ and _" || node.text == "_ or _")) {
    return builder.truth_of([&](BlockId yes, BlockId no) { branch_on_logic(*this, node, yes, no); });
  }

  const NodeId callee = node.kind == Kind::Call ? node.children[0] : id;
  const Entity* known = names.named_by(callee);
  const bool is_intrinsic = known == nullptr && program[callee].kind == Kind::Name;
  const bool is_named = known != nullptr && (known->sort == Sort::Function || known->sort == Sort::Method);
  Values operands;
  if (!is_named && !is_intrinsic) operands.push_back(callee == id ? value_of(names.nodes[id].entity) : boxed(callee));
  for (const NodeId argument : node.children_from(callee == id ? 0 : 1))
    operands.push_back(is_intrinsic ? expression(argument) : boxed(argument));
  at(node);
  if (is_intrinsic) return intrinsic(*this, std::string_view(program[callee].text).substr(1), operands);
  return is_named ? apply(names.nodes[callee].entity, operands) : builder.emit(Op::CallValue, operands);
}

}  // namespace

// Each function is built apart, since the module's table grows as it names others.
bool lower_due(Context& context) {
  const bool any = !context.due.empty();
  while (!context.due.empty()) {
    const auto [id, work] = std::move(context.due.front());
    context.due.pop_front();
    ir::Function function = context.module.functions[id];
    ir::Builder builder(context.module, function);
    builder.enter(ir::Function::entry);
    builder.site = function.site;
    BodyLowering body(context, builder);
    if (const auto* routine = std::get_if<RoutineId>(&work)) {
      body.routine(*routine, id);
    } else {
      std::get<Context::Lowering>(work)(body);
    }
    context.module.functions[id] = std::move(function);
  }
  return any;
}

}  // namespace ta::check::tamago

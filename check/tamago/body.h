// Lowers one function of a Tamago program. Its parts are in several files, as listed below.
//
// The translation is direct, and leaves the kinds of values to the optimizer. Whatever can be written in Tamago is a
// call to the prelude; rt/tamago/library.h says how values are held.
#pragma once

#include <initializer_list>
#include <optional>
#include <span>

#include "check/common/coroutine.h"
#include "check/tamago/context.h"

namespace ta::check::tamago {

class BodyLowering {
 public:
  BodyLowering(Context& context, ir::Builder& builder, ir::FunctionId id)
      : context_(context),
        program_(context.program),
        names_(context.names),
        builder_(builder),
        id_(id),
        frame_(builder, context.names.bindings, context.globals) {}

  // Each of these lowers a whole function.
  void routine(RoutineId routine);
  void main();
  void make_wanted_values();

 private:
  friend class Matcher;
  using NodeId = ast::NodeId;
  using ValueId = ir::ValueId;
  using BlockId = ir::BlockId;
  using Values = ir::Values;

  struct Loop {
    NodeId node;
    BlockId head;
    BlockId exit;
    size_t handlers;  // How many were installed where it starts.
  };

  // Which of its interface's parameters a method dispatches on, and which of its own arguments those are.
  struct Dispatching {
    std::vector<size_t> places;
    std::vector<size_t> arguments;
  };

  // expressions.cc
  ir::Builder& at(const ast::Node& node);
  ValueId expression(NodeId id);
  ValueId boxed(NodeId id) { return builder_.box(expression(id)); }
  Values all_boxed(std::span<const NodeId> nodes);
  ValueId integer(const ast::Node& node);
  ValueId tuple(const Values& elements);
  ValueId list(NodeId front, NodeId tail);
  ValueId record(const ast::Node& node, NodeId base);
  ValueId tagged_record(NodeId tag, const std::vector<std::string_view>& labels, const Values& values);
  ValueId application(NodeId id);
  ValueId apply(EntityId function, const Values& arguments);
  ValueId call(std::string_view built_in, const Values& arguments) {
    return apply(context_.built_in(built_in), arguments);
  }
  ValueId test(std::string_view built_in, const Values& arguments) {
    return builder_.unbox(call(built_in, arguments), ir::Type::Bool);
  }
  ValueId make(ir::ShapeId shape, Values members);
  ValueId make(std::string_view built_in, const Values& members) {
    return make(context_.shape_of(context_.built_in(built_in)), members);
  }
  ValueId known_member(ValueId object, std::string_view key);
  ValueId has_member(ValueId object, std::string_view key);
  void set_member(ValueId object, std::string_view key, ValueId value);

  // data.cc
  ir::ShapeId plain_shape(const ast::Node& record);
  ValueId large_literal(NodeId id);

  // intrinsics.cc
  ValueId intrinsic(std::string_view name, const Values& arguments);
  void fail_about(std::string_view message, ValueId culprit);
  void explain_failure(ValueId exception, ValueId site);

  // definitions.cc
  ValueId sequence(NodeId id);
  ValueId statement(NodeId id, bool is_top_level);
  void define(NodeId id);
  ValueId make_value(EntityId id);
  void initialise(EntityId variable, ValueId value);
  void check_has_run(NodeId name);
  ValueId value_of(EntityId id);
  ValueId closure(RoutineId routine);
  ValueId plain_closure(ir::Function function, size_t arity, Context::Lowering lowering);
  ValueId parameter(size_t index) const;
  Values parameters() const;
  void leave(ValueId result);
  void make_tagged(NodeId declaration);

  // roles.cc
  std::optional<int> fixed_distance(NodeId role) const;
  bool is_settled(EntityId interface) const;
  void branch_on_role(NodeId role, ValueId value, BlockId if_true, BlockId if_false);
  void branch_on_shape(EntityId tag, ValueId value, BlockId if_true, BlockId if_false);
  void branch_on_tag(EntityId tag, ValueId value, const std::function<ValueId()>& tag_value, BlockId if_true,
                     BlockId if_false);
  ValueId role_value(EntityId id);
  ir::FunctionId interface_test(EntityId interface);
  Dispatching dispatching_of(EntityId method) const;
  EntityId method_of(NodeId implementation, EntityId method) const;
  void choose_implementation(EntityId interface, const std::vector<size_t>& places, const Values& values,
                             const std::function<void(NodeId)>& chosen);
  void dispatch(EntityId method);
  void implement_all(const ast::Node& block);
  void check_requirements(const ast::Node& interface);

  // control.cc
  bool is_built_in(NodeId id, std::string_view shape) const;
  void require(ValueId condition, BlockId otherwise);  // It goes on where the condition holds.
  void branch_on(NodeId condition, std::string_view user, BlockId if_true, BlockId if_false);
  void branch_on_logic(const ast::Node& node, BlockId if_true, BlockId if_false);
  ValueId conditional(const ast::Node& node);
  void assertion(const ast::Node& node);
  void loop_body(NodeId id, BlockId head, BlockId exit);
  void repeat(NodeId id);
  void count(NodeId id);
  void for_each(NodeId id);
  void leave_loop(const ast::Node& node);
  ValueId process(NodeId id);
  void process_step(NodeId body);
  ValueId yield(ValueId value);
  ValueId yield_all(ValueId source);
  void attempt(const std::function<void()>& body, const std::function<void(ValueId, ValueId)>& recover);
  ValueId handle(NodeId id);
  void handler_cases(const ast::Node& node);
  void leave_case(ValueId value);

  // patterns.cc
  ValueId match(const ast::Node& node);
  // `chosen` lowers a case's block. It goes on where no case matches.
  void match_cases(std::span<const NodeId> cases, ValueId subject, const Values& elements,
                   const std::function<void(NodeId)>& chosen);

  // lower.cc
  void report_tests(std::span<const NodeId> tests);
  void run_test(NodeId id);

  Context& context_;
  const ast::Program& program_;
  const Names& names_;
  ir::Builder& builder_;
  ir::FunctionId id_;
  Frame frame_;
  NodeId node_;  // Of the routine.
  std::vector<Loop> loops_;
  Values handlers_;
  std::optional<Coroutine> coroutine_;
};

}  // namespace ta::check::tamago

// Lowers the code of one Tandem node or file. Every operator, index and attribute is a call of a node in the prelude,
// so all that is spelt out here is control flow, variables and literals.
//
// control.cc has statements, conditionals and loops; expressions.cc operators, literals and variables; and calls.cc
// nodes, attributes and pipelines.
#pragma once

#include <map>
#include <span>

#include "check/ir/builder.h"
#include "check/tandem/context.h"

namespace ta::check::tandem {

class BodyLowering {
 public:
  BodyLowering(Context& context, ir::Builder& builder, BodyId body);

  // Goes on in the builder's current block, and gives the body's value in the block where it leaves the builder.
  ir::ValueId lower();

 private:
  using ValueId = ir::ValueId;

  // Two locals; or for an entry of the REPL, two globals.
  struct Variable {
    ir::Immediate value;
    ir::Immediate is_assigned;
  };

  struct Loop {
    ir::BlockId next_turn;
    ir::Join* exit;
    ValueId group;  // What a `for` goes over, which must be told when the loop is left.
  };

  const ast::Node& node(ast::NodeId id) const { return context_.program[id]; }
  ir::Builder& at(const ast::Node& node);
  std::string spelling(const ast::Node& node) const;

  // control.cc

  ValueId statements(std::span<const ast::NodeId> list);
  ValueId statement(ast::NodeId id);
  ValueId value_or_null(ast::NodeId id) { return id ? boxed(id) : builder_.nil(); }
  void leave_node(const ast::Node& statement);
  void leave_turn(const ast::Node& statement);
  void assertion(const ast::Node& statement);
  void condition(ast::NodeId id, ir::BlockId if_true, ir::BlockId if_false);
  void branch_on(ValueId value, ir::BlockId if_true, ir::BlockId if_false);
  ValueId conditional(const ast::Node& node);
  ValueId cond(const ast::Node& node);
  ValueId loop(const ast::Node& node);
  ValueId for_each(const ast::Node& node);
  void finish_loop(const ast::Node& node, ValueId group);
  void tell_open_loops(const ast::Node& node, std::string_view prelude_node, ValueId group);

  // expressions.cc

  ValueId boxed(ast::NodeId id) { return builder_.box(expression(id)); }
  ValueId expression(ast::NodeId id);
  ValueId integer(const ast::Node& literal);
  ValueId container(ast::NodeId id);
  ValueId list(const ast::Node& literal);
  ValueId set(const ast::Node& literal);
  ValueId hash(const ast::Node& literal);
  const Variable& variable(std::string_view name);
  ValueId read(const ast::Node& name);
  void assign(std::string_view name, ValueId value);
  ValueId assignment(const ast::Node& node);
  ValueId compound_assignment(const ast::Node& node);
  ValueId short_circuit(ast::Operator op, ValueId left, const std::function<ValueId()>& right);
  ValueId truth(ValueId value);
  ValueId unary(const ast::Node& node);
  ValueId binary(const ast::Node& node);
  ValueId operate(const ast::Node& node, ast::Operator op, ValueId left, ValueId right);
  void check_print_operand(const ast::Node& operation);

  // calls.cc

  BodyId node_named_by(ast::NodeId id) const { return context_.nodes.named_by(id, body_); }
  void check_path(ast::NodeId id) const;
  ValueId call(ast::NodeId callee, std::span<const ast::NodeId> arguments);
  ValueId call_node(const ast::Node& name, BodyId callee, ir::Values arguments);
  ValueId call_attribute(const ast::Node& name, BodyId attribute, ValueId value,
                         std::span<const ast::NodeId> arguments);
  void report_unknown_attribute(const ast::Node& name);
  ValueId call_prelude(const ast::Node& node, std::string_view name, ir::Values arguments);
  ValueId unknown(ast::NodeId name, std::span<const ast::NodeId> arguments);
  ValueId pipe(const ast::Node& node);
  ir::Values boxed(std::span<const ast::NodeId> ids);
  bool check_count(const ast::Node& name, const Arity& arity, size_t count, BodyId callee);

  Context& context_;
  ir::Builder& builder_;
  BodyId body_;
  bool in_prelude_;
  ir::Join result_;
  std::map<std::string_view, Variable> variables_;
  std::vector<Loop> loops_;
};

}  // namespace ta::check::tandem

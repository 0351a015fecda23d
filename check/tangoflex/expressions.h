// The types of TangoFlex's expressions. Nothing converts by itself; but an expression of literals alone has no type
// until its context gives it one.
#pragma once

#include "check/tangoflex/context.h"

namespace ta::check::tangoflex {

class ExpressionChecker {
 public:
  explicit ExpressionChecker(Context& context);

  // One of exactly that type. `role` names it in a message, as in "the first argument of 'f'".
  Expression of_type(ast::NodeId id, Type wanted, std::string_view role);
  // An integer, as a bool.
  Expression condition(ast::NodeId id, std::string_view role);
  // One of any type, `void` too.
  Expression discarded(ast::NodeId id);

  // The literal, if the node is one with a minus before it.
  ast::NodeId negated_literal(ast::NodeId id) const;
  bool has_literals_only(ast::NodeId id) const { return literals_only_[id]; }

 private:
  struct Typed {
    Expression expression = {};
    Type type = {};
  };

  // What a name or an indexing stands for, as something to read, assign or take the address of.
  struct Place {
    Type type = {};
    std::optional<Variable> variable = {};
    Expression address = {};
    bool is_in_string = false;
  };

  const ast::Node& node(ast::NodeId id) const { return context_.source[id]; }
  std::string text_of(ast::NodeId id) const;
  std::string operator_of(const ast::Node& operation) const;
  Typed error(Span span, std::string text);
  void suggest_cast(Diagnostic& error, ast::NodeId id, Type wanted);

  // `context` is the type that literals take, if it is an integer type.
  Typed check(ast::NodeId id, Type context);
  Typed value(ast::NodeId id, Type context = {});
  Typed integer(ast::NodeId id, std::string_view role, Type context = {});

  bool literal_fits(ast::NodeId literal, bool negated, ir::Type type) const;
  bool literals_fit(ast::NodeId id, ir::Type type) const;
  Type default_type(std::initializer_list<ast::NodeId> ids) const;
  Typed literal(ast::NodeId id, Type type);

  const Meaning* look_up(const ast::Node& name);
  Place place(ast::NodeId id);
  Typed read(const ast::Node& node, Place from);
  Typed address(const ast::Node& node);
  Typed assignment(const ast::Node& node);
  Typed cast(const ast::Node& node);
  Typed call(const ast::Node& node);
  Typed print(const ast::Node& node);

  Typed unary(const ast::Node& node, Type context);
  Typed binary(const ast::Node& node, Type context);
  Typed logical(const ast::Node& node);
  Typed pointer_arithmetic(const ast::Node& node, Typed left, Typed right);
  Typed mismatch(const ast::Node& node, const Typed& left, const Typed& right);

  Context& context_;
  IdVector<ast::NodeId, bool> literals_only_;
};

}  // namespace ta::check::tangoflex

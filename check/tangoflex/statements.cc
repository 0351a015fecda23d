#include "check/tangoflex/statements.h"

#include "check/tangoflex/for_loop.h"

namespace ta::check::tangoflex {
namespace {

using ast::Kind;
using ast::Node;
using ast::NodeId;

class BodyChecker {
 public:
  BodyChecker(Context& context, ExpressionChecker& expressions, const Node& declaration, const Callable& callable)
      : context_(context),
        expressions_(expressions),
        declaration_(declaration),
        callable_(callable),
        function_(context.program.module.functions[std::get<ir::FunctionId>(callable.code)]) {}

  Statements check() {
    context_.scopes.open();
    const std::vector<NodeId>& parameters = node(declaration_.children[0]).children;
    for (size_t i = 0; i < parameters.size(); ++i) declare(node(parameters[i]), callable_.parameters[i]);
    Statements body = contents_of(declaration_.children[2]);
    context_.scopes.close();

    if (!callable_.result.is_void() && can_complete(body)) {
      const Span block = node(declaration_.children[2]).span;
      context_.diagnostics
          .error(declaration_.anchor,
                 fmt::format("{} can reach its end without returning a value", quote(declaration_.text)))
          .note({block.source, block.end - 1, block.end}, "add a 'return' before here");
    }
    return body;
  }

 private:
  const Node& node(NodeId id) const { return context_.source[id]; }

  ir::LocalId declare(const Node& name, Type type) {
    const ir::LocalId local = function_.locals.add({type.machine(), context_.program.module.strings.intern(name.text)});
    context_.scopes.declare_once(name, Variable{type, local}, context_.diagnostics);
    return local;
  }

  // A block's statements, in the scope that is open.
  Statements contents_of(NodeId block) {
    Statements statements;
    for (const NodeId id : node(block).children) add(id, statements);
    return statements;
  }

  Statements nested(NodeId id) {
    Statements statements;
    if (id) add(id, statements);
    return statements;
  }

  void add(NodeId id, Statements& statements) {
    const Node& statement = node(id);
    const std::vector<NodeId>& parts = statement.children;
    const Span site = statement.anchor;
    switch (statement.kind) {
      case Kind::Block:
        context_.scopes.open();
        for (const NodeId inner : parts) add(inner, statements);
        return context_.scopes.close();
      case Kind::Variable: {
        const Type type = context_.type_of(parts[0]);
        Expression value = expressions_.of_type(parts[1], type, "the initial value of " + quote(statement.text));
        return statements.push_back(assignment(declare(statement, type), std::move(value)));
      }
      case Kind::If:
        return statements.push_back({Statement::Kind::If, site, expressions_.condition(parts[0], "a condition"),
                                     nested(parts[1]), nested(parts[2])});
      case Kind::While:
        ++loop_depth_;
        statements.push_back(
            {Statement::Kind::While, site, expressions_.condition(parts[0], "a condition"), nested(parts[1])});
        --loop_depth_;
        return;
      case Kind::RangeFor: return add_for(statement, statements);
      case Kind::Break:
      case Kind::Continue: {
        const bool breaks = statement.kind == Kind::Break;
        if (loop_depth_ == 0)
          context_.diagnostics.error(site, fmt::format("'{}' is outside a loop", breaks ? "break" : "continue"));
        return statements.push_back({breaks ? Statement::Kind::Break : Statement::Kind::Continue, site});
      }
      case Kind::Return: return statements.push_back({Statement::Kind::Return, site, returned(statement)});
      default: return statements.push_back({Statement::Kind::Evaluate, site, expressions_.discarded(parts[0])});
    }
  }

  std::optional<Expression> returned(const Node& statement) {
    const NodeId value = statement.children[0];
    const std::string name = quote(declaration_.text);
    if (value && !callable_.result.is_void())
      return expressions_.of_type(value, callable_.result, "what " + name + " returns");
    if (value) {
      context_.diagnostics.error(node(value).span,
                                 fmt::format("{} cannot return a value, since its result is 'void'", name));
    } else if (!callable_.result.is_void()) {
      context_.diagnostics.error(
          statement.anchor, fmt::format("{} must return a value of type {}", name, quote(spell(callable_.result))));
    }
    return std::nullopt;
  }

  void add_for(const Node& statement, Statements& statements) {
    Type type = context_.type_of(statement.children[0]);
    if (!type.is_integer() && !type.is_unknown()) {
      context_.diagnostics.error(
          node(statement.children[0]).span,
          fmt::format("the variable of a 'for' must be an integer, not of type {}", quote(spell(type))));
      type = {};
    }
    ForLoop loop{.site = statement.anchor,
                 .variable = {},
                 .start = expressions_.of_type(statement.children[1], type, "the start of this loop"),
                 .end = expressions_.of_type(statement.children[2], type, "the end of this loop"),
                 .step = {ir::Op::Integer, type.base, statement.anchor, int64_t{1}}};
    if (const NodeId step = statement.children[3]) {
      const NodeId taken_off = info_of(type.base).is_signed ? NodeId::none() : expressions_.negated_literal(step);
      loop.negated = static_cast<bool>(taken_off);
      loop.step = expressions_.of_type(taken_off ? taken_off : step, type, "the step of this loop");
      if (expressions_.has_literals_only(step) && constant_value(loop.step) == 0) {
        context_.diagnostics.error(node(step).span, "the step of a 'for' loop cannot be zero");
      }
    }

    context_.scopes.open();
    ++loop_depth_;
    loop.variable = declare(statement, type);
    loop.body = contents_of(statement.children[4]);
    --loop_depth_;
    context_.scopes.close();
    if (!context_.diagnostics.has_errors())
      expand(std::move(loop), function_, context_.program.module.strings, statements);
  }

  Context& context_;
  ExpressionChecker& expressions_;
  const Node& declaration_;
  const Callable& callable_;
  ir::Function& function_;
  int loop_depth_ = 0;
};

}  // namespace

Statements check_body(Context& context, ExpressionChecker& expressions, const Node& declaration,
                      const Callable& callable) {
  return BodyChecker(context, expressions, declaration, callable).check();
}

}  // namespace ta::check::tangoflex

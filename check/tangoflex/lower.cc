#include "check/tangoflex/lower.h"

#include <utility>

#include "check/ir/builder.h"

namespace ta::check::tangoflex {
namespace {

using ir::BlockId;
using ir::Op;
using ir::ValueId;
using Kind = Statement::Kind;

class FunctionLowering {
 public:
  FunctionLowering(ir::Module& module, ir::Function& function) : builder_(module, function) {}

  void lower(const Statements& body) {
    const ir::Function& function = builder_.function();
    builder_.site = function.site;
    builder_.enter(ir::Function::entry);
    for (size_t i = 0; i < function.parameters().size(); ++i)
      builder_.emit(Op::LocalSet, {function.parameters()[i]}, ir::LocalId(i));
    statements(body);
    if (builder_.is_open()) builder_.emit(function.result == ir::Type::Void ? Op::Return : Op::Unreachable);
  }

 private:
  struct Loop {
    BlockId next_turn;
    BlockId after;
  };

  void statements(const Statements& list) {
    for (const Statement& each : list) statement(each);
  }

  void statement(const Statement& statement) {
    builder_.site = statement.site;
    switch (statement.kind) {
      case Kind::Evaluate: value(*statement.value); return;
      case Kind::If: return if_statement(statement);
      case Kind::While: return while_statement(statement);
      case Kind::Break: return builder_.jump(loop_.after);
      case Kind::Continue: return builder_.jump(loop_.next_turn);
      case Kind::Return:
        builder_.emit(Op::Return, statement.value ? ir::Values{value(*statement.value)} : ir::Values());
    }
  }

  void if_statement(const Statement& statement) {
    const BlockId then = builder_.add_block();
    const BlockId otherwise = builder_.add_block();
    const BlockId after = builder_.add_block();
    condition(*statement.value, then, otherwise);
    for (const BlockId arm : {then, otherwise}) {
      builder_.enter(arm);
      statements(arm == then ? statement.body : statement.rest);
      builder_.jump(after);
    }
    builder_.enter(after);
  }

  void while_statement(const Statement& statement) {
    const BlockId head = builder_.add_block();
    const BlockId turn = builder_.add_block();
    const Loop outer = std::exchange(loop_, {builder_.add_block(), builder_.add_block()});
    builder_.jump(head);
    builder_.enter(head);
    condition(*statement.value, turn, loop_.after);
    builder_.enter(turn);
    statements(statement.body);
    builder_.jump(loop_.next_turn);
    builder_.enter(loop_.next_turn);
    statements(statement.rest);
    builder_.jump(head);
    builder_.enter(std::exchange(loop_, outer).after);
  }

  void condition(const Expression& expression, BlockId if_true, BlockId if_false) {
    const std::vector<Expression>& operands = expression.operands;
    if (expression.op == Op::Not) return condition(operands[0], if_false, if_true);
    if (expression.op == Op::Integer)
      return builder_.jump(std::get<int64_t>(expression.immediate) != 0 ? if_true : if_false);
    if (expression.op != Op::Branch) return builder_.branch(value(expression), if_true, if_false);
    const BlockId arms[] = {builder_.add_block(), builder_.add_block()};
    condition(operands[0], arms[0], arms[1]);
    for (const size_t arm : {0, 1}) {
      builder_.enter(arms[arm]);
      condition(operands[1 + arm], if_true, if_false);
    }
  }

  ValueId value(const Expression& expression) {
    if (expression.op == Op::Branch) {
      return builder_.truth_of([&](BlockId if_true, BlockId if_false) { condition(expression, if_true, if_false); });
    }
    ir::Values operands;
    for (const Expression& operand : expression.operands) operands.push_back(value(operand));
    builder_.site = expression.site;
    if (expression.op == Op::LocalSet || expression.op == Op::GlobalSet || expression.op == Op::Store) {
      builder_.emit(expression.op, operands, expression.immediate);
      return operands.back();
    }
    if (expression.op == Op::Divide || expression.op == Op::Remainder) {
      const ValueId is_zero = builder_.emit(Op::Equal, {operands[1], builder_.integer(0, expression.type)});
      builder_.divert_if(is_zero, [&] { builder_.fail("division by zero"); });
    }
    return builder_.emit_as(expression.type, expression.op, std::move(operands), expression.immediate);
  }

  ir::Builder builder_;
  Loop loop_;
};

}  // namespace

ir::Module lower(Program program) {
  for (const ir::FunctionId id : program.bodies.ids()) {
    FunctionLowering(program.module, program.module.functions[id]).lower(program.bodies[id]);
  }
  return std::move(program.module);
}

}  // namespace ta::check::tangoflex

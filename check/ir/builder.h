// Appends instructions to a function, working out the types of their results from the table of ops.
#pragma once

#include <functional>
#include <optional>
#include <string_view>
#include <vector>

#include "check/ir/module.h"

namespace ta::ir {

class Builder {
 public:
  // `function` need not be in `module` yet, but must not move.
  Builder(Module& module, Function& function) : module_(module), function_(function) {}

  Module& module() const { return module_; }
  Function& function() const { return function_; }
  Type type_of(ValueId value) const { return function_.type_of(value); }

  // The position of the instructions that follow.
  Span site;
  InliningId inlining;
  // The handler of the blocks that are entered from now on.
  std::optional<Edge> handler;

  BlockId add_block() { return function_.blocks.add({}); }
  ValueId add_parameter(BlockId block, Type type, StringId name = {});
  LocalId add_local(Type type, std::string_view name = {});

  // Goes on at the end of `block`.
  void enter(BlockId block);
  BlockId current_block() const { return current_; }

  // Whether the current block lacks a terminator. What is added after one goes to a new block that nothing reaches.
  bool is_open() const { return static_cast<bool>(current_); }

  // The result is none if the op gives nothing.
  ValueId emit(Op op, Values operands = {}, Immediate immediate = {});
  // For an op that leaves a choice of result.
  ValueId emit_as(Type result, Op op, Values operands, Immediate immediate = {});
  // Marks the last instruction proven, and passes its result on.
  ValueId proven(ValueId result);
  void append(Instruction instruction);

  // The instruction that gives a value, if this builder appended it. Good until the next one is appended.
  const Instruction* definition(ValueId value) const;

  ValueId integer(int64_t number, Type type = Type::I64) { return emit_as(type, Op::Integer, {}, wrap(number, type)); }
  ValueId boolean(bool truth) { return integer(truth ? 1 : 0, Type::Bool); }
  ValueId floating(double number) { return emit(Op::Float, {}, number); }
  ValueId string(std::string_view text) { return emit(Op::String, {}, intern(text)); }
  ValueId nil() { return emit(Op::Nil); }
  // What a variable of the type holds before it is set.
  ValueId initial_value(Type type);

  // These three leave alone a value that has the wanted type already.
  ValueId box(ValueId value);
  ValueId unbox(ValueId value, Type type);
  ValueId convert(ValueId value, Type type);

  // The value as a `type`. It fails with the message, whose {} stands for the value, if that is of another kind.
  ValueId expect(ValueId value, Type type, std::string_view message);

  // Ends the block with a run-time failure.
  void fail(FailureKind kind, std::string_view message) { emit(Op::Fail, {}, Complaint{kind, intern(message)}); }
  void fail(std::string_view message) { fail(FailureKind::Other, message); }

  // Does nothing if the current block has ended.
  void jump(BlockId target, Values arguments = {});
  void branch(ValueId condition, BlockId if_true, BlockId if_false);

  // Builds `if_true` where the condition holds, which must end its block, and goes on where it does not.
  void divert_if(ValueId condition, const std::function<void()>& if_true);

  // A bool that says which of two blocks `decide` goes to.
  ValueId truth_of(const std::function<void(BlockId if_true, BlockId if_false)>& decide);

  StringId intern(std::string_view text) { return module_.strings.intern(text); }

 private:
  struct Place {
    BlockId block;
    size_t index = 0;
  };

  Module& module_;
  Function& function_;
  BlockId current_;
  IdVector<ValueId, Place> places_;
};

// A place where the branches of some code meet, each with a value.
class Join {
 public:
  // With Type::Void they bring none.
  Join(Builder& builder, Type type);

  // Does nothing if the current block has ended.
  void arrive(ValueId value = {});
  ValueId enter();

 private:
  Builder& builder_;
  BlockId block_;
  ValueId value_;
};

}  // namespace ta::ir

#include "check/ir/builder.h"

#include <cassert>
#include <utility>

namespace ta::ir {

ValueId Builder::add_parameter(BlockId block, Type type, StringId name) {
  const ValueId parameter = function_.values.add({type, name});
  function_.blocks[block].parameters.push_back(parameter);
  return parameter;
}

LocalId Builder::add_local(Type type, std::string_view name) {
  return function_.locals.add({type, name.empty() ? StringId::none() : intern(name)});
}

void Builder::enter(BlockId block) {
  current_ = block;
  function_.blocks[block].handler = handler;
}

ValueId Builder::emit(Op op, Values operands, Immediate immediate) {
  const TypeRule& rule = info_of(op).result;
  Type result = Type::Void;
  if (rule.form == TypeRule::Form::Declared) {
    result = declared_signature(module_, function_, {.op = op, .immediate = immediate}).result;
  } else if (rule.form == TypeRule::Form::Same) {
    result = type_of(operands.front());
  } else {
    assert(rule.types.size() == 1);
    result = *rule.types.begin();
  }
  return emit_as(result, op, std::move(operands), immediate);
}

ValueId Builder::emit_as(Type result, Op op, Values operands, Immediate immediate) {
  const ValueId value = result == Type::Void ? ValueId::none() : function_.values.add({result});
  append({.op = op,
          .result = value,
          .site = site,
          .inlining = inlining,
          .immediate = immediate,
          .operands = std::move(operands)});
  return value;
}

ValueId Builder::proven(ValueId result) {
  function_.blocks[current_].terminator().proven = true;
  return result;
}

void Builder::append(Instruction instruction) {
  if (!is_open()) enter(add_block());
  const bool ends_block = is_terminator(instruction.op);
  if (instruction.result) {
    places_.resize(function_.values.size());
    places_[instruction.result] = {current_, function_.blocks[current_].instructions.size()};
  }
  function_.blocks[current_].instructions.push_back(std::move(instruction));
  if (ends_block) current_ = BlockId::none();
}

const Instruction* Builder::definition(ValueId value) const {
  if (!places_.contains(value) || !places_[value].block) return nullptr;
  return &function_.blocks[places_[value].block].instructions[places_[value].index];
}

ValueId Builder::initial_value(Type type) {
  if (type == Type::F64) return floating(0);
  if (whole_types.has(type)) return integer(0, type);
  return unbox(nil(), type);
}

ValueId Builder::box(ValueId value) { return type_of(value) == Type::Any ? value : emit(Op::Box, {value}); }

ValueId Builder::unbox(ValueId value, Type type) {
  if (type == Type::Any) return box(value);
  return type_of(value) == type ? value : emit_as(type, Op::Unbox, {box(value)});
}

ValueId Builder::convert(ValueId value, Type type) {
  return type_of(value) == type ? value : emit_as(type, Op::Convert, {value});
}

ValueId Builder::expect(ValueId value, Type type, std::string_view message) {
  if (type_of(value) == type) return value;
  if (type == Type::Any) return box(value);
  return unbox(emit(Op::Require, {box(value)}, Check{info_of(type).kinds, intern(message)}), type);
}

void Builder::jump(BlockId target, Values arguments) {
  if (is_open()) append({.op = Op::Jump, .site = site, .edges = {{target, std::move(arguments)}}});
}

void Builder::branch(ValueId condition, BlockId if_true, BlockId if_false) {
  append({.op = Op::Branch, .site = site, .operands = {condition}, .edges = {{if_true}, {if_false}}});
}

void Builder::divert_if(ValueId condition, const std::function<void()>& if_true) {
  const BlockId diverted = add_block();
  const BlockId onward = add_block();
  branch(condition, diverted, onward);
  enter(diverted);
  if_true();
  enter(onward);
}

ValueId Builder::truth_of(const std::function<void(BlockId, BlockId)>& decide) {
  const BlockId if_true = add_block();
  const BlockId if_false = add_block();
  Join join(*this, Type::Bool);
  decide(if_true, if_false);
  for (const BlockId outcome : {if_true, if_false}) {
    enter(outcome);
    join.arrive(boolean(outcome == if_true));
  }
  return join.enter();
}

Join::Join(Builder& builder, Type type) : builder_(builder), block_(builder.add_block()) {
  if (type != Type::Void) value_ = builder.add_parameter(block_, type);
}

void Join::arrive(ValueId value) { builder_.jump(block_, value_ ? Values{value} : Values()); }

ValueId Join::enter() {
  builder_.enter(block_);
  return value_;
}

}  // namespace ta::ir

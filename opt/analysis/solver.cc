#include "opt/analysis/solver.h"

#include <algorithm>

#include "opt/edit/rewriter.h"

namespace ta::opt {

using namespace ir;

Solver::Solver(const Module& module, Facts& facts)
    : module_(module),
      facts_(facts),
      heap_(facts.heap),
      timeline_(module),
      routines_(module.functions.size()),
      thrown_(heap_.add_places(1)) {
  for (const FunctionId id : module.functions.ids()) {
    const Function& function = module.functions[id];
    routines_[id].definitions = find_definitions(function);
    for (const BlockId block : function.blocks.ids()) {
      routines_[id].first_steps.add(steps_.next_id());
      const std::vector<Instruction>& instructions = function.blocks[block].instructions;
      for (size_t i = 0; i < instructions.size(); ++i)
        steps_.add({&instructions[i], id, timeline_.moment_of(id, block, i)});
      if (const std::optional<Edge>& handler = function.blocks[block].handler) {
        steps_[routines_[id].first_steps[block]].handler = &*handler;
      }
    }
  }
  for (const ObjectId id : heap_.object_ids()) {
    if (heap_[id].function) routines_[heap_[id].function].closures.push_back(id);
  }
}

void Solver::solve() {
  heap_.wake = [&](ReaderId step) { enqueue(step); };
  heap_.on_closure_escape = [&](ObjectId closure) { escaped_closures_.push_back(closure); };
  if (has_foreign_code(module_)) {
    first_untracked_call_ = timeline_.after_setup();
    leak_prototypes();
  }
  if (module_.setup) enter(module_.setup, {}, 0);
  if (module_.main) enter(module_.main, {}, timeline_.after_setup());
  for (const Export& each : module_.exports) {
    const Function& exported = module_.functions[each.function];
    std::vector<Fact> arguments;
    for (const ValueId parameter : exported.parameters())
      arguments.push_back(Fact::of_type(exported.type_of(parameter)));
    // C may call back into the module while its setup is still running.
    enter(each.function, arguments, 0);
  }
  for (const Global& global : module_.globals) {
    if (const auto* pointee = std::get_if<GlobalId>(&global.initial))
      expose(facts_.place_of(*pointee), module_.globals[*pointee].type);
  }

  // The runtime's own calls are few, so they are simply made again whenever all else has settled.
  do {
    while (has_work()) evaluate(next_step());
    heap_.read_for(ReaderId::none());
    const Fact message = Fact::of_type(Type::String);
    const FunctionId maker = module_.make_classed_exception ? module_.make_classed_exception : module_.make_exception;
    if (maker)
      enter(maker, std::vector(module_.functions[maker].parameters().size(), message), timeline_.after_setup());
    heap_.write(thrown_, maker ? Fact(facts_.result_of(maker)) : message);
    if (const Fact thrown = heap_.peek(thrown_); module_.explain_exception && !thrown.never()) {
      enter(module_.explain_exception, {&thrown, 1}, timeline_.after_setup());
    }
    while (first_untracked_call_ != no_moment && entered_closures_ < escaped_closures_.size()) {
      enter_from_outside(escaped_closures_[entered_closures_++]);
    }
  } while (has_work());

  // Passes go on asking the heap, which must then disturb nothing here.
  heap_.is_solved = true;
  heap_.wake = [](ReaderId) {};
  heap_.on_closure_escape = [](ObjectId) {};
}

void Solver::enqueue(ReaderId id) {
  constexpr size_t many_objects = 24;
  Step& step = steps_[id];
  if (std::exchange(step.is_queued, true)) return;
  bool is_costly = false;
  for_each_input(*step.instruction, [&](ValueId value) {
    is_costly = is_costly || heap_.objects(facts_.of(step.function, value)).size() > many_objects;
  });
  (is_costly ? costly_queue_ : queue_).push_back(id);
}

ReaderId Solver::next_step() {
  std::deque<ReaderId>& queue = queue_.empty() ? costly_queue_ : queue_;
  const ReaderId step = queue.front();
  queue.pop_front();
  return step;
}

void Solver::reach(ReaderId id) {
  Step& step = steps_[id];
  if (std::exchange(step.is_reached, true)) return;
  for_each_input(*step.instruction,
                 [&](ValueId value) { heap_.add_reader(facts_.place_of(step.function, value), id); });
  const Op op = step.instruction->op;
  if (op == Op::GlobalGet || op == Op::Call || op == Op::CallValue || op == Op::CallPrimitive) {
    routines_[step.function].timed_steps.push_back(id);
  }
  enqueue(id);
}

void Solver::take_edge(const Edge& edge) {
  const Values& parameters = function().blocks[edge.target].parameters;
  for (size_t i = 0; i < parameters.size(); ++i) {
    heap_.write(facts_.place_of(function_, parameters[i]), fact(edge.arguments[i]));
  }
  reach(routines_[function_].first_steps[edge.target]);
}

void Solver::enter(FunctionId id, std::span<const Fact> arguments, Moment moment) {
  const Function& callee = module_.functions[id];
  for (size_t i = 0; i < arguments.size(); ++i) heap_.write(facts_.place_of(id, callee.parameters()[i]), arguments[i]);
  if (!std::exchange(facts_.functions_[id].is_reached, true)) {
    for (const LocalId local : callee.locals.ids())
      heap_.write(place_of(id, local), initial_value(callee.locals[local].type));
    reach(routines_[id].first_steps[Function::entry]);
  }
  if (moment < routines_[id].earliest) {
    routines_[id].earliest = moment;
    for (const ReaderId step : routines_[id].timed_steps) enqueue(step);
  }
}

void Solver::enter_from_outside(ObjectId closure) {
  const FunctionId id = heap_[closure].function;
  std::vector<Fact> arguments(module_.functions[id].parameters().size(), anything);
  arguments[0] = heap_.fact_of({Kind::Closure, closure});
  heap_.leak(facts_.functions_[id].result);
  enter(id, arguments, first_untracked_call_);
}

void Solver::note_untracked_call() {
  if (now() >= first_untracked_call_) return;
  first_untracked_call_ = now();
  entered_closures_ = 0;
}

Moment Solver::now() const {
  const Moment own = steps_[heap_.reader()].moment;
  return own != no_moment ? own : routines_[function_].earliest;
}

void Solver::evaluate(ReaderId id) {
  steps_[id].is_queued = false;
  heap_.read_for(id);
  function_ = steps_[id].function;
  const Instruction& instruction = *steps_[id].instruction;
  if (const Edge* handler = steps_[id].handler) {
    for (const ValueId argument : handler->arguments) heap_.read(facts_.place_of(function_, argument));
    take_edge(*handler);
  }
  if (is_terminator(instruction.op)) return follow_terminator(instruction);

  const Fact result = transfer(instruction);
  if (result.never()) return;
  if (instruction.result) heap_.define(facts_.place_of(function_, instruction.result), result);
  reach(ReaderId(id.index + 1));
}

void Solver::follow_terminator(const Instruction& terminator) {
  switch (terminator.op) {
    case Op::Jump: return take_edge(terminator.edges[0]);
    case Op::Branch:
      if (operand(terminator, 0).range.holds(1)) take_edge(terminator.edges[0]);
      if (operand(terminator, 0).range.holds(0)) take_edge(terminator.edges[1]);
      return;
    case Op::Return:
      return heap_.write(facts_.functions_[function_].result,
                         terminator.operands.empty() ? completes : operand(terminator, 0));
    case Op::ThrowAt:
    case Op::Throw: return heap_.write(thrown_, operand(terminator, 0));
    default: return;
  }
}

std::vector<Fact> Solver::operands(const Instruction& instruction) const {
  std::vector<Fact> all;
  all.reserve(instruction.operands.size());
  for (const ValueId value : instruction.operands) all.push_back(fact(value));
  return all;
}

Fact Solver::call(const Instruction& instruction) {
  const FunctionId callee = instruction.get<FunctionId>();
  enter(callee, operands(instruction), now());
  return heap_.read(facts_.functions_[callee].result);
}

Fact Solver::call_closure(ObjectId closure, std::vector<Fact> operands) {
  const FunctionId callee = heap_[closure].function;
  if (!callee || !takes_arguments(module_.functions[callee], operands.size() - 1)) return {};
  operands[0] = heap_.fact_of({Kind::Closure, closure});
  operands.resize(module_.functions[callee].parameters().size(), Fact::of_kinds({Kind::Nil}));
  enter(callee, operands, now());
  return heap_.read(facts_.functions_[callee].result);
}

Fact Solver::call_value(const Instruction& instruction) {
  std::vector<Fact> all = operands(instruction);
  const Fact callee = all[0];
  if (callee.untracked) {
    note_untracked_call();
    for (const Fact& argument : all) heap_.escape(argument);
    return anything;
  }

  Fact result;
  const StringId key = facts_.method_key(function_, instruction);
  if (!key || all[1].untracked) {
    for (const ObjectId closure : heap_.objects(callee)) result = heap_.unite(result, call_closure(closure, all));
    return result;
  }
  std::map<ObjectId, Fact> receivers;
  for (const Alternative& alternative : heap_.alternatives(all[1])) {
    const Fact receiver = heap_.fact_of(alternative);
    const Fact method = heap_.look_up(receiver, key).member;
    for (const ObjectId closure : heap_.objects(method)) receivers[closure] = heap_.unite(receivers[closure], receiver);
  }
  for (const auto& [closure, receiver] : receivers) {
    all[1] = receiver;
    result = heap_.unite(result, call_closure(closure, all));
  }
  return result;
}

Fact Solver::call_primitive(const Instruction& instruction) {
  const Primitive& primitive = module_.primitives[instruction.get<PrimitiveId>()];
  if (primitive.effects.has(Effect::Calls)) {
    note_untracked_call();
    for (const Fact& argument : operands(instruction)) heap_.escape(argument);
  }
  if (primitive.effects.has(Effect::Inspects) && primitive.effects.has(Effect::Writes)) {
    for (const Fact& argument : operands(instruction)) shuffle(heap_.only(argument, {Kind::Vector}));
  }
  if (primitive.effects.has(Effect::Stops)) return {};
  if (primitive.result == Type::Void) return completes;
  const Fact given = primitive.gives.empty() ? anything : Fact::of_kinds(primitive.gives);
  if (primitive.result == Type::Any) return given;
  const ObjectId made = facts_.object_of(function_, instruction.result);
  if (!made) return Fact::of_type(primitive.result);
  return fill(made, given);
}

Fact Solver::read_global(GlobalId global) {
  const PlaceId place = facts_.place_of(global);
  if (!timeline_.is_set_by(global, now())) heap_.write(place, initial_value(module_.globals[global]));
  return heap_.read(place);
}

}  // namespace ta::opt

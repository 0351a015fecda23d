// Runs inference to its fixed point. solver.cc follows control and calls; transfer.cc and containers.cc say what
// each other op gives.
//
// An instruction is evaluated once all before it have been seen to complete, and again whenever a place that it has
// read grows.
#pragma once

#include <deque>
#include <span>

#include "opt/analysis/inference.h"
#include "opt/analysis/timeline.h"

namespace ta::opt {

class Solver {
 public:
  Solver(const ir::Module& module, Facts& facts);

  void solve();

 private:
  // An instruction, as a reader of places.
  struct Step {
    const ir::Instruction* instruction;
    ir::FunctionId function;
    Moment moment;                      // If it has one of its own; otherwise it has its function's.
    const ir::Edge* handler = nullptr;  // Its block's, if it is the first there.
    bool is_reached = false;
    bool is_queued = false;
  };

  struct Routine {
    IdVector<ir::BlockId, ReaderId> first_steps;
    IdVector<ir::ValueId, const ir::Instruction*> definitions;
    Moment earliest = no_moment;
    std::vector<ReaderId> timed_steps;  // Those that depend on `earliest`.
    std::vector<ObjectId> closures;
  };

  // solver.cc

  void enqueue(ReaderId step);
  bool has_work() const { return !queue_.empty() || !costly_queue_.empty(); }
  ReaderId next_step();
  void reach(ReaderId step);
  void take_edge(const ir::Edge& edge);
  void enter(ir::FunctionId function, std::span<const Fact> arguments, Moment moment);
  void enter_from_outside(ObjectId closure);
  void note_untracked_call();
  void evaluate(ReaderId step);
  void follow_terminator(const ir::Instruction& terminator);
  Fact call(const ir::Instruction& instruction);
  Fact call_value(const ir::Instruction& instruction);
  Fact call_closure(ObjectId closure, std::vector<Fact> operands);
  Fact call_primitive(const ir::Instruction& instruction);
  Fact read_global(ir::GlobalId global);
  Moment now() const;

  // transfer.cc

  // For an instruction that gives nothing, any fact but `never` says that it can complete.
  Fact transfer(const ir::Instruction& instruction);
  Fact arithmetic(const ir::Instruction& instruction);
  Fact equality(const Fact& left, const Fact& right) const;
  Fact refined(const ir::Instruction& refine);
  Fact made_by(const ir::Instruction& test, const Fact& object, bool outcome);
  Fact allocate(const ir::Instruction& instruction);

  Fact read_capture(const Fact& closure, ir::Capture capture);
  Fact read_slot(const Fact& record, ir::StringId key);
  Fact write_member(const Fact& object, ir::StringId key, const Fact& value);
  Fact read_link(const Fact& object);
  Fact extend(const ir::Instruction& instruction);
  Fact having(const Fact& value, ir::StringId key, bool outcome);
  void leak_prototypes();
  static Fact initial_value(ir::Type type);
  static Fact initial_value(const ir::Global& global);
  // For a variable that may be written through a pointer.
  Fact expose(PlaceId variable, ir::Type type);

  // containers.cc

  Fact read_contents(const Fact& container, size_t part = AllValues);
  Fact write_contents(const Fact& container, const Fact& value, size_t part = AllValues);
  Fact on_vector(const ir::Instruction& instruction);
  Fact length_of(const Fact& vector);
  Fact read_element(const Fact& vector, const Fact& index);
  void write_element(const Fact& vector, const Fact& index, const Fact& value);
  void shuffle(const Fact& vector);
  // Makes a new vector one of any length.
  Fact fill(ObjectId vector, const Fact& elements);
  Fact on_table(const ir::Instruction& instruction);
  Fact read_entry(const Fact& table, ir::StringId key);
  Fact write_entry(const Fact& table, ir::StringId constant_key, const Fact& key, const Fact& value);

  const ir::Function& function() const { return module_.functions[function_]; }
  Fact fact(ir::ValueId value) const { return heap_.visit(facts_.of(function_, value)); }
  Fact operand(const ir::Instruction& instruction, size_t index) const { return fact(instruction.operands[index]); }
  std::vector<Fact> operands(const ir::Instruction& instruction) const;
  PlaceId place_of(ir::FunctionId function, ir::LocalId local) const {
    return PlaceId(facts_.functions_[function].locals.index + local.index);
  }

  static inline const Fact nil = Fact::of_kinds({ir::Kind::Nil});
  static inline const Fact completes = nil;
  static inline const Fact anything = Fact::of_type(ir::Type::Any);

  const ir::Module& module_;
  Facts& facts_;
  Heap& heap_;
  Timeline timeline_;
  IdVector<ReaderId, Step> steps_;
  IdVector<ir::FunctionId, Routine> routines_;
  std::deque<ReaderId> queue_;
  // The steps on many objects wait until no other is left, so that they meet the objects in few visits.
  std::deque<ReaderId> costly_queue_;
  ir::FunctionId function_;  // Of the step that is being evaluated.
  PlaceId thrown_;

  // Escaped closures may be called from the first moment at which anything untracked is.
  std::vector<ObjectId> escaped_closures_;
  size_t entered_closures_ = 0;
  Moment first_untracked_call_ = no_moment;
};

}  // namespace ta::opt

// Whole-program inference: what every value, variable and member may be, and which code can run at all.
//
// It is one sparse, optimistic analysis of kinds, ranges, objects and calls together, as each sharpens the others.
// It never rejects a program: where it loses track, a value may simply be anything.
#pragma once

#include <optional>

#include "check/ir/module.h"
#include "opt/analysis/heap.h"

namespace ta::opt {

class Facts {
 public:
  // Readies the module, which then has a `refine` wherever that tells more and no code that cannot run. The facts
  // are about the values that it has then, and last for as long as those mean what they did.
  explicit Facts(ir::Module& module);

  const Fact& of(ir::FunctionId function, ir::ValueId value) const {
    static const Fact unknown = Fact::of_type(ir::Type::Any);  // Of a value that a pass has made since.
    return functions_[function].roots.contains(value) ? heap.peek(place_of(function, value)) : unknown;
  }
  const Fact& of(ir::GlobalId global) const { return heap.peek(place_of(global)); }
  const Fact& result_of(ir::FunctionId function) const { return heap.peek(functions_[function].result); }

  // The objects that an instruction makes, by its result.
  ObjectId object_of(ir::FunctionId function, ir::ValueId result) const { return functions_[function].made[result]; }

  // Whether two values are one at run time.
  bool are_aliases(ir::FunctionId function, ir::ValueId left, ir::ValueId right) const {
    return functions_[function].roots[left] == functions_[function].roots[right];
  }

  // The key, if a `call.value` calls a member of its first argument. Each callee then sees only its own receivers.
  ir::StringId method_key(ir::FunctionId function, const ir::Instruction& call) const;

  // The text, if the value is a string constant.
  ir::StringId text_of(ir::FunctionId function, ir::ValueId value) const {
    return functions_[function].texts[functions_[function].roots[value]];
  }

  Heap heap;

 private:
  friend class Solver;

  struct MemberRead {
    ir::ValueId receiver;
    ir::StringId key;
  };

  struct FunctionFacts {
    PlaceId values;
    PlaceId locals;
    PlaceId result;  // Nil stands for the return of a function that gives nothing.
    IdVector<ir::ValueId, ir::ValueId> roots;
    IdVector<ir::ValueId, ObjectId> made;
    IdVector<ir::ValueId, MemberRead> member_reads;
    IdVector<ir::ValueId, ir::StringId> texts;
    bool is_reached = false;
  };

  PlaceId place_of(ir::FunctionId function, ir::ValueId value) const {
    return PlaceId(functions_[function].values.index + value.index);
  }
  PlaceId place_of(ir::GlobalId global) const { return PlaceId(globals_.index + global.index); }

  void survey(const ir::Module& module, ir::FunctionId id);
  void remove_edge_not_taken(ir::FunctionId id, ir::Instruction& terminator) const;
  void remove_code_that_cannot_run(ir::Module& module, ir::FunctionId id) const;

  IdVector<ir::FunctionId, FunctionFacts> functions_;
  PlaceId globals_;
};

// Whether a closure of the function can be called with this many arguments.
bool takes_arguments(const ir::Function& function, size_t count);

}  // namespace ta::opt

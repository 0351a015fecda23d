// Inference has one fact for each parameter, and one object for each allocation, so what different callers pass a
// function gets mixed. This gives callers their own copies of it where they pass different sorts of thing, or where
// it makes a container that they go on to fill differently.
#include <algorithm>
#include <map>
#include <set>

#include "opt/analysis/call_graph.h"
#include "opt/analysis/inference.h"
#include "opt/edit/rewriter.h"
#include "opt/passes/passes.h"

namespace ta::opt {
namespace {

using namespace ir;

constexpr size_t largest_cloned = 600;
// What the copies of one function may come to in one run.
constexpr size_t most_copied = 2500;
// The contents of more objects than this are not looked into.
constexpr size_t most_compared = 12;
// One run may add this much to a program, and half its size.
constexpr size_t free_growth = 1500;
// How far into containers two facts are compared.
constexpr int likeness_depth = 2;

// A summary of a fact. Two are equal if code that is specialised for one would suit the other.
using Likeness = std::set<std::vector<uint32_t>>;

class Cloner {
 public:
  explicit Cloner(Module& module)
      : module_(module), facts_(module), heap_(facts_.heap), calls_(module, CallGraph::Calls::Direct) {}

  bool run() {
    IdVector<FunctionId, std::map<std::vector<Likeness>, std::vector<Instruction*>>> groups(module_.functions.size());
    size_t budget = free_growth;
    IdVector<FunctionId, bool> makes_mixture;
    for (const FunctionId id : module_.functions.ids()) {
      budget += size_of(module_.functions[id]) / 2;
      makes_mixture.add(makes_mixed_container(id));
    }
    for (const FunctionId id : module_.functions.ids()) {
      for_each_instruction(module_.functions[id], [&](Instruction& call) {
        if (call.op != Op::Call || calls_.may_recur(id, call)) return;
        const FunctionId callee = call.get<FunctionId>();
        std::vector<Likeness> signature;
        for (const ValueId operand : call.operands) signature.push_back(likeness_of(facts_.of(id, operand)));
        if (makes_mixture[callee]) signature.push_back({{static_cast<uint32_t>(groups[callee].size())}});
        groups[callee][signature].push_back(&call);
      });
    }

    std::vector<Function> copies;
    for (const FunctionId id : calls_.callees_first()) {
      const size_t size = size_of(module_.functions[id]);
      const size_t count = groups[id].size();
      if (count < 2 || size > largest_cloned || size * (count - 1) > std::min(budget, most_copied)) continue;
      budget -= size * (count - 1);
      for (auto group = std::next(groups[id].begin()); group != groups[id].end(); ++group) {
        const FunctionId copy(module_.functions.size() + copies.size());
        copies.push_back(copy_of(id, copy));
        for (Instruction* call : group->second) call->immediate = copy;
      }
    }
    for (Function& copy : copies) module_.functions.add(std::move(copy));
    return !copies.empty();
  }

 private:
  Function copy_of(FunctionId original, FunctionId id) const {
    Function copy = module_.functions[original];
    for_each_instruction(copy, [&](Instruction& instruction) {
      if (instruction.op == Op::Call && instruction.get<FunctionId>() == original) instruction.immediate = id;
    });
    return copy;
  }

  std::vector<PlaceId> places_of(const Object& object) const {
    std::vector<PlaceId> places = object.contents;
    // What a container holds in all its places together is mixed even where it serves as a record.
    if (container_kinds.has(object.kind))
      erase_indices(places, [](size_t part) { return part == AllValues || part == Resizing; });
    for (const auto& [key, place] : object.members) {
      if (key != Strings::link && !heap_.peek(place).never()) places.push_back(place);
    }
    return places;
  }

  Likeness likeness_of(const Fact& fact) const {
    Likeness likeness;
    describe(fact, {}, likeness_depth, likeness);
    return likeness;
  }

  // Adds a path for each thing that the value, or what it holds, may be. Whether it may be nil hardly matters.
  void describe(const Fact& fact, const std::vector<uint32_t>& path, int depth, Likeness& likeness) const {
    const auto extended = [&](Kind kind, uint32_t detail) {
      std::vector<uint32_t> longer = path;
      longer.insert(longer.end(), {static_cast<uint32_t>(kind), detail});
      return longer;
    };
    for (const Kind kind : fact.kinds - Kinds{Kind::Nil}) likeness.insert(extended(kind, 0));
    for (const ObjectId id : heap_.objects(fact)) {
      const Object& object = heap_[id];
      const auto own = extended(object.kind, 1 + (object.shape ? object.shape.index : object.function.index));
      if (!likeness.insert(own).second && !container_kinds.has(object.kind)) continue;
      if (depth == 0 || heap_.objects(fact).size() > most_compared) continue;
      for (const PlaceId place : places_of(object)) describe(heap_.peek(place), own, depth - 1, likeness);
    }
  }

  bool is_mixed(const Fact& fact) const {
    const auto objects = heap_.objects(fact);
    return (fact.kinds - Kinds{Kind::Nil}).size() > 1 || std::any_of(objects.begin(), objects.end(), [&](ObjectId id) {
             return heap_[id].shape != heap_[objects[0]].shape || heap_[id].function != heap_[objects[0]].function;
           });
  }

  bool makes_mixed_container(FunctionId id) const {
    const Fact& result = facts_.result_of(id);
    if (heap_.objects(result).empty() || calls_.is_recursive(id)) return false;
    bool returns_its_own = false;
    bool makes_mixture = false;
    for_each_instruction(module_.functions[id], [&](const Instruction& instruction) {
      const ObjectId made = instruction.result ? facts_.object_of(id, instruction.result) : ObjectId::none();
      if (!made) return;
      returns_its_own |= std::binary_search(heap_.objects(result).begin(), heap_.objects(result).end(), made);
      for (const PlaceId place : places_of(heap_[made])) makes_mixture |= is_mixed(heap_.peek(place));
    });
    return returns_its_own && makes_mixture;
  }

  Module& module_;
  Facts facts_;
  const Heap& heap_;
  CallGraph calls_;
};

}  // namespace

bool clone_functions(Module& module) { return Cloner(module).run(); }

}  // namespace ta::opt

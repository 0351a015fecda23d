// All that inference knows of a value: its kinds, its range if it is a number, and where it was made if it is an
// object. Facts say nothing of representation, so a value has the same one boxed and unboxed.
#pragma once

#include <span>
#include <unordered_map>
#include <vector>

#include "check/ir/module.h"
#include "opt/analysis/range.h"

namespace ta::opt {

// All the objects that one instruction makes.
using ObjectId = Id<struct Object>;
using ObjectSetId = Id<struct ObjectSetTag>;

// The kinds of object that are told apart by where they were made.
constexpr ir::Kinds tracked_kinds =
    ir::container_kinds | ir::Kinds{ir::Kind::Closure, ir::Kind::Record, ir::Kind::Cell};

// Each set once, so that facts are small and the same union is never worked out twice.
class ObjectSets {
 public:
  static constexpr ObjectSetId empty{0};

  ObjectSets() { intern({}); }

  // `members` are in ascending order.
  ObjectSetId intern(std::vector<ObjectId> members);
  ObjectSetId unite(ObjectSetId left, ObjectSetId right);
  ObjectSetId unite(std::vector<ObjectSetId> many);

  // Good for as long as the sets are.
  std::span<const ObjectId> operator[](ObjectSetId set) const { return *sets_[set]; }

 private:
  struct Hash {
    size_t operator()(const std::vector<ObjectId>& members) const;
  };

  std::unordered_map<std::vector<ObjectId>, ObjectSetId, Hash> ids_;
  IdVector<ObjectSetId, const std::vector<ObjectId>*> sets_;
  std::unordered_map<uint64_t, ObjectSetId> unions_;
  std::vector<bool> is_taken_;  // By object; all false between calls.
};

// A default fact is that of a value which never exists.
struct Fact {
  ir::Kinds kinds = {};
  // Its objects are not listed: they may be any that has escaped. See Heap::escape.
  bool untracked = false;
  ObjectSetId objects = ObjectSets::empty;
  Range range = {};  // Of all its kinds that are `number_kinds`.

  static Fact of_kinds(ir::Kinds kinds);
  static Fact of_type(ir::Type type);
  static Fact of_number(ir::Type type, const Range& range);
  static Fact of_outcomes(bool may_be_false, bool may_be_true);

  bool never() const { return kinds.empty(); }
  bool is(ir::Kind kind) const { return kinds == ir::Kinds{kind}; }
  bool operator==(const Fact&) const = default;
};

}  // namespace ta::opt

// Which containers a value is, or holds at any depth.
#pragma once

#include <set>
#include <unordered_map>

#include "opt/analysis/inference.h"

namespace ta::opt {

// Some containers, by where they were made.
struct Reach {
  std::set<ObjectId> objects;
  bool untracked = false;

  bool is_empty() const { return objects.empty() && !untracked; }
  bool meets(const Reach& other) const;

  // Says whether it grew.
  bool add(const Reach& other);
};

// Works each out when it is first asked for. A table's keys count as held.
class Reaches {
 public:
  explicit Reaches(const Facts& facts) : facts_(facts) {}

  const Reach& of(const Fact& fact);
  // The value may be none.
  const Reach& of(ir::FunctionId id, ir::ValueId value) { return of(value ? facts_.of(id, value) : Fact{}); }

 private:
  const Facts& facts_;
  std::unordered_map<ObjectSetId, Reach> reaches_;
};

}  // namespace ta::opt

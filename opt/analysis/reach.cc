#include "opt/analysis/reach.h"

#include <algorithm>

namespace ta::opt {

bool Reach::meets(const Reach& other) const {
  if (is_empty() || other.is_empty()) return false;
  return untracked || other.untracked ||
         std::any_of(objects.begin(), objects.end(), [&](ObjectId id) { return other.objects.contains(id); });
}

bool Reach::add(const Reach& other) {
  const auto before = std::pair(objects.size(), untracked);
  objects.insert(other.objects.begin(), other.objects.end());
  untracked = untracked || other.untracked;
  return before != std::pair(objects.size(), untracked);
}

const Reach& Reaches::of(const Fact& fact) {
  const auto [entry, is_new] = reaches_.try_emplace(fact.untracked ? ObjectSetId::none() : fact.objects);
  Reach& reach = entry->second;
  std::set<ObjectId> seen;
  for (std::vector pending(is_new ? 1 : 0, fact); !pending.empty();) {
    const Fact holder = pending.back();
    pending.pop_back();
    reach.untracked = reach.untracked || holder.untracked;
    for (const ObjectId id : facts_.heap.objects(holder)) {
      if (!seen.insert(id).second) continue;
      const Object& object = facts_.heap[id];
      if (ir::container_kinds.has(object.kind)) reach.objects.insert(id);
      for (const PlaceId place : object.contents) pending.push_back(facts_.heap.peek(place));
      for (const auto& [key, place] : object.members) pending.push_back(facts_.heap.peek(place));
    }
  }
  return reach;
}

}  // namespace ta::opt

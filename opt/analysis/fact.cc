#include "opt/analysis/fact.h"

#include <algorithm>
#include <iterator>

namespace ta::opt {

using ir::Kind;
using ir::Type;

ObjectSetId ObjectSets::intern(std::vector<ObjectId> members) {
  const auto [entry, is_new] = ids_.try_emplace(std::move(members), sets_.next_id());
  if (is_new) sets_.add(&entry->first);
  return entry->second;
}

ObjectSetId ObjectSets::unite(ObjectSetId left, ObjectSetId right) {
  if (left == right || right == empty) return left;
  if (left == empty) return right;
  ObjectSetId& both = unions_[uint64_t{left.index} << 32 | right.index];
  if (!both) {
    std::vector<ObjectId> members;
    std::set_union(sets_[left]->begin(), sets_[left]->end(), sets_[right]->begin(), sets_[right]->end(),
                   std::back_inserter(members));
    both = intern(std::move(members));
  }
  return both;
}

ObjectSetId ObjectSets::unite(std::vector<ObjectSetId> many) {
  std::sort(many.begin(), many.end());
  many.erase(std::unique(many.begin(), many.end()), many.end());
  if (many.size() <= 2) return many.empty() ? empty : unite(many.front(), many.back());
  std::vector<ObjectId> members;
  for (const ObjectSetId set : many) {
    is_taken_.resize(std::max<size_t>(is_taken_.size(), sets_[set]->back().index + 1));
    for (const ObjectId id : *sets_[set]) {
      if (!is_taken_[id.index]) members.push_back(id);
      is_taken_[id.index] = true;
    }
  }
  for (const ObjectId id : members) is_taken_[id.index] = false;
  std::sort(members.begin(), members.end());
  return intern(std::move(members));
}

size_t ObjectSets::Hash::operator()(const std::vector<ObjectId>& members) const {
  return std::hash<std::string_view>()(
      {reinterpret_cast<const char*>(members.data()), members.size() * sizeof(ObjectId)});
}

Fact Fact::of_kinds(ir::Kinds kinds) {
  Fact fact{.kinds = kinds, .untracked = kinds.meets(tracked_kinds)};
  if (kinds.has(Kind::Bool)) fact.range = Range::of_type(Type::Bool);
  if (kinds.has(Kind::Char)) fact.range = Range::of_type(Type::Char);
  if (kinds.has(Kind::Integer)) fact.range = Range::between(-Range::infinity, Range::infinity);
  if (kinds.has(Kind::Float)) fact.range = Range::of_type(Type::F64);
  return fact;
}

Fact Fact::of_type(Type type) {
  return ir::scalar_types.has(type) ? of_number(type, Range::of_type(type)) : of_kinds(info_of(type).kinds);
}

Fact Fact::of_number(Type type, const Range& range) {
  return range.is_empty() ? Fact{} : Fact{.kinds = info_of(type).kinds, .range = range};
}

Fact Fact::of_outcomes(bool may_be_false, bool may_be_true) {
  return of_number(Type::Bool, Range::between(may_be_false ? 0 : 1, may_be_true ? 1 : 0));
}

}  // namespace ta::opt

#include "opt/analysis/heap.h"

#include <algorithm>

namespace ta::opt {
namespace {

using ir::Kind;
using ir::Kinds;
using ir::Strings;

// These budgets bound how often a place can grow, and with that the whole analysis. A method of all vectors sees very
// many objects until it has been inlined, so sets may be larger for as long as that has cost little.
constexpr size_t most_tracked_objects = 160;
constexpr size_t effort_for_larger_sets = 30'000'000;
// Sets that grow by one object at a time cost the cube of their size. Past four times the effort that any usual program
// takes, only small ones are followed.
constexpr size_t most_objects_when_tired = 16;
constexpr size_t effort_for_any_program = 2'000'000;
constexpr size_t effort_for_each_value = 1000;
constexpr uint8_t growths_before_widening = 3;

}  // namespace

Heap::Heap(const ir::Module& module) : prototypes_(add_places(rt::kind_count)) {
  tiring_effort_ = effort_for_any_program;
  for (const ir::Function& function : module.functions)
    tiring_effort_ += effort_for_each_value * function.values.size();
  if (!module.setup) return;
  for_each_instruction(module.functions[module.setup], [&](const ir::Instruction& instruction) {
    if (instruction.op == ir::Op::PrototypeSet) kinds_with_prototypes_ |= instruction.get<Kinds>();
  });
}

PlaceId Heap::add_places(size_t count) {
  const PlaceId first = places_.next_id();
  places_.resize(places_.size() + count);
  return first;
}

Fact Heap::read(PlaceId place) {
  ++reads_;
  if (reader && noted_reads_.insert(uint64_t{place.index} << 32 | reader.index).second) add_reader(place, reader);
  return peek(place);
}

void Heap::grow(PlaceId id, const Fact& fact, bool widens) {
  Fact grown = unite(peek(id), fact);
  Place& place = places_[id];
  // Uniting may have let objects escape, and so have made this very place grow.
  if (place.fact.untracked && !grown.untracked) return grow(id, fact, widens);
  grown.kinds |= place.fact.kinds;
  grown.range = opt::unite(grown.range, place.fact.range);
  if (grown == place.fact) return;
  if (widens && (grown.range.low != place.fact.range.low || grown.range.high != place.fact.range.high)) {
    if (place.growths < growths_before_widening) {
      ++place.growths;
    } else {
      grown.range = widen(place.fact.range, grown.range);
    }
  }
  place.fact = grown;
  for (const ReaderId each : place.readers) wake(each);
  if (place.leaks) escape(grown);
}

void Heap::leak(PlaceId place) {
  places_[place].leaks = true;
  escape(Fact(peek(place)));
}

Fact Heap::unite(const Fact& left, const Fact& right) {
  return within_budget({left.kinds | right.kinds, left.untracked || right.untracked,
                        sets_.unite(left.objects, right.objects), opt::unite(left.range, right.range)});
}

Fact Heap::within_budget(Fact fact) {
  const size_t effort = is_solved ? 0 : sets_.effort() + reads_;
  const size_t size = objects(fact).size();
  const bool is_too_large = (size > most_tracked_objects && effort > effort_for_larger_sets) ||
                            (size > most_objects_when_tired && effort > tiring_effort_);
  if (fact.untracked || is_too_large) {
    escape(fact);
    fact.untracked = true;
    fact.objects = ObjectSets::empty;
  }
  return fact;
}

Fact Heap::only(const Fact& fact, Kinds kinds) {
  if (fact.kinds.within(kinds)) return fact;
  Fact rest = fact;
  if (!(fact.kinds & tracked_kinds).within(kinds))
    rest = only(fact, [&](ObjectId id) { return kinds.has(objects_[id].kind); });
  rest.kinds = rest.kinds & kinds;
  rest.untracked = rest.untracked && rest.kinds.meets(tracked_kinds);
  rest.range = intersect(rest.range, Fact::of_kinds(rest.kinds).range);
  if (rest.range.is_empty()) rest.kinds = rest.kinds - ir::number_kinds;
  return rest;
}

Fact Heap::only(const Fact& fact, const std::function<bool(ObjectId)>& keep) {
  if (fact.untracked) return fact;
  Fact rest = fact;
  rest.kinds = fact.kinds - tracked_kinds;
  std::vector<ObjectId> kept;
  for (const ObjectId id : objects(fact)) {
    if (!keep(id)) continue;
    kept.push_back(id);
    rest.kinds |= {objects_[id].kind};
  }
  if (kept.size() < objects(fact).size()) rest.objects = sets_.intern(std::move(kept));
  return rest;
}

Fact Heap::fact_of(Alternative alternative) {
  if (!alternative.object) return Fact::of_kinds({alternative.kind});
  return {.kinds = {alternative.kind}, .objects = sets_.intern({alternative.object})};
}

std::vector<Alternative> Heap::alternatives(const Fact& fact) const {
  std::vector<Alternative> all;
  for (const Kind kind : fact.kinds - tracked_kinds) all.push_back({kind});
  for (const ObjectId id : objects(fact)) all.push_back({objects_[id].kind, id});
  return all;
}

ObjectId Heap::add_object(Object object, size_t content_count) {
  for (size_t i = 0; i < content_count; ++i) object.contents.push_back(add_places(1));
  return objects_.add(std::move(object));
}

void Heap::expose(PlaceId place) { write(place, Fact::of_type(ir::Type::Any)); }

// One escape leads to others, which wait their turn so that a long chain of objects needs no deep stack.
void Heap::escape(const Fact& fact) {
  const bool outermost = escaping_.empty();
  for (const ObjectId id : objects(fact)) {
    if (!std::exchange(objects_[id].escaped, true)) escaping_.push_back(id);
  }
  if (!outermost) return;
  for (size_t i = 0; i < escaping_.size(); ++i) {
    const Object& object = objects_[escaping_[i]];
    for (const auto& [key, place] : object.members) expose(place);
    if (object.kind == Kind::Closure) {
      on_closure_escape(escaping_[i]);
    } else {
      for (const PlaceId place : object.contents) expose(place);
    }
  }
  escaping_.clear();
}

void Heap::assign(ObjectId object, ir::StringId key, const Fact& value) {
  objects_[object].assigned_keys.insert(key);
  write(member(object, key), value);
}

PlaceId Heap::member(ObjectId object, ir::StringId key) {
  const auto [entry, is_new] = objects_[object].members.try_emplace(key);
  if (is_new) {
    entry->second = add_places(1);
    if (objects_[object].escaped) expose(entry->second);
  }
  return entry->second;
}

Presence Heap::presence(ObjectId id, ir::StringId key) {
  const std::vector<ir::StringId>& initial = objects_[id].initial_keys;
  if (std::find(initial.begin(), initial.end(), key) != initial.end()) return Presence::Always;
  return read(member(id, key)).never() ? Presence::Never : Presence::Maybe;
}

Fact Heap::link_of(Alternative object) {
  Fact link;
  if (object.object) {
    link = read(member(object.object, Strings::link));
    if (presence(object.object, Strings::link) == Presence::Always) return link;
  }
  return unite(link,
               kinds_with_prototypes_.has(object.kind) ? read(prototype(object.kind)) : Fact::of_kinds({Kind::Nil}));
}

Lookup Heap::look_up(const Fact& receiver, ir::StringId key) {
  Lookup found;
  std::vector<Fact> pending{receiver};
  std::unordered_set<ObjectId> seen_objects;
  Kinds seen_kinds;
  while (!pending.empty()) {
    const Fact holder = pending.back();
    pending.pop_back();
    found.may_miss = found.may_miss || holder.untracked || !holder.kinds.within(ir::object_kinds);
    if (holder.untracked) found.member = unite(found.member, Fact::of_type(ir::Type::Any));
    // An untracked object may link to a prototype that is still tracked.
    for (const Kind kind : holder.untracked ? ir::object_kinds : (holder.kinds & ir::object_kinds) - tracked_kinds) {
      if (!seen_kinds.has(kind)) pending.push_back(link_of({kind}));
      seen_kinds |= {kind};
    }
    for (const ObjectId id : objects(holder)) {
      if (!seen_objects.insert(id).second) continue;
      found.member = unite(found.member, read(member(id, key)));
      if (presence(id, key) != Presence::Always) pending.push_back(link_of({objects_[id].kind, id}));
    }
  }
  return found;
}

}  // namespace ta::opt

#include "opt/analysis/heap.h"

#include <algorithm>

namespace ta::opt {
namespace {

using ir::Kind;
using ir::Kinds;
using ir::Strings;

// These bound the work for each value, and none depends on the rest of the program. A large set is followed only until
// its objects have been gone through so often.
constexpr size_t most_tracked_objects = 4096;
constexpr size_t largest_small_set = 128;
constexpr size_t most_visits_in_large_sets = 2000;
constexpr uint8_t growths_before_widening = 3;

constexpr Kinds inheriting_kinds{Kind::Vector, Kind::Closure};

}  // namespace

Heap::Heap(const ir::Module& module)
    : prototypes_(add_places(rt::kind_count)), has_foreign_code_(has_foreign_code(module)) {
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

// Marking what it has read before spares each read a search.
void Heap::read_for(ReaderId who) {
  reader_ = who;
  if (!who) return;
  if (!places_read_.contains(who)) places_read_.resize(who.index + 1);
  for (const PlaceId place : places_read_[who]) places_[place].last_reader = who;
}

Fact Heap::read(PlaceId place) {
  if (reader_ && std::exchange(places_[place].last_reader, reader_) != reader_) {
    add_reader(place, reader_);
    places_read_[reader_].push_back(place);
  }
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

void Heap::Union::add(const Fact& fact) {
  rest_ = {rest_.kinds | fact.kinds, rest_.untracked || fact.untracked, ObjectSets::empty,
           opt::unite(rest_.range, fact.range)};
  if (fact.objects != ObjectSets::empty && (sets_.empty() || sets_.back() != fact.objects))
    sets_.push_back(fact.objects);
}

Fact Heap::Union::take(Heap& heap) {
  rest_.objects = heap.sets_.unite(std::move(sets_));
  return heap.within_budget(rest_);
}

Fact Heap::within_budget(Fact fact) {
  return fact.untracked || (objects(fact).size() > most_tracked_objects && !is_solved) ? lose_track(fact) : fact;
}

Fact Heap::visit(Fact fact) {
  if (objects(fact).size() <= largest_small_set) return fact;
  size_t visits = 0;
  for (const ObjectId id : objects(fact)) visits += ++wear_[id].visits;
  return visits > most_visits_in_large_sets * objects(fact).size() ? lose_track(fact) : fact;
}

Fact Heap::lose_track(Fact fact) {
  escape(fact);
  fact.untracked = true;
  fact.objects = ObjectSets::empty;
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
  wear_.add({});
  return objects_.add(std::move(object));
}

void Heap::expose(PlaceId place) { write(place, Fact::of_type(ir::Type::Any)); }

Heap::Key& Heap::key_of(ir::StringId key) {
  const auto [entry, is_new] = keys_.try_emplace(key);
  if (is_new) entry->second.is_open = add_places(1);
  if (is_new && has_foreign_code_) open_key(key);
  return entry->second;
}

void Heap::open_key(ir::StringId key) {
  expose(key_of(key).is_open);
  for (const PlaceId place : std::exchange(key_of(key).waiting, {})) expose(place);
}

// The object has escaped.
void Heap::expose_member(ObjectId object, ir::StringId key, PlaceId place) {
  if (!inheriting_kinds.has(objects_[object].kind)) return expose(place);
  key_of(key).waiting.push_back(place);
  if (objects_[object].assigned_keys.contains(key) || !peek(key_of(key).is_open).never()) open_key(key);
}

// One escape leads to others, which wait their turn so that a long chain of objects needs no deep stack.
void Heap::escape(const Fact& fact) {
  const bool outermost = escaping_.empty();
  for (const ObjectId id : objects(fact)) {
    if (!std::exchange(objects_[id].escaped, true)) escaping_.push_back(id);
  }
  if (!outermost) return;
  for (size_t i = 0; i < escaping_.size(); ++i) {
    const Object& object = objects_[escaping_[i]];
    for (const auto& [key, place] : object.members) expose_member(escaping_[i], key, place);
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
  if (objects_[object].escaped && inheriting_kinds.has(objects_[object].kind)) open_key(key);
}

void Heap::assign_untracked(Kinds kinds, ir::StringId key, const Fact& value) {
  escape(value);
  if (kinds.meets(inheriting_kinds)) open_key(key);
}

bool Heap::only_inherit(Kinds kinds, ir::StringId key) {
  if (!kinds.meets(tracked_kinds)) return true;
  return (kinds & tracked_kinds).within(inheriting_kinds) && read(key_of(key).is_open).never() &&
         read(key_of(Strings::link).is_open).never();
}

PlaceId Heap::member(ObjectId object, ir::StringId key) {
  const auto [entry, is_new] = objects_[object].members.try_emplace(key);
  if (is_new) {
    entry->second = add_places(1);
    if (objects_[object].escaped) expose_member(object, key, entry->second);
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
  Union found;
  bool may_miss = false;
  std::vector<Fact> pending;
  const uint64_t search = ++searches_;
  Kinds seen_kinds;
  const auto follow = [&](const Fact& link) {
    if (pending.empty() || pending.back() != link) pending.push_back(link);
  };
  for (Fact holder = receiver;; pending.pop_back()) {
    const bool is_unknown = holder.untracked && !only_inherit(holder.kinds, key);
    may_miss = may_miss || is_unknown || !holder.kinds.within(ir::object_kinds);
    if (is_unknown) found.add(Fact::of_type(ir::Type::Any));
    // An unknown object may link to any prototype that is still tracked.
    const Kinds unlisted = holder.untracked ? holder.kinds : holder.kinds - tracked_kinds;
    for (const Kind kind : is_unknown ? ir::object_kinds : unlisted& ir::object_kinds) {
      if (!seen_kinds.has(kind)) follow(link_of({kind}));
      seen_kinds |= {kind};
    }
    for (const ObjectId id : objects(holder)) {
      if (std::exchange(wear_[id].last_search, search) == search) continue;
      found.add(read(member(id, key)));
      if (presence(id, key) != Presence::Always) follow(link_of({objects_[id].kind, id}));
    }
    if (pending.empty()) return {found.take(*this), may_miss};
    holder = pending.back();
  }
}

}  // namespace ta::opt

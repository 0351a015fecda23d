// Inference's picture of memory: places that hold facts, and the objects that those places belong to.
//
// A place's fact only ever grows. Whoever reads one is noted, and woken when it does. An object *escapes* when
// inference loses sight of it, to foreign code or in a set that has grown too large: from then on its places may
// hold anything, and whatever is put in them escapes too. Vectors and closures seldom have members of their own, so
// those that have escaped are still known to lack any that none of them has been given, and to inherit it.
#pragma once

#include <functional>
#include <map>
#include <set>
#include <vector>

#include "opt/analysis/fact.h"

namespace ta::opt {

using PlaceId = Id<struct PlaceTag>;
using ReaderId = Id<struct ReaderTag>;

struct Object {
  ir::Kind kind;
  // Of a record. One that `record.with` has given more keys has none, and is taken to link to its bases.
  ir::ShapeId shape = {};
  std::vector<ir::StringId> initial_keys = {};
  ir::FunctionId function = {};  // Of a closure.
  // A cell's value is one place, a closure has one for each capture, and a container has those of `Part`. What a
  // table has under a constant key is among its members.
  std::vector<PlaceId> contents = {};
  std::map<ir::StringId, PlaceId> members = {};
  std::set<ir::StringId> assigned_keys = {};
  size_t initial_length = 0;  // Of a vector.
  bool escaped = false;
};

enum Part : uint8_t {
  AllValues,
  ComputedValues,  // Those whose key or index is not known.
  Keys,
  Resizing,       // It holds something if a table may lose an entry, or a vector change its length.
  FirstPosition,  // From here on, a short vector has one for each element of its literal.
};

// One of the things that a value may be. It has an object if its kind is tracked.
struct Alternative {
  ir::Kind kind;
  ObjectId object = {};
};

enum class Presence : uint8_t { Never, Maybe, Always };

struct Lookup {
  Fact member;
  bool may_miss = false;
};

class Heap {
 public:
  explicit Heap(const ir::Module& module);

  // Places

  PlaceId add_places(size_t count);
  const Fact& peek(PlaceId place) const { return places_[place].fact; }
  // The same, for `reader`.
  Fact read(PlaceId place);
  bool has_readers(PlaceId place) const { return !places_[place].readers.empty(); }
  void add_reader(PlaceId place, ReaderId who) { places_[place].readers.push_back(who); }

  // Adds to a place where values meet, whose range is therefore widened if it keeps growing.
  void write(PlaceId place, const Fact& fact) { grow(place, fact, true); }
  // Adds to the place of an instruction's result.
  void define(PlaceId place, const Fact& fact) { grow(place, fact, false); }
  // What the place holds, now or later, escapes.
  void leak(PlaceId place);

  // Until the next call, whatever is read is read for this one; or for none.
  void read_for(ReaderId who);
  ReaderId reader() const { return reader_; }

  std::function<void(ReaderId)> wake;
  std::function<void(ObjectId)> on_closure_escape;
  bool is_solved = false;  // No more objects escape, however many a pass unites.

  // Facts

  Fact unite(const Fact& left, const Fact& right);
  // The same for many, without making the set of each partial union.
  class Union {
   public:
    void add(const Fact& fact);
    Fact take(Heap& heap);

   private:
    Fact rest_;
    std::vector<ObjectSetId> sets_;
  };
  // For an operand: the fact, or one that has lost track of its objects if following them has become too dear.
  Fact visit(Fact fact);
  Fact only(const Fact& fact, ir::Kinds kinds);
  Fact only(const Fact& fact, const std::function<bool(ObjectId)>& keep);
  Fact fact_of(Alternative alternative);
  std::span<const ObjectId> objects(const Fact& fact) const { return sets_[fact.objects]; }
  // The fact is tracked.
  std::vector<Alternative> alternatives(const Fact& fact) const;

  // Objects

  ObjectId add_object(Object object, size_t content_count);
  const Object& operator[](ObjectId id) const { return objects_[id]; }
  IdRange<ObjectId> object_ids() const { return objects_.ids(); }
  void escape(const Fact& fact);

  void assign(ObjectId object, ir::StringId key, const Fact& value);
  void assign_untracked(ir::Kinds kinds, ir::StringId key, const Fact& value);
  // Whether all untracked objects of these kinds have the member, if at all, from their kind's prototype.
  bool only_inherit(ir::Kinds kinds, ir::StringId key);
  PlaceId member(ObjectId object, ir::StringId key);
  PlaceId prototype(ir::Kind kind) const { return PlaceId(prototypes_.index + static_cast<size_t>(kind)); }
  bool has_prototype(ir::Kind kind) const { return kinds_with_prototypes_.has(kind); }
  Presence presence(ObjectId object, ir::StringId key);

  // What `link.get` and `member.get` give.
  Fact link_of(Alternative object);
  Lookup look_up(const Fact& receiver, ir::StringId key);

 private:
  struct Place {
    Fact fact;
    ir::ShortList<ReaderId> readers;
    ReaderId last_reader;  // One that is among them.
    uint8_t growths = 0;
    bool leaks = false;
  };

  struct Wear {
    size_t visits = 0;         // As one of a large set.
    uint64_t last_search = 0;  // Of `look_up`, that has been to it.
  };

  // For the vectors and closures that have escaped: a place that holds something once one of them may have the key as
  // its own, and until then the places of theirs that wait for that.
  struct Key {
    PlaceId is_open;
    std::vector<PlaceId> waiting;
  };

  Fact within_budget(Fact fact);
  Fact lose_track(Fact fact);
  Key& key_of(ir::StringId key);
  void grow(PlaceId id, const Fact& fact, bool widens);
  void expose(PlaceId place);
  void expose_member(ObjectId object, ir::StringId key, PlaceId place);
  void open_key(ir::StringId key);

  IdVector<PlaceId, Place> places_;
  IdVector<ObjectId, Object> objects_;
  ObjectSets sets_;
  PlaceId prototypes_;
  ir::Kinds kinds_with_prototypes_;
  bool has_foreign_code_;
  std::map<ir::StringId, Key> keys_;
  ReaderId reader_;
  IdVector<ReaderId, std::vector<PlaceId>> places_read_;
  IdVector<ObjectId, Wear> wear_;
  uint64_t searches_ = 0;
  std::vector<ObjectId> escaping_;
};

}  // namespace ta::opt

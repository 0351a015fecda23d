// Records, and the members of any object.
//
// A record has a slot for each key of its shape. A slot that the optimizer reserved for a later member is absent
// until that is set. A member that an object lacks is looked for in the object that it links to: the one in its
// member `link_key`, or else the prototype of its kind.
#pragma once

#include "rt/core/string.h"

namespace ta::rt {

// Its slots follow.
struct Record : Object {};

extern String link_key;

// By kind; absent where a kind has none.
extern Value prototypes[kind_count];

TA_INLINE Value& prototype(Kind kind) { return prototypes[static_cast<size_t>(kind)]; }

TA_INLINE Value* slots(Object* record) { return reinterpret_cast<Value*>(record + 1); }

// The values fill the first slots.
template <uint32_t slot_count, typename... Values>
TA_INLINE Record* make_record(const Shape& shape, Values... values) {
  auto* record = allocate_with_values<Record>(shape, slot_count);
  [[maybe_unused]] Value* slot = slots(record);
  ((*slot++ = values), ...);
  return record;
}

// An inline cache: the slot where one instruction last found its member. The shape's key there confirms a hit, so
// one cache serves all the shapes that agree on the slot, and threads can share it freely.
struct MemberCache {
  uint32_t slot;
};

TA_INLINE Value* cached_slot(Value object, Key key, const MemberCache& cache) {
  if (!is_object(object)) return nullptr;
  const Shape* shape = shape_of(object);
  const uint32_t slot = load(cache.slot);
  return slot < shape->key_count && shape->keys[slot] == key ? slots(unbox<Object*>(object)) + slot : nullptr;
}

Value find_member(Value object, Key key, MemberCache& cache, const Site* site);
void put_member(Value object, Key key, Value value, MemberCache& cache, const Site* site);

// Fails as reading a member that the value lacks.
[[noreturn, gnu::cold]] void fail_missing(Value object, Key key, const Site* site);

TA_INLINE Value get_member(Value object, Key key, MemberCache& cache, const Site* site) {
  if (const Value* slot = cached_slot(object, key, cache)) {
    if (const Value value = load(*slot); TA_LIKELY(value != absent)) return value;
  }
  return find_member(object, key, cache, site);
}

[[gnu::pure]] bool finds_member(Value object, Key key);

TA_INLINE bool has_member(Value object, Key key, const MemberCache& cache) {
  const Value* slot = cached_slot(object, key, cache);
  return (slot != nullptr && load(*slot) != absent) || finds_member(object, key);
}

// A copy of a record in which each key has the value of the same index. ops.def says what `record.with` does.
Record* extended(Value base, const Key* keys, const Value* values, uint32_t count, const Site* site);

template <typename... Values>
TA_INLINE Record* extend(const Site* site, const Shape& changes, Value base, Values... values) {
  const Value all[] = {values..., absent};
  return extended(base, changes.keys, all, sizeof...(values), site);
}

// Sets the object's own member.
TA_INLINE void set_member(Value object, Key key, Value value, MemberCache& cache, const Site* site) {
  if (Value* slot = cached_slot(object, key, cache)) {
    store(*slot, value);
  } else {
    put_member(object, key, value, cache, site);
  }
}

// The object that this one links to, or nil.
[[gnu::pure]] Value get_link(Value object);

// `link` is an object or nil. Fails if the links would make a cycle.
void set_link(Value object, Value link, const Site* site);

}  // namespace ta::rt

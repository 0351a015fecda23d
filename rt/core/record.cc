// The slow paths of member access. Members without a slot hang off the object's private shape, in a trie that only
// ever gains nodes, each by one atomic exchange: threads may add members to one object at once without a lock.
#include "rt/core/record.h"

#include <algorithm>
#include <bit>
#include <mutex>
#include <span>

#include "rt/core/dialect.h"
#include "rt/core/members.h"
#include "rt/core/program.h"
#include "rt/core/text.h"

namespace ta::rt {

struct AddedMember {
  Key key;
  Value value;
  AddedMember* children[2];
};

constinit String link_key = constant("^", 1, true);
Value prototypes[kind_count];

namespace {

// The branch of the trie that holds the key's node, or that is null where the node would go.
template <typename Branch>
Branch* descend(Branch* branch, Key key) {
  uint64_t path = reinterpret_cast<uint64_t>(key) * 0x9E3779B97F4A7C15;
  for (AddedMember* node = load(*branch); node != nullptr && node->key != key; node = load(*branch)) {
    path = std::rotl(path, 1);
    branch = &node->children[path & 1];
  }
  return branch;
}

Value* own_place(Value object, Key key, MemberCache& cache) {
  if (Value* slot = cached_slot(object, key, cache)) return slot;
  const Shape* shape = shape_of(object);
  for (uint32_t slot = 0; slot < shape->key_count; ++slot) {
    if (shape->keys[slot] != key) continue;
    store(cache.slot, slot);
    return slots(unbox<Object*>(object)) + slot;
  }
  AddedMember* node = load(*descend(&shape->added, key));
  return node != nullptr && node->key == key ? &node->value : nullptr;
}

Value own_member(Value object, Key key, MemberCache& cache) {
  const Value* place = own_place(object, key, cache);
  return place != nullptr ? load(*place) : absent;
}

Shape& private_shape(Object* object) {
  const Shape* shape = load(object->shape);
  if (shape == shape->origin) {
    auto* copy = allocate<Shape>();
    *copy = *shape;
    if (exchange<const Shape*>(object->shape, shape, copy)) return *copy;
  }
  return const_cast<Shape&>(*shape);
}

void add_member(Object* object, Key key, Value value) {
  auto* node = allocate<AddedMember>();
  *node = {key, value, {}};
  AddedMember** branch = &private_shape(object).added;
  for (AddedMember* found = nullptr; !exchange(*descend(branch, key), found, node); found = nullptr) {
    if (found->key == key) return store(found->value, value);
  }
}

void list_added(const AddedMember* node, std::vector<Member>& members) {
  if (node == nullptr) return;
  members.push_back({node->key, load(node->value)});
  for (AddedMember* const& child : node->children) list_added(load(child), members);
}

}  // namespace

std::vector<Member> own_members(Value object) {
  const Shape* shape = shape_of(object);
  std::vector<Member> members;
  for (uint32_t slot = 0; slot < shape->key_count; ++slot)
    members.push_back({shape->keys[slot], load(slots(unbox<Object*>(object))[slot])});
  list_added(load(shape->added), members);
  std::sort(members.begin() + shape->key_count, members.end(),
            [](const Member& left, const Member& right) { return view(left.key) < view(right.key); });
  std::erase_if(members, [](const Member& member) { return member.value == absent; });
  return members;
}

Value get_link(Value object) {
  MemberCache first_slot{0};
  Value link = own_member(object, &link_key, first_slot);
  if (link == absent) link = prototype(shape_of(object)->kind);
  return link == absent ? nil : link;
}

Value find_member(Value object, Key key, MemberCache& cache, const Site* site) {
  for (Value holder = object; is_object(holder); holder = get_link(holder)) {
    if (const Value value = own_member(holder, key, cache); value != absent) return value;
  }
  fail_missing(object, key, site);
}

bool finds_member(Value object, Key key) {
  MemberCache cache{0};
  while (is_object(object) && own_member(object, key, cache) == absent) object = get_link(object);
  return is_object(object);
}

// Caches go by keys and not by shapes, so a shape that is made here need not be remembered.
Record* extended(Value base, const Key* keys, const Value* values, uint32_t count, const Site* site) {
  const Shape* shape = shape_of(require<Kind::Record>(base, "{} is not a record, and cannot be extended", site));
  const uint32_t old_count = shape->key_count;
  const auto slot_of = [&](Key key) {
    return std::find(shape->keys, shape->keys + shape->key_count, key) - shape->keys;
  };
  for (const Key key : std::span(keys, count)) {
    if (slot_of(key) < shape->key_count) continue;
    if (shape->name != nullptr) fail_missing(base, key, site);
    Key* more = allocate<Key>((shape->key_count + 1) * sizeof(Key));
    *std::copy_n(shape->keys, shape->key_count, more) = key;
    auto* wider = allocate<Shape>();
    *wider = {.key_count = shape->key_count + 1, .keys = more, .origin = wider};
    shape = wider;
  }
  auto* record = allocate_with_values<Record>(*shape, shape->key_count);
  std::copy_n(slots(unbox<Record*>(base)), old_count, slots(record));
  for (uint32_t i = 0; i < count; ++i) slots(record)[slot_of(keys[i])] = values[i];
  return record;
}

void fail_missing(Value object, Key key, const Site* site) {
  if (key->is_private && running_program().dialect->has_branded_objects)
    fail(site, describe(object) + " is not a " + std::string(view(key).substr(1)));
  fail(site, describe(object) + " has no " + std::string(running_program().dialect->member) + " '" +
                 std::string(view(key)) + "'");
}

void put_member(Value object, Key key, Value value, MemberCache& cache, const Site* site) {
  if (!is<Kind::Record, Kind::Vector, Kind::Closure>(object)) {
    fail(site, "cannot set the member '" + std::string(view(key)) + "' of " + describe(object));
  }
  if (Value* place = own_place(object, key, cache)) return store(*place, value);
  add_member(unbox<Object*>(object), key, value);
}

void set_link(Value object, Value link, const Site* site) {
  // Two threads could each close half of a cycle.
  static std::mutex mutex;
  const std::lock_guard lock(mutex);
  for (Value ancestor = link; is_object(ancestor); ancestor = get_link(ancestor)) {
    if (ancestor == object) fail(site, "an object cannot inherit from itself");
  }
  MemberCache first_slot{0};
  put_member(object, &link_key, link, first_slot, site);
}

}  // namespace ta::rt

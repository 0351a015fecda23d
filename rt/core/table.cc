// The index is open addressing with linear probing, never more than half full. A bucket whose entry has been removed
// stays, and matches nothing, until the index is rebuilt.
#include "rt/core/table.h"

#include <algorithm>
#include <bit>
#include <cstring>
#include <span>

#include "rt/core/copy.h"
#include "rt/core/keys.h"

namespace ta::rt {

constinit const Shape table_shape{.kind = Kind::Table, .origin = &table_shape};
constinit const Shape set_shape{.kind = Kind::Set, .origin = &set_shape};

namespace {

constexpr uint32_t largest_table = uint32_t{1} << 30;

uint32_t bucket_hash(Value key) { return static_cast<uint32_t>(mix(key_hash(key), 0)); }
uint32_t bucket_mask(const Table* table) { return UINT32_MAX >> std::countl_zero(2 * table->capacity - 1); }

Entry* scan(const Table* table, Value key) {
  const std::span entries(table->entries, table->used);
  // A constant key is usually the very string that is there.
  for (Entry& entry : entries) {
    if (entry.key == key) return &entry;
  }
  for (Entry& entry : entries) {
    if (entry.key != absent && same_key(entry.key, key)) return &entry;
  }
  return nullptr;
}

[[gnu::always_inline]] inline Entry* probe(const Table* table, Value key, uint32_t hash) {
  const uint32_t mask = bucket_mask(table);
  for (uint32_t at = hash & mask; table->buckets[at].position != 0; at = (at + 1) & mask) {
    if (table->buckets[at].hash != hash) continue;
    Entry* entry = &table->entries[table->buckets[at].position - 1];
    if (entry->key != absent && same_key(entry->key, key)) return entry;
  }
  return nullptr;
}

void place(Table* table, Bucket bucket) {
  const uint32_t mask = bucket_mask(table);
  uint32_t at = bucket.hash & mask;
  while (table->buckets[at].position != 0) at = (at + 1) & mask;
  table->buckets[at] = bucket;
}

void clear_index(Table* table) {
  const size_t size = bucket_count(table) * sizeof(Bucket);
  table->buckets = allocate<Bucket, Contents::Bytes>(size);
  std::memset(table->buckets, 0, size);
}

void grow(Table* table) {
  if (table->count >= largest_table) fail_fatally("a table cannot have more than 2^30 keys");
  const std::span old_entries(table->entries, table->used);
  const std::span old_buckets(table->buckets, table->buckets != nullptr ? bucket_count(table) : 0);
  table->capacity = std::max(largest_unindexed, std::bit_ceil(table->count + table->count / 2 + 1));
  auto* entries = allocate<Entry>(table->capacity * sizeof(Entry));
  std::copy_if(old_entries.begin(), old_entries.end(), entries, [](const Entry& entry) { return entry.key != absent; });
  table->entries = entries;
  table->used = table->count;
  table->buckets = nullptr;
  if (table->capacity == largest_unindexed) return;
  if (old_buckets.empty() || old_entries.size() != table->count) return build_index(table);

  // No entry has moved, so no key need be hashed again.
  clear_index(table);
  for (const Bucket& bucket : old_buckets) {
    if (bucket.position != 0) place(table, bucket);
  }
}

}  // namespace

uint32_t bucket_count(const Table* table) { return 2 * std::bit_ceil(table->capacity); }

uint32_t compute_hash(String* string) {
  uint64_t hash = string->length;
  size_t at = 0;
  for (uint64_t chunk = 0; at + sizeof chunk <= string->length; at += sizeof chunk) {
    std::memcpy(&chunk, string->data + at, sizeof chunk);
    hash = mix(hash, chunk);
  }
  uint64_t tail = 0;
  for (; at < string->length; ++at) tail = tail << 8 | static_cast<uint8_t>(string->data[at]);
  return string->hash = static_cast<uint32_t>(mix(hash, tail) >> 34) | 1;
}

void build_index(Table* table) {
  clear_index(table);
  for (uint32_t position = 0; position < table->used; ++position) {
    const Value key = table->entries[position].key;
    if (key != absent) place(table, {bucket_hash(key), position + 1});
  }
}

Entry* find_entry(const Table* table, Value key) {
  return table->buckets == nullptr ? scan(table, key) : probe(table, key, bucket_hash(key));
}

void put(Table* table, Value key, Value value, const Site* site) {
  const bool is_hashed = table->buckets != nullptr;
  const uint32_t hash = is_hashed ? bucket_hash(key) : 0;
  if (Entry* entry = is_hashed ? probe(table, key, hash) : scan(table, key)) {
    entry->value = value;
    return;
  }
  if (table->holds != 0) fail(site, "cannot add to {} while a loop goes over it", box(table));
  // A key that changed later would be lost in the index.
  if (is_container(key) && running_program().dialect->copies_keys) key = deep_copy(key);
  if (table->used == table->capacity) grow(table);
  table->entries[table->used++] = {key, value};
  ++table->count;
  if (table->buckets != nullptr) place(table, {is_hashed ? hash : bucket_hash(key), table->used});
}

Value remove(Table* table, Value key) {
  Entry* entry = find_entry(table, key);
  if (entry == nullptr) return nil;
  const Value value = entry->value;
  *entry = {absent, absent};
  --table->count;
  return value;
}

}  // namespace ta::rt

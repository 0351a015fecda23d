// The index is open addressing with linear probing, never more than half full, and has a bucket for each entry only.
#include "rt/core/table.h"

#include <algorithm>
#include <bit>
#include <cstring>
#include <span>
#include <utility>

#include "rt/core/copy.h"
#include "rt/core/elements.h"
#include "rt/core/keys.h"

namespace ta::rt {

constinit const Shape table_shape{.kind = Kind::Table, .origin = &table_shape};
constinit const Shape set_shape{.kind = Kind::Set, .origin = &set_shape};

namespace {

constexpr uint32_t largest_table = uint32_t{1} << 30;

uint32_t bucket_hash(Value key) { return static_cast<uint32_t>(mix(key_hash(key), 0)); }
uint32_t bucket_count(const Table* table) { return 2 * std::bit_ceil(table->capacity); }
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
    if (same_key(entry->key, key)) return entry;
  }
  return nullptr;
}

void place(Table* table, Bucket bucket) {
  const uint32_t mask = bucket_mask(table);
  uint32_t at = bucket.hash & mask;
  while (table->buckets[at].position != 0) at = (at + 1) & mask;
  table->buckets[at] = bucket;
}

// Each later bucket that was placed past the hole is moved into it, so that no search stops short.
void unplace(Table* table, Bucket bucket) {
  const uint32_t mask = bucket_mask(table);
  Bucket* buckets = table->buckets;
  uint32_t hole = bucket.hash & mask;
  while (buckets[hole].position != bucket.position) hole = (hole + 1) & mask;
  for (uint32_t at = (hole + 1) & mask; buckets[at].position != 0; at = (at + 1) & mask) {
    if (((at - buckets[at].hash) & mask) >= ((at - hole) & mask)) buckets[std::exchange(hole, at)] = buckets[at];
  }
  buckets[hole] = {};
}

// Joins the gap to the runs on either side of it.
void make_gap(Table* table, int64_t position) {
  Entry* entries = table->entries;
  const auto run_at = [&](int64_t at) {
    return at >= 0 && at < table->used && entries[at].key == absent ? std::abs(unbox<int64_t>(entries[at].value)) : 0;
  };
  const int64_t start = position - run_at(position - 1);
  const int64_t end = position + 1 + run_at(position + 1);
  entries[position] = {absent, box(end - position)};
  entries[end - 1].value = box(start - end);
  entries[start].value = box(end - start);
  if (end == table->used) table->used = static_cast<uint32_t>(start);
}

uint32_t capacity_for(uint32_t count) { return std::max(largest_unindexed, std::bit_ceil(count + count / 2 + 1)); }

void copy_without_gaps(const Table* table, Entry* to) {
  for (const Entry& entry : Entries(table)) *to++ = entry;
}

void clear_index(Table* table) {
  const size_t size = bucket_count(table) * sizeof(Bucket);
  table->buckets = allocate<Bucket, Contents::Bytes>(size);
  std::memset(table->buckets, 0, size);
}

void grow(Table* table) {
  if (table->count >= largest_table) fail_fatally("a table cannot have more than 2^30 keys");
  const bool has_gaps = table->used != table->count;
  const std::span old_buckets(table->buckets, table->buckets != nullptr ? bucket_count(table) : 0);
  table->capacity = capacity_for(table->count);
  auto* entries = allocate<Entry>(table->capacity * sizeof(Entry));
  copy_without_gaps(table, entries);
  table->entries = entries;
  table->used = table->count;
  table->buckets = nullptr;
  if (old_buckets.empty() || has_gaps) return build_index(table);

  // No entry has moved, so no key need be hashed again.
  clear_index(table);
  for (const Bucket& bucket : old_buckets) {
    if (bucket.position != 0) place(table, bucket);
  }
}

}  // namespace

uint32_t compute_hash(String* string) {
  uint64_t hash = string->length;
  size_t at = 0;
  for (uint64_t chunk = 0; at + sizeof chunk <= string->length; at += sizeof chunk) {
    std::memcpy(&chunk, string->data + at, sizeof chunk);
    hash = mix(hash, chunk);
  }
  uint64_t tail = 0;
  for (; at < string->length; ++at) tail = tail << 8 | static_cast<uint8_t>(string->data[at]);
  return string->hash = static_cast<uint32_t>(mix(hash, tail) >> 35) | 1;
}

void build_index(Table* table) {
  if (table->buckets != nullptr || table->capacity <= largest_unindexed) return;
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
  const bool is_hashed = table->buckets != nullptr;
  const uint32_t hash = is_hashed ? bucket_hash(key) : 0;
  const Entry* entry = is_hashed ? probe(table, key, hash) : scan(table, key);
  if (entry == nullptr) return nil;
  const Value value = entry->value;
  const auto position = static_cast<uint32_t>(entry - table->entries);
  if (is_hashed) unplace(table, {hash, position + 1});
  make_gap(table, position);
  --table->count;
  return value;
}

int64_t position_of_entry(const Table* table, int64_t rank) {
  if (rank == table->count - 1) return table->used - 1;
  int64_t position = next_position(table, 0);
  if (table->used - position == table->count) return position + rank;
  for (; rank > 0; --rank) position = next_position(table, position + 1);
  return position;
}

Table* copy_entries(const Table* table) {
  const bool is_sparse = table->capacity > 2 * capacity_for(table->count);
  Table* copy = allocate_table(*table->shape, is_sparse ? capacity_for(table->count) : table->capacity);
  copy->count = table->count;
  copy->used = is_sparse ? table->count : table->used;
  if (is_sparse) {
    copy_without_gaps(table, copy->entries);
    return copy;
  }
  std::copy_n(table->entries, table->used, copy->entries);
  if (table->buckets != nullptr) {
    copy->buckets = allocate<Bucket, Contents::Bytes>(bucket_count(table) * sizeof(Bucket));
    std::copy_n(table->buckets, bucket_count(table), copy->buckets);
  }
  return copy;
}

}  // namespace ta::rt

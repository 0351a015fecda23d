// Equality, hashing and order, which go by value and as deep as a value does.
#include "rt/tandem/values.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <set>

#include "rt/core/integer_text.h"
#include "rt/core/keys.h"
#include "rt/core/text.h"

namespace ta::rt::tandem {
namespace {

// Watches for cycles, which only a comparison that has gone deep can be in. A pair that is met again may be taken
// to be equal: if it is not, the first meeting will find that out.
class Descent {
 public:
  bool has_met(Value left, Value right) {
    constexpr int shallow = 1000;
    if (++containers_ < shallow) return false;
    check_stack(nullptr);
    return !met_.emplace(left, right).second;
  }

 private:
  int64_t containers_ = 0;
  std::set<std::pair<Value, Value>> met_;
};

bool is_number(Kind kind) { return kind == Kind::Integer || kind == Kind::Float; }

// Compares with zero as `left` does with `right`.
double difference(Value left, Value right) {
  const bool left_is_double = is<Kind::Float>(left);
  if (left_is_double && is<Kind::Float>(right)) {
    return unbox<double>(left) == unbox<double>(right) ? 0 : unbox<double>(left) - unbox<double>(right);
  }
  if (left_is_double) return -compare_exactly(unbox<Integer>(right), unbox<double>(left));
  if (is<Kind::Float>(right)) return compare_exactly(unbox<Integer>(left), unbox<double>(right));
  return unbox<Integer>(left) < unbox<Integer>(right) ? -1 : unbox<Integer>(left) == unbox<Integer>(right) ? 0 : 1;
}

bool is_nan(Value value) { return is<Kind::Float>(value) && std::isnan(unbox<double>(value)); }

// As an element or a key, NaN equals NaN: otherwise a collection could be told from its copy.
bool equal(Value left, Value right, Descent& descent) {
  if (is_immediate_integer(left) && is_immediate_integer(right)) return left == right;
  const Kind kind = kind_of(left);
  if (is_nan(left)) return is_nan(right);
  if (is_number(kind)) return is_number(kind_of(right)) && difference(left, right) == 0;
  if (left == right) return true;
  if (kind != kind_of(right)) return false;
  const auto same = [&](Value first, Value second) { return equal(first, second, descent); };
  switch (kind) {
    case Kind::String: return string_equal(unbox<String*>(left), unbox<String*>(right));
    case Kind::Record: return same(ends_of(left)[0], ends_of(right)[0]) && same(ends_of(left)[1], ends_of(right)[1]);
    case Kind::Vector:
      if (elements_of(left).size() != elements_of(right).size()) return false;
      return descent.has_met(left, right) ||
             std::equal(elements_of(left).begin(), elements_of(left).end(), elements_of(right).begin(), same);
    case Kind::Table:
    case Kind::Set:
      if (unbox<Table*>(left)->count != unbox<Table*>(right)->count) return false;
      return descent.has_met(left, right) ||
             std::all_of(entries_of(left).begin(), entries_of(left).end(), [&](const Entry& entry) {
               if (entry.key == absent) return true;
               const Entry* other = find_entry(unbox<Table*>(right), entry.key);
               return other != nullptr && same(entry.value, other->value);
             });
    default: return false;
  }
}

uint64_t hash(Value key, int depth) {
  if (is_immediate_integer(key)) return key_hash(key);
  const Kind kind = kind_of(key);
  uint64_t sum = static_cast<uint64_t>(kind);
  switch (kind) {
    case Kind::Integer: return hash_of(unbox<Integer>(key));
    case Kind::Float: {
      const double number = unbox<double>(key);
      if (std::isnan(number)) return sum;
      return std::isfinite(number) && number == std::trunc(number) ? hash_of(to_integer(number)) : bits(key);
    }
    case Kind::String: return key_hash(key);
    case Kind::Record: return mix(hash(ends_of(key)[0], 0), hash(ends_of(key)[1], 0));
    case Kind::Vector:
      if (depth == 0) return elements_of(key).size();
      for (const Value element : elements_of(key))
        sum = (std::rotl(sum, 5) ^ hash(element, depth - 1)) * 0x9E3779B97F4A7C15;
      return sum;
    case Kind::Table:
    case Kind::Set:
      // The order of the entries does not count.
      for (const Entry& entry : entries_of(key)) {
        if (entry.key != absent) sum += depth == 0 ? 1 : mix(hash(entry.key, depth - 1), hash(entry.value, depth - 1));
      }
      return sum;
    default: return bits(key);
  }
}

int order(Value left, Value right, std::string_view operation, const Site* site, Descent& descent) {
  if (is_immediate_integer(left) && is_immediate_integer(right)) return (left > right) - (left < right);
  const Kind kind = kind_of(left);
  if (is_number(kind) && is_number(kind_of(right))) {
    const double sign = difference(left, right);
    if (std::isnan(sign)) fail(site, "'" + std::string(operation) + "' cannot order NaN");
    return (sign > 0) - (sign < 0);
  }
  if (kind != kind_of(right) || (kind != Kind::String && kind != Kind::Vector)) {
    fail(site, "'" + std::string(operation) + "' cannot order " + describe_kind(left) + " and " + describe_kind(right));
  }
  if (kind == Kind::String) return compare_strings(unbox<String*>(left), unbox<String*>(right));
  const std::span<Value> first = elements_of(left);
  const std::span<Value> second = elements_of(right);
  if (descent.has_met(left, right)) return 0;
  for (size_t i = 0; i < std::min(first.size(), second.size()); ++i) {
    if (const int sign = order(first[i], second[i], operation, site, descent)) return sign;
  }
  return (first.size() > second.size()) - (first.size() < second.size());
}

}  // namespace

bool equal(Value left, Value right) {
  Descent descent;
  return equal(left, right, descent);
}

// Only so deep, which serves for cycles too.
uint64_t hash(Value key) { return hash(key, 3); }

int32_t order(Value left, Value right, const String* operation, const Site* site) {
  Descent descent;
  return order(left, right, view(operation), site, descent);
}

void sort(Vector* list, const Site* site) {
  const std::span<Value> elements = elements_of(list);
  if (std::all_of(elements.begin(), elements.end(), is_immediate_integer))
    return std::sort(elements.begin(), elements.end());
  // Ordering allocates nothing, so the collector cannot miss the elements that the sort holds elsewhere.
  std::stable_sort(elements.begin(), elements.end(), [&](Value left, Value right) {
    Descent descent;
    return order(left, right, "sort", site, descent) < 0;
  });
}

void seed(Value number) { seed_random(hash(number)); }

}  // namespace ta::rt::tandem

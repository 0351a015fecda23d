// Equality and order, which go by value and as deep as a value does. Each keeps a stack of its own, so that no value is
// too deep.
#include "rt/tandem/values.h"

#include <algorithm>
#include <cmath>
#include <unordered_set>
#include <utility>
#include <vector>

#include "rt/core/deep_comparison.h"
#include "rt/core/keys.h"
#include "rt/core/text.h"

namespace ta::rt::tandem {
namespace {

using Pair = std::pair<Value, Value>;

// Watches for cycles, and for parts that are shared, once a comparison has gone on for a while. A pair that is met
// again may be taken to be equal: if it is not, the first meeting will find that out.
class Descent {
 public:
  // Remembering only some of the pairs still ends every cycle, a few turns later.
  bool has_met(Value left, Value right) {
    constexpr int unwatched = 1000;
    constexpr int one_remembered_in = 16;
    if (containers_ >= unwatched) {
      if (!met_) met_.emplace();
      if (met_->contains({left, right})) return true;
      if (containers_ % one_remembered_in == 0) met_->emplace(left, right);
    }
    ++containers_;
    return false;
  }

 private:
  struct HashOfPair {
    size_t operator()(const Pair& pair) const { return mix(bits(pair.first), bits(pair.second)); }
  };

  int64_t containers_ = 0;
  std::optional<std::unordered_set<Pair, HashOfPair>> met_;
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

// One of them is no container. As an element or a key, NaN equals NaN: otherwise a collection could be told from its
// copy.
bool equal_plainly(Value left, Value right) {
  const Kind kind = kind_of(left);
  if (is_nan(left)) return is_nan(right);
  if (is_number(kind)) return is_number(kind_of(right)) && difference(left, right) == 0;
  if (kind != kind_of(right)) return false;
  if (kind == Kind::String) return string_equal(unbox<String*>(left), unbox<String*>(right));
  return kind == Kind::Record && equal_plainly(ends_of(left)[0], ends_of(right)[0]) &&
         equal_plainly(ends_of(left)[1], ends_of(right)[1]);
}

class Comparison : public DeepComparison<Comparison> {
 public:
  bool equal_so_far(Value left, Value right, int depth) {
    if (left == right) return true;
    if (is_immediate_integer(left) && is_immediate_integer(right)) return false;
    if (!is_container(left) || !is_container(right)) return equal_plainly(left, right);
    if (kind_of(left) != kind_of(right)) return false;
    if (puts_off(left, right, depth) || descent_.has_met(left, right)) return true;
    if (!is<Kind::Vector>(left)) return equal_tables(unbox<Table*>(left), unbox<Table*>(right), depth + 1);
    return std::equal(elements_of(left).begin(), elements_of(left).end(), elements_of(right).begin(),
                      elements_of(right).end(),
                      [&](Value one, Value other) { return equal_so_far(one, other, depth + 1); });
  }

 private:
  bool equal_tables(const Table* left, const Table* right, int depth) {
    if (left->count != right->count) return false;
    for (const Entry& entry : Entries(left)) {
      const Entry* other = only_candidate(right, entry.key);
      if (other != nullptr && !equal_so_far(entry.key, other->key, depth)) return false;
      if (other == nullptr) other = find_entry(right, entry.key);
      if (other == nullptr || !equal_so_far(entry.value, other->value, depth)) return false;
    }
    return true;
  }

  // The one entry whose key may equal a container, if hashes single it out. Searching a small table would instead
  // start a comparison within this one, for each level of sets in sets.
  const Entry* only_candidate(const Table* table, Value key) {
    if (!is_container(key) || table->count > largest_unindexed) return nullptr;
    if (!hasher_) hasher_.emplace();
    const Entry* candidate = nullptr;
    for (const Entry& entry : Entries(table)) {
      if ((*hasher_)(entry.key) == (*hasher_)(key) && std::exchange(candidate, &entry) != nullptr) return nullptr;
    }
    return candidate;
  }

  Descent descent_;
  std::optional<Hasher> hasher_;
};

template <typename T>
int sign_of_difference(T left, T right) {
  return (left > right) - (left < right);
}

// They are not two lists.
int order_plainly(Value left, Value right, std::string_view operation, const Site* site) {
  if (is_immediate_integer(left) && is_immediate_integer(right)) return sign_of_difference(left, right);
  if (is_number(kind_of(left)) && is_number(kind_of(right))) {
    const double sign = difference(left, right);
    if (std::isnan(sign)) fail(site, "'" + std::string(operation) + "' cannot order NaN");
    return sign_of_difference(sign, 0.0);
  }
  if (!is<Kind::String>(left) || !is<Kind::String>(right))
    fail(site, "'" + std::string(operation) + "' cannot order " + describe_kind(left) + " and " + describe_kind(right));
  return compare_strings(unbox<String*>(left), unbox<String*>(right));
}

int order(Value left, Value right, std::string_view operation, const Site* site) {
  const auto are_lists = [](Value one, Value other) { return is<Kind::Vector>(one) && is<Kind::Vector>(other); };
  if (!are_lists(left, right)) return order_plainly(left, right, operation, site);

  using Rests = std::pair<std::span<Value>, std::span<Value>>;
  Rests rests = {elements_of(left), elements_of(right)};
  auto& [first, second] = rests;
  std::vector<Rests> outer;
  Descent descent;
  while (true) {
    while (first.empty() || second.empty()) {
      if (first.size() != second.size() || outer.empty()) return sign_of_difference(first.size(), second.size());
      rests = outer.back();
      outer.pop_back();
    }
    left = std::exchange(first, first.subspan(1)).front();
    right = std::exchange(second, second.subspan(1)).front();
    if (!are_lists(left, right)) {
      if (const int sign = order_plainly(left, right, operation, site)) return sign;
    } else if (!descent.has_met(left, right)) {
      outer.push_back(std::exchange(rests, {elements_of(left), elements_of(right)}));
    }
  }
}

}  // namespace

bool equal(Value left, Value right) { return Comparison().holds(left, right); }

int32_t order(Value left, Value right, const String* operation, const Site* site) {
  return order(left, right, view(operation), site);
}

void sort(Vector* list, const Site* site) {
  const std::span<Value> elements = elements_of(list);
  if (std::all_of(elements.begin(), elements.end(), is_immediate_integer))
    return std::sort(elements.begin(), elements.end());
  // Ordering allocates nothing, so the collector cannot miss the elements that the sort holds elsewhere.
  std::stable_sort(elements.begin(), elements.end(),
                   [&](Value left, Value right) { return order(left, right, "sort", site) < 0; });
}

void seed(Value number) { seed_random(hash(number)); }

}  // namespace ta::rt::tandem

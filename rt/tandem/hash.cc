// A hash covers all of a value, however deep. A value that leads to a cycle has no end, and can equal only another
// such, so of those a few levels are hashed.
#include <bit>
#include <cmath>
#include <vector>

#include "rt/core/integer_text.h"
#include "rt/core/keys.h"
#include "rt/tandem/values.h"

namespace ta::rt::tandem {
namespace {

uint64_t hash_of_plain(Value key) {
  const Kind kind = kind_of(key);
  switch (kind) {
    case Kind::Integer: return hash_of(unbox<Integer>(key));
    case Kind::Float: {
      const double number = unbox<double>(key);
      if (std::isnan(number)) return static_cast<uint64_t>(kind);
      return std::isfinite(number) && number == std::trunc(number) ? hash_of(to_integer(number)) : bits(key);
    }
    case Kind::String: return key_hash(key);
    case Kind::Record: return mix(hash_of_plain(ends_of(key)[0]), hash_of_plain(ends_of(key)[1]));
    default: return bits(key);
  }
}

// From the hashes of the containers in it.
template <typename HashOfContainer>
uint64_t combine(Value container, HashOfContainer hash_of_container) {
  const auto part = [&](Value value) -> uint64_t {
    if (is_immediate_integer(value)) return key_hash(value);
    return is_container(value) ? mix(hash_of_container(value), 0) : hash_of_plain(value);
  };
  auto sum = static_cast<uint64_t>(shape_of(container)->kind);
  if (is<Kind::Vector>(container)) {
    for (const Value element : elements_of(container)) sum = (std::rotl(sum, 5) ^ part(element)) * 0x9E3779B97F4A7C15;
  } else {
    // The order of the entries does not count.
    for (const Entry& entry : Entries(container)) sum += mix(part(entry.key), part(entry.value));
  }
  return sum;
}

// It is whole only if the budget, of containers, has not run out.
uint64_t hash_within(Value container, int& budget) {
  return --budget < 0 ? 0 : combine(container, [&](Value part) { return hash_within(part, budget); });
}

uint64_t hash_of_levels(Value container, int levels) {
  return combine(container, [&](Value part) { return levels > 1 ? hash_of_levels(part, levels - 1) : 0; });
}

}  // namespace

uint64_t hash(Value key) {
  if (!is_container(key)) return hash_of_plain(key);
  int budget = 200;
  const uint64_t sum = hash_within(key, budget);
  return budget >= 0 ? sum : Hasher()(key);
}

uint64_t Hasher::operator()(Value key) {
  if (!is_container(key)) return hash_of_plain(key);
  learn(key);
  const std::optional<uint64_t> sum = known_[key];
  return sum ? *sum : hash_of_levels(key, 3);
}

// Depth first. A container that has been entered has no hash until it is left, so one in it that leads back has none.
void Hasher::learn(Value container) {
  struct Visit {
    Value container;
    bool is_entered;
  };
  std::vector<Visit> visits = {{container, false}};
  while (!visits.empty()) {
    const Visit visit = visits.back();
    visits.pop_back();
    if (visit.is_entered) {
      bool is_finite = true;
      const uint64_t sum = combine(visit.container, [&](Value part) {
        const std::optional<uint64_t> known = known_[part];
        is_finite = is_finite && known;
        return known.value_or(0);
      });
      if (is_finite) known_[visit.container] = sum;
    } else if (known_.try_emplace(visit.container).second) {
      visits.push_back({visit.container, true});
      combine(visit.container, [&](Value part) { return visits.push_back({part, false}), 0; });
    }
  }
}

}  // namespace ta::rt::tandem

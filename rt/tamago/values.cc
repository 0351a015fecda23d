// Structural equality, labels that are symbols, and reading numbers.
#include <algorithm>
#include <string>
#include <utility>
#include <vector>

#include "rt/core/deep_comparison.h"
#include "rt/core/dialect.h"
#include "rt/core/integer_text.h"
#include "rt/tamago/records.h"

namespace ta::rt::tamago {
namespace {

// It allocates nothing that the collector manages.
class Comparison : public DeepComparison<Comparison> {
 public:
  // A record's last member is compared by the loop, so that a list needs no depth.
  bool equal_so_far(Value left, Value right, int depth) {
    if (puts_off(left, right, depth)) return true;
    while (is<Kind::Record>(left) && is<Kind::Record>(right)) {
      if (is_opaque(left) || is_opaque(right)) return left == right;
      if (shape_of(left) != shape_of(right)) return equal_by_labels(left, right, depth + 1);
      const size_t count = keys_of(left).size();
      if (count == 0) return true;
      for (size_t i = 0; i + 1 < count; ++i) {
        if (!equal_so_far(slot(left, i), slot(right, i), depth + 1)) return false;
      }
      left = slot(left, count - 1);
      right = slot(right, count - 1);
    }
    if (is<Kind::Integer>(left)) return is<Kind::Integer>(right) && unbox<Integer>(left) == unbox<Integer>(right);
    if (!is<Kind::Vector>(left) || !is<Kind::Vector>(right)) return rt::equal(left, right);
    return std::equal(elements_of(left).begin(), elements_of(left).end(), elements_of(right).begin(),
                      elements_of(right).end(),
                      [&](Value one, Value other) { return equal_so_far(one, other, depth + 1); });
  }

 private:
  // Anonymous records may have their labels in different orders.
  bool equal_by_labels(Value left, Value right, int depth) {
    const std::span<const Key> keys = keys_of(left);
    const std::span<const Key> others = keys_of(right);
    if (shape_of(left)->name != nullptr || shape_of(right)->name != nullptr || keys.size() != others.size())
      return false;
    for (size_t i = 0; i < keys.size(); ++i) {
      const auto other = std::find(others.begin(), others.end(), keys[i]);
      if (other == others.end() ||
          !equal_so_far(slot(left, i), slot(right, static_cast<size_t>(other - others.begin())), depth))
        return false;
    }
    return true;
  }
};

}  // namespace

bool equal(Value left, Value right) { return Comparison().holds(left, right); }

// A role has a role of its own, `itself`. A tag is known by its parts, a tuple that is its alone.
Value role_key(Value value) {
  constexpr size_t slot_of_parts = 2;
  if (!is<Kind::Record>(value) || shape_of(value)->name == nullptr) return box(static_cast<int64_t>(kind_of(value)));
  if (has_trait(value, Trait::Role)) return value;
  if (!has_trait(value, Trait::Tagged)) return box(reinterpret_cast<int64_t>(shape_of(value)->origin));
  const std::span<const Key> keys = keys_of(value);
  const auto tag = std::find_if(keys.begin(), keys.end(), [](Key key) { return key->is_private; });
  return slot(slot(value, static_cast<size_t>(tag - keys.begin())), slot_of_parts);
}

String* symbol_name(const String* text) {
  String* name = make_string("<symbol " + std::string(view(text)) + ">");
  name->is_private = true;
  return name;
}

Value with_label(Value record, const String* key, Value value, const Site* site) {
  return box(extended(record, &key, &value, 1, site));
}

bool has_label(Value record, const String* key) { return finds_member(record, key); }

Value get_label(Value record, const String* key, const Site* site) {
  MemberCache cache{0};
  return find_member(record, key, cache, site);
}

void check_fields(Value made, Value fields, const Site* site) {
  for (const Key key : keys_of(fields)) {
    if (finds_member(made, key)) continue;
    fail(site, "'" + std::string(view(shape_of(made)->name)) + "' has no field '" + std::string(view(key)) + "'");
  }
}

Value parse_decimal_integer(const String* text) { return decimal_integer(view(text)); }

}  // namespace ta::rt::tamago

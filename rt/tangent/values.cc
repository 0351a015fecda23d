// Equality, hashing and order, and Tangent's dialect.
#include <algorithm>
#include <cmath>
#include <span>

#include "rt/core/elements.h"
#include "rt/core/keys.h"
#include "rt/core/text.h"
#include "rt/tangent/exceptions.h"
#include "rt/tangent/library.h"

namespace ta::rt::tangent {
namespace {

int64_t whole_number(Value value) {
  return low_word(unbox<Integer>(is<Kind::Cell>(value) ? unbox<Cell*>(value)->value : value));
}

bool is_whole(Value value) { return is<Kind::Integer, Kind::Cell>(value); }

// As a key NaN is equal to itself, or it could never be found.
bool same(Value left, Value right) {
  const auto is_nan = [](Value value) { return is<Kind::Float>(value) && std::isnan(unbox<double>(value)); };
  return tangent::equal(left, right) || (is_nan(left) && is_nan(right));
}

uint64_t hash(Value key) {
  if (is_whole(key)) return as_unsigned(whole_number(key));
  if (is<Kind::Float>(key) && (unbox<double>(key) == 0 || std::isnan(unbox<double>(key)))) return 0;
  return bits(key);
}

// Where an enum's value stands among the others; absent for any other record.
Value order_of(Value record) { return has_trait(record, Trait::Ordered) ? slots(unbox<Object*>(record))[1] : absent; }

// Null and NaN come first.
bool comes_before(Value left, Value right) {
  if (left == nil || right == nil) return right != nil;
  if (is<Kind::String>(left)) return compare_strings(unbox<String*>(left), unbox<String*>(right)) < 0;
  if (is<Kind::Record>(left)) return bits(order_of(left)) < bits(order_of(right));
  if (is_whole(left)) return whole_number(left) < whole_number(right);
  if (is<Kind::Bool>(left)) return bits(left) < bits(right);
  return unbox<double>(left) < unbox<double>(right) ||
         (std::isnan(unbox<double>(left)) && !std::isnan(unbox<double>(right)));
}

std::string_view noun(Kind kind) {
  switch (kind) {
    case Kind::Nil: return "null";
    case Kind::Bool: return "bool";
    case Kind::Integer: return "int";
    case Kind::Cell: return "long";
    case Kind::Float: return "double";
    case Kind::String: return "string";
    case Kind::Vector: return "list";
    case Kind::Closure: return "method";
    default: return "object";
  }
}

}  // namespace

constinit const Dialect dialect{
    .show = [](std::string& text, Value value) { text += view(tangent::describe(value)); },
    .noun = noun,
    .exception_for = exception_for,
    .equal = same,
    .hash = hash,
};

bool equal(Value left, Value right) {
  if (is_whole(left) && kind_of(left) == kind_of(right)) return whole_number(left) == whole_number(right);
  return rt::equal(left, right);
}

void sort(Vector* list, const Site* site) {
  const std::span values = elements_of(list);
  if (values.size() < 2) return;
  Kind common = Kind::Nil;
  for (const Value value : values) {
    const Kind kind = kind_of(value);
    if (common == Kind::Nil) common = kind;
    if ((kind == Kind::Record && order_of(value) == absent) || kind == Kind::Closure ||
        (kind != common && kind != Kind::Nil))
      fail(site, "only numbers of one type, strings, bools or enums can be sorted");
  }
  std::sort(values.begin(), values.end(), comes_before);
}

}  // namespace ta::rt::tangent

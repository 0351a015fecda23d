// Typed indices. Every table in the compiler is a vector, and what points into it is an Id whose tag names the
// table, so that the index of a node cannot be used as the index of a source.
#pragma once

#include <cassert>
#include <compare>
#include <cstddef>
#include <cstdint>
#include <string_view>  // The lightest header that declares std::hash.
#include <utility>
#include <vector>

namespace ta {

// An index, or none. A default Id is none, tests false, and sorts after every other.
template <typename Tag>
struct Id {
  static constexpr uint32_t no_index = UINT32_MAX;
  uint32_t index = no_index;

  constexpr Id() = default;
  constexpr explicit Id(size_t position) : index(static_cast<uint32_t>(position)) {}

  static constexpr Id none() { return {}; }
  constexpr explicit operator bool() const { return index != no_index; }
  friend constexpr auto operator<=>(Id, Id) = default;  // NOLINT(modernize-use-nullptr)
};

// The first `count` ids, for a range-based for.
template <typename Key>
struct IdRange {
  struct Iterator {
    Key id;
    Key operator*() const { return id; }
    void operator++() { ++id.index; }
    bool operator==(const Iterator&) const = default;
  };

  size_t count = 0;

  Iterator begin() const { return {Key(0)}; }
  Iterator end() const { return {Key(count)}; }
};

// A vector that only a Key can index. As with std::vector, growing it invalidates references to its items.
template <typename Key, typename Item>
class IdVector {
 public:
  IdVector() = default;
  explicit IdVector(size_t count) : items_(count) {}
  IdVector(size_t count, const Item& item) : items_(count, item) {}

  Key add(Item item) {
    items_.push_back(std::move(item));
    return Key(items_.size() - 1);
  }

  decltype(auto) operator[](Key id) {
    assert(contains(id));
    return items_[id.index];
  }
  decltype(auto) operator[](Key id) const {
    assert(contains(id));
    return items_[id.index];
  }

  bool contains(Key id) const { return id.index < items_.size(); }
  Key next_id() const { return Key(items_.size()); }
  IdRange<Key> ids() const { return {items_.size()}; }

  size_t size() const { return items_.size(); }
  bool empty() const { return items_.empty(); }
  void clear() { items_.clear(); }
  void reserve(size_t count) { items_.reserve(count); }
  void resize(size_t count) { items_.resize(count); }
  void resize(size_t count, const Item& item) { items_.resize(count, item); }

  auto begin() { return items_.begin(); }
  auto end() { return items_.end(); }
  auto begin() const { return items_.begin(); }
  auto end() const { return items_.end(); }

  bool operator==(const IdVector&) const = default;

 private:
  std::vector<Item> items_;
};

}  // namespace ta

template <typename Tag>
struct std::hash<ta::Id<Tag>> {
  size_t operator()(ta::Id<Tag> id) const noexcept { return id.index; }
};

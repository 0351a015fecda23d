// A vector of plain items that holds a few of them in itself. Nearly every list of operands, arguments or parameters
// is that short, and the optimizer's time goes on following pointers and on malloc.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cassert>
#include <cstdint>
#include <initializer_list>
#include <iterator>
#include <memory>
#include <type_traits>
#include <utility>

namespace ta::ir {

// Its members do what std::vector's do.
template <typename Item>
class ShortList {
  static_assert(std::is_trivially_copyable_v<Item>);

 public:
  using value_type = Item;

  ShortList() = default;
  ShortList(std::initializer_list<Item> items) : ShortList(items.begin(), items.end()) {}
  ShortList(size_t count, Item item) { std::fill_n(open_gap(end(), count), count, item); }
  template <std::forward_iterator Iterator>
  ShortList(Iterator first, Iterator last) {
    insert(end(), first, last);
  }
  ShortList(const ShortList& other) : ShortList(other.begin(), other.end()) {}
  ShortList(ShortList&& other) noexcept { swap(other); }
  ShortList& operator=(ShortList other) noexcept {
    swap(other);
    return *this;
  }
  ~ShortList() = default;

  Item* begin() { return far_ ? far_.get() : near_.data(); }
  Item* end() { return begin() + size_; }
  const Item* begin() const { return far_ ? far_.get() : near_.data(); }
  const Item* end() const { return begin() + size_; }

  size_t size() const { return size_; }
  bool empty() const { return size_ == 0; }

  Item& operator[](size_t index) {
    assert(index < size_);
    return begin()[index];
  }
  const Item& operator[](size_t index) const {
    assert(index < size_);
    return begin()[index];
  }
  const Item& front() const { return (*this)[0]; }
  const Item& back() const { return (*this)[size() - 1]; }

  void push_back(Item item) {
    if (far_ || size_ == near_capacity) return insert(end(), item);
    near_[size_++] = item;
  }
  void pop_back() { erase(end() - 1, end()); }
  void insert(const Item* place, Item item) { *open_gap(place, 1) = item; }

  // The items are not this list's own.
  template <std::forward_iterator Iterator>
  void insert(const Item* place, Iterator first, Iterator last) {
    std::copy(first, last, open_gap(place, static_cast<size_t>(std::distance(first, last))));
  }

  void erase(Item* first, Item* last) { size_ = static_cast<uint32_t>(std::copy(last, end(), first) - begin()); }

  template <typename Predicate>
  friend size_t erase_if(ShortList& list, Predicate is_dead) {
    const size_t before = list.size();
    list.erase(std::remove_if(list.begin(), list.end(), is_dead), list.end());
    return before - list.size();
  }

  bool operator==(const ShortList& other) const { return std::equal(begin(), end(), other.begin(), other.end()); }

 private:
  static constexpr size_t near_capacity = 3;

  // A far list's room is a power of two, so it need not be stored: it is at least that for its size.
  size_t known_room() const { return far_ ? std::bit_ceil(size_) : near_capacity; }

  Item* open_gap(const Item* place, size_t count) {
    const auto index = static_cast<size_t>(place - begin());
    if (size_ + count > known_room()) {
      auto larger = std::make_unique<Item[]>(std::bit_ceil(size_ + count));
      std::copy(begin(), end(), larger.get());
      far_ = std::move(larger);
    }
    std::copy_backward(begin() + index, end(), end() + count);
    size_ += static_cast<uint32_t>(count);
    return begin() + index;
  }

  void swap(ShortList& other) noexcept {
    std::swap(far_, other.far_);
    std::swap(size_, other.size_);
    std::swap(near_, other.near_);
  }

  std::unique_ptr<Item[]> far_;
  uint32_t size_ = 0;
  std::array<Item, near_capacity> near_ = {};
};

}  // namespace ta::ir

// Seeded choices that are the same with every C++ library.
#pragma once

#include <cstdint>
#include <initializer_list>
#include <iterator>
#include <random>

namespace ta::test {

class Dice {
 public:
  explicit Dice(uint64_t seed) : engine_(seed) {}

  uint64_t bits() { return engine_(); }
  size_t below(size_t count) { return bits() % count; }
  int between(int least, int most) { return least + static_cast<int>(below(static_cast<size_t>(most - least) + 1)); }
  bool one_in(size_t count) { return below(count) == 0; }

  // The list is not empty.
  template <typename List>
  auto pick(const List& list) {
    return *std::next(std::begin(list), static_cast<ptrdiff_t>(below(std::size(list))));
  }
  template <typename Item>
  Item pick(std::initializer_list<Item> list) {
    return pick<std::initializer_list<Item>>(list);
  }

 private:
  std::mt19937_64 engine_;
};

}  // namespace ta::test

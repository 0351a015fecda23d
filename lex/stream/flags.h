// A set of enumerators, each less than `capacity`, that can stand in a constexpr table: of types, of kinds, of effects.
#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include <initializer_list>

namespace ta {

template <typename Enum, size_t capacity = 32>
class Flags {
  static constexpr size_t word_size = 32;
  static constexpr size_t word_count = (capacity + word_size - 1) / word_size;

 public:
  struct Iterator {
    Flags rest;
    constexpr Enum operator*() const { return rest.first(); }
    constexpr void operator++() { rest = rest - Flags{rest.first()}; }
    constexpr bool operator==(const Iterator&) const = default;
  };

  constexpr Flags() = default;
  constexpr Flags(std::initializer_list<Enum> members) {
    for (const Enum member : members) {
      const auto index = static_cast<size_t>(member);
      // A constant subscript lets a set of one word stay in a register.
      const size_t word = word_count == 1 ? 0 : index / word_size;
      words_[word] |= uint32_t{1} << (index - word * word_size);
    }
  }

  constexpr bool empty() const { return *this == Flags(); }
  constexpr int size() const {
    int count = 0;
    for (const uint32_t word : words_) count += std::popcount(word);
    return count;
  }
  constexpr bool has(Enum member) const { return meets({member}); }
  constexpr bool meets(Flags other) const { return !(*this & other).empty(); }
  constexpr bool within(Flags other) const { return (*this - other).empty(); }
  constexpr uint32_t bits() const {
    static_assert(word_count == 1);
    return words_[0];
  }

  constexpr Iterator begin() const { return {*this}; }
  constexpr Iterator end() const { return {}; }

  constexpr Flags operator|(Flags other) const {
    for (size_t i = 0; i < word_count; ++i) other.words_[i] |= words_[i];
    return other;
  }
  constexpr Flags operator&(Flags other) const {
    for (size_t i = 0; i < word_count; ++i) other.words_[i] &= words_[i];
    return other;
  }
  constexpr Flags operator-(Flags other) const {
    for (size_t i = 0; i < word_count; ++i) other.words_[i] = words_[i] & ~other.words_[i];
    return other;
  }
  constexpr Flags& operator|=(Flags other) { return *this = *this | other; }
  constexpr bool operator==(const Flags&) const = default;

 private:
  constexpr Enum first() const {
    size_t i = 0;
    while (i + 1 < word_count && words_[i] == 0) ++i;
    return static_cast<Enum>(i * word_size + std::countr_zero(words_[i]));
  }

  uint32_t words_[word_count] = {};
};

}  // namespace ta

// A set of enumerators that can stand in a constexpr table.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <initializer_list>

namespace ta {

template <typename Enum>
class EnumSet {
  static_assert(sizeof(Enum) == 1, "the set has room for 256 members");

 public:
  constexpr EnumSet() = default;
  constexpr EnumSet(std::initializer_list<Enum> members) {
    for (const Enum member : members) words_[word(member)] |= bit(member);
  }

  constexpr bool contains(Enum member) const { return (words_[word(member)] & bit(member)) != 0; }

  friend constexpr EnumSet operator|(EnumSet left, const EnumSet& right) {
    for (size_t i = 0; i < left.words_.size(); ++i) left.words_[i] |= right.words_[i];
    return left;
  }

 private:
  static constexpr size_t word(Enum member) { return static_cast<size_t>(member) / 64; }
  static constexpr uint64_t bit(Enum member) { return uint64_t{1} << (static_cast<size_t>(member) % 64); }

  std::array<uint64_t, 4> words_{};
};

}  // namespace ta

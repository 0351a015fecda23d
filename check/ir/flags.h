// A set of up to 32 enumerators in one word: of types, of kinds, of effects.
#pragma once

#include <bit>
#include <cstdint>
#include <initializer_list>

namespace ta::ir {

template <typename Enum>
class Flags {
 public:
  struct Iterator {
    uint32_t rest;
    constexpr Enum operator*() const { return static_cast<Enum>(std::countr_zero(rest)); }
    constexpr void operator++() { rest &= rest - 1; }
    constexpr bool operator==(const Iterator&) const = default;
  };

  constexpr Flags() = default;
  constexpr Flags(std::initializer_list<Enum> members) {
    for (const Enum member : members) bits_ |= uint32_t{1} << static_cast<int>(member);
  }

  constexpr bool empty() const { return bits_ == 0; }
  constexpr int size() const { return std::popcount(bits_); }
  constexpr bool has(Enum member) const { return meets({member}); }
  constexpr bool meets(Flags other) const { return (bits_ & other.bits_) != 0; }
  constexpr bool within(Flags other) const { return (bits_ & ~other.bits_) == 0; }
  constexpr uint32_t bits() const { return bits_; }

  constexpr Iterator begin() const { return {bits_}; }
  constexpr Iterator end() const { return {0}; }

  constexpr Flags operator|(Flags other) const { return with_bits(bits_ | other.bits_); }
  constexpr Flags operator&(Flags other) const { return with_bits(bits_ & other.bits_); }
  constexpr Flags operator-(Flags other) const { return with_bits(bits_ & ~other.bits_); }
  constexpr Flags& operator|=(Flags other) { return *this = *this | other; }
  constexpr bool operator==(const Flags&) const = default;

 private:
  static constexpr Flags with_bits(uint32_t bits) {
    Flags flags;
    flags.bits_ = bits;
    return flags;
  }

  uint32_t bits_ = 0;
};

}  // namespace ta::ir

// What a function becomes: an array of steps, each of which does one op on the slots of a frame and then runs the next.
#pragma once

#include <array>
#include <bit>
#include <cstring>

#include "rt/core/value.h"

namespace ta::run {

// Holds a value of any type in its first bytes, as a variable of that type would.
enum class Word : uint64_t {};

template <typename T>
[[gnu::always_inline]] inline T from_word(const Word& word) {
  T value;
  std::memcpy(&value, &word, sizeof(T));
  return value;
}

template <typename T>
[[gnu::always_inline]] inline Word to_word(T value) {
  Word word{};
  std::memcpy(&word, &value, sizeof(T));
  return word;
}

using Slot = uint32_t;

struct Step;

// A call that is running. It lies on the native stack, where the collector sees it, and its slots follow.
struct Frame {
  const rt::Site* borrowed_site;
  const Step* current;  // The last step that began and can fail.
  rt::Value caught;
  const rt::Site* caught_at;
  Word result;
  bool has_thrown;  // Then the result is the exception.

  Word& operator[](Slot slot) { return reinterpret_cast<Word*>(this + 1)[slot]; }
};

// Runs steps for a while, and gives the next one; or null, once the function has ended.
using Runner = const Step* (*)(const Step* step, Frame& frame);

struct Routine;
struct Extern;

// Its runner knows which members it has.
struct Step {
  Runner run = nullptr;
  Slot result = 0;
  std::array<Slot, 3> operands = {};
  union Immediate {
    Word constant;
    Word* global;
    const rt::String* text;  // Its bytes have a NUL after them.
    const rt::Shape* shape;
    const Step* target;
    const Routine* routine;
    const Extern* external;
  } immediate = {};
  mutable uint32_t number = 0;  // The rest of the immediate, or an inline cache.
  uint32_t count = 0;
  const Slot* list = nullptr;      // All the operands.
  const rt::Site* site = nullptr;  // Null for the frame's borrowed one.
  const Step* handler = nullptr;
};

// A tail call, which the C++ compiler makes a jump. Nothing counts on that, as a loop returns at each turn.
[[gnu::always_inline]] inline const Step* go_on(const Step* next, Frame& frame) { return next->run(next, frame); }

[[gnu::always_inline]] inline const rt::Site* site_of(const Step* step, const Frame& frame) {
  return step->site != nullptr ? step->site : frame.borrowed_site;
}

}  // namespace ta::run

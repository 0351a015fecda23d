// Where a long string keeps its bytes, if it has been appended to or is not ASCII.
//
// Every string in a buffer starts at its start, and the bytes that one has claimed never change. So they can all
// share one index of where their characters are.
#pragma once

#include "rt/core/string.h"

namespace ta::rt {

constexpr size_t shortest_buffered = 104;
constexpr size_t characters_between_marks = 32;

// Its bytes follow, and after them the marks of one that may hold more than ASCII.
struct Buffer {
  uint32_t used;
  uint32_t capacity;    // a multiple of a mark's size
  uint32_t mark_count;  // how many have been found so far; 0 if it has no room for them

  char* bytes() { return reinterpret_cast<char*>(this + 1); }
  // The offset of every so many characters, from the first.
  uint32_t* marks() { return reinterpret_cast<uint32_t*>(bytes() + capacity); }
};

struct BufferedString : String {
  Buffer* buffer;
};

// A buffered string that is not ASCII.
struct WideString : BufferedString {
  uint32_t character_count;  // 0 until it has been needed
};

}  // namespace ta::rt

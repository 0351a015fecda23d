// Reads the constants of a large literal, which a checker has written as a text.
//
// An item is a letter, its argument if it has one, and a semicolon:
//   n t f    nil, true, false
//   c        a character, by its code
//   i        an integer, in decimal
//   d        a double, by its bits in decimal
//   s        a string of so many bytes, which follow
#pragma once

#include <string_view>

#include "rt/core/string.h"

namespace ta::rt {

class ConstantReader {
 public:
  struct Item {
    char letter;
    std::string_view argument;
    uint64_t number;  // What the argument says, if it fits.
  };

  explicit ConstantReader(const String* notation) : notation_(notation) {}

  bool at_end() const { return position_ >= notation_->length; }
  Item next();
  Value scalar(const Item& item);

 private:
  std::string_view take(size_t size);

  const String* notation_;
  size_t position_ = 0;
};

}  // namespace ta::rt

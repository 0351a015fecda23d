// Writes the constants of a large literal as a text, in the notation that rt/core/constants.h reads.
#pragma once

#include <bit>
#include <cstdint>
#include <string>
#include <string_view>

namespace ta::check {

class Notation {
 public:
  void nil() { item('n'); }
  void boolean(bool truth) { item(truth ? 't' : 'f'); }
  void character(int64_t code) { item('c', std::to_string(code)); }
  void integer(std::string_view decimal) { item('i', decimal); }
  void floating(double number) { item('d', std::to_string(std::bit_cast<uint64_t>(number))); }
  void string(std::string_view bytes) {
    item('s', std::to_string(bytes.size()));
    text_ += bytes;
  }

  // A language may have letters of its own.
  void item(char letter, std::string_view argument = {}) {
    text_ += letter;
    text_ += argument;
    text_ += ';';
    ++items_;
  }

  const std::string& text() const { return text_; }
  size_t items() const { return items_; }

 private:
  std::string text_;
  size_t items_ = 0;
};

}  // namespace ta::check

// Data as people save it, read as the UTF-8 that strings hold.
#pragma once

#include <string>
#include <string_view>

#include "rt/core/base.h"

namespace ta::rt {

// Reads one file or stream.
class Decoder {
 public:
  // As messages give it.
  explicit Decoder(std::string name) : name_(std::move(name)) {}

  // If so, `decode` needs all the rest with these bytes.
  [[nodiscard]] bool is_utf16(std::string_view next_bytes) const;

  // The text of the next whole lines, without a byte-order mark.
  std::string decode(std::string bytes, const Site* site);

 private:
  std::string name_;
  bool is_at_start_ = true;
  bool has_warned_ = false;
};

}  // namespace ta::rt

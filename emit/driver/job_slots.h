// How many commands may run at once.
//
// A parallel make shares out its -j through a pipe, the jobserver, that holds a byte for each free slot. Whatever make
// runs has one slot already, reads a byte for each further one, and must write the same byte back.
#pragma once

#include <cstddef>
#include <optional>
#include <string>

#include "emit/driver/descriptor.h"

namespace ta::driver {

bool is_under_parallel_make();

class JobSlots {
 public:
  // `most` is the value of -j.
  explicit JobSlots(std::optional<size_t> most);
  JobSlots(const JobSlots&) = delete;
  JobSlots& operator=(const JobSlots&) = delete;
  ~JobSlots();

  // Takes a slot if one is free now.
  bool take();
  void give_back();
  size_t taken() const { return taken_; }

  // Becomes readable when another process may have freed a slot for us. Negative if none can.
  int descriptor_to_await() const { return taken_ < most_ ? server_.number() : -1; }

 private:
  Descriptor server_;
  size_t most_;
  size_t taken_ = 0;
  std::string tokens_;
};

}  // namespace ta::driver

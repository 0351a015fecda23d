// Lets a comparison by recursion put off what lies too deep, so that no value is too deep for the stack.
#pragma once

#include <utility>
#include <vector>

#include "rt/core/value.h"

namespace ta::rt {

// `Rules` derives from it, and has `bool equal_so_far(Value left, Value right, int depth)`.
template <typename Rules>
class DeepComparison {
 public:
  bool holds(Value left, Value right) {
    while (static_cast<Rules&>(*this).equal_so_far(left, right, 0)) {
      if (put_off_.empty()) return true;
      left = put_off_.back().first;
      right = put_off_.back().second;
      put_off_.pop_back();
    }
    return false;
  }

 protected:
  // If so, the pair counts as equal so far, and is compared later from a depth of 0.
  bool puts_off(Value left, Value right, int depth) {
    constexpr int deepest = 64;
    if (depth > deepest) put_off_.emplace_back(left, right);
    return depth > deepest;
  }

 private:
  std::vector<std::pair<Value, Value>> put_off_;
};

}  // namespace ta::rt

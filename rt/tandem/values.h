// What the files of Tandem's library share.
#pragma once

#include <optional>
#include <span>
#include <unordered_map>

#include "rt/core/elements.h"
#include "rt/tandem/library.h"

namespace ta::rt::tandem {

inline std::span<Value, 2> ends_of(Value range) { return std::span<Value, 2>(slots(unbox<Record*>(range)), 2); }

// Equal values have equal hashes.
uint64_t hash(Value key);

// Hashes values that may share parts, in time for each part once. None of them may change meanwhile.
class Hasher {
 public:
  uint64_t operator()(Value key);

 private:
  void learn(Value container);

  // By container. One that leads to a cycle has none.
  std::unordered_map<Value, std::optional<uint64_t>> known_;
};

}  // namespace ta::rt::tandem

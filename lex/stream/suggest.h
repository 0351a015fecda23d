// "Did you mean": finding the name that a misspelt one was meant to be.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace ta {

// Is shown every name that would have been right, and keeps the nearest. Of equally near ones the first wins, so
// show the innermost scope first, in an order that does not depend on hashing.
class Suggester {
 public:
  explicit Suggester(std::string_view misspelt);

  void consider(std::string_view candidate);

  // Nothing if no candidate was near enough to be a likely slip.
  const std::optional<std::string>& best() const { return best_; }

 private:
  std::string misspelt_;
  size_t cost_to_beat_;
  std::optional<std::string> best_;
};

template <typename Names>
std::optional<std::string> suggest(std::string_view misspelt, const Names& candidates) {
  Suggester suggester(misspelt);
  for (const auto& candidate : candidates) suggester.consider(candidate);
  return suggester.best();
}

}  // namespace ta

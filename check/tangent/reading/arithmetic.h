// The stretches of a long statement that can only be numbers and truths, however they are grouped. A sum there need
// not be read in every part to learn that no part is a string, which would take time with the cube of its terms.
#pragma once

#include <vector>

#include "check/tangent/reading/vocabulary.h"

namespace ta::check::tangent {

class Arithmetic {
 public:
  Arithmetic(Checker& checker, std::span<const Token> tokens, Vocabulary& vocabulary);

  // Whether the range is within such a stretch.
  bool covers(Range range) const { return range.end <= ends_[range.begin]; }

 private:
  std::vector<size_t> ends_;  // Of the stretch that each token is in; 0 if it is in none.
};

}  // namespace ta::check::tangent

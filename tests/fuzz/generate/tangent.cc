#include "tests/fuzz/generate/generators.h"

namespace ta::test {

std::string generate_tangent(Dice&) { return ""; }

}  // namespace ta::test

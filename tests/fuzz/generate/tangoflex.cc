#include "tests/fuzz/generate/generators.h"

namespace ta::test {

std::string generate_tangoflex(Dice&) { return ""; }

}  // namespace ta::test

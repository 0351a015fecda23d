#include "tests/fuzz/generate/generators.h"

namespace ta::test {

std::string generate_tamago(Dice&) { return ""; }

}  // namespace ta::test

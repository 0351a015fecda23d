#include "tests/fuzz/generate/generators.h"

namespace ta::test {

std::string generate_tandem(Dice&) { return ""; }

}  // namespace ta::test

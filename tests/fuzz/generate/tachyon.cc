#include "tests/fuzz/generate/generators.h"

namespace ta::test {

std::string generate_tachyon(Dice&) { return ""; }

}  // namespace ta::test

// Each writes a valid program that ends soon with status 0, and prints much of what it computes.
#pragma once

#include <string>

#include "tests/fuzz/generate/dice.h"

namespace ta::test {

std::string generate_tachyon(Dice& dice);
std::string generate_tangoflex(Dice& dice);
std::string generate_tandem(Dice& dice);
std::string generate_tamago(Dice& dice);
std::string generate_tangent(Dice& dice);

}  // namespace ta::test

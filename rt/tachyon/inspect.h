// Tachyon's values in full, for the REPL. A program prints any object as `<object>`.
#pragma once

#include <string>

#include "rt/core/value.h"

namespace ta::rt::tachyon {

// As a literal would spell it, as far as one can.
std::string inspect(Value value);

}  // namespace ta::rt::tachyon

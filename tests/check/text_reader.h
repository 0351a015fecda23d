// Reads the text form of a module, so that tests can be written in it. Beyond what check/ir/text.cc writes:
//
// - a value, block, local or shape may have a word for its number (%sum, ^loop, $count, #point);
// - a result's type may be left out where the op decides it, and so may the `runtime` line.
//
// Comments are skipped, so nothing has a source position.
#pragma once

#include <string_view>

#include "check/ir/module.h"

namespace ta::test {

// Throws a Failure, with the line's number, for what is not the text form. The module is not verified.
ir::Module read_text(std::string_view text);

}  // namespace ta::test

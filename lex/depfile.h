// The rules that tell make and Ninja which files a program is made of.
#pragma once

#include <string>
#include <vector>

#include "lex/stream/source.h"

namespace ta::lex {

// `targets` depend on every file. Each imported one also gets an empty rule, so that deleting it does not stop make.
// Throws a Failure for a name that a rule cannot hold.
std::string make_depfile(const std::vector<std::string>& targets, const Sources& sources);

}  // namespace ta::lex

// The rules that tell make and Ninja which files a program is made of.
#pragma once

#include <string>
#include <vector>

#include "lex/stream/source.h"

namespace ta::lex {

// `targets` depend on every source and header. Each that was not named on the command line also gets an empty rule,
// so that deleting it does not stop make. Throws a Failure for a name that a rule cannot hold.
std::string make_depfile(const std::vector<std::string>& targets, const Sources& sources,
                         const std::vector<std::string>& headers = {});

// Throws UsageError if writing `output` would replace one of the sources.
void refuse_to_overwrite(const Sources& sources, const std::string& output);

}  // namespace ta::lex

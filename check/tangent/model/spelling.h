// How types and phrases are spelt in messages.
#pragma once

#include <span>
#include <string>

#include "check/tangent/model/checker.h"

namespace ta::check::tangent {

std::string name_of(const Type* type);

// What a debugger, or a list of calls, names a phrase: its spelling without the holes at either end.
std::string title_of(const Checker& checker, const Pattern& pattern);

// The words, with a text in place of each hole.
std::string spell(const Checker& checker, std::span<const Word> words, std::span<const std::string> holes = {});

// As it might be declared, without the names of its parameters: `feed (string) with (string) => void`.
std::string signature_of(Checker& checker, Phrase& phrase);

}  // namespace ta::check::tangent

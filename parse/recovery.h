// Where to go on after a syntax error. The whole statement is skipped, with any blocks that it has, since whatever
// else looks wrong in it is more likely an echo of the first error than a second one.
#pragma once

#include <cstdint>

#include "parse/token_list.h"

namespace ta::parse {

struct Syntax;

// The first token after the statement that starts at `start` and went wrong at `error`. It is never before `error`,
// and is past `start` unless that is the end of the file.
uint32_t find_next_statement(const TokenList& tokens, uint32_t start, uint32_t error, const Syntax& syntax);

}  // namespace ta::parse

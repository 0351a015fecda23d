// Blocks that close with 'end', as they look without a grammar, for use after a syntax error. A language's filter gives
// each block one opener, so that openers and 'end's pair off as brackets do.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "parse/token_list.h"

namespace ta::parse {

struct Syntax;

// As `find_next_statement`, by the syntax's `block_openers` and `block_dividers` instead of braces.
uint32_t find_statement_end(const TokenList& tokens, uint32_t start, uint32_t error, const Syntax& syntax);

// Where an 'end' is lacking at `error`: the opener that lost it, going by indentation.
std::optional<uint32_t> find_unclosed_block(const TokenList& tokens, uint32_t error, std::string_view openers);

}  // namespace ta::parse

// Which texts a language's names and numbers can have. Only a prelude has names that start with '@'.
#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

#include "lex/stream/language.h"

namespace ta::ast {

bool is_identifier(std::string_view text, Language language, bool in_prelude);
bool is_symbol(std::string_view text);
bool is_decimal(std::string_view text, Language language);
bool is_integer(std::string_view text, Language language);

// How many operands a Tamago shape such as `_ at: _` has; none if `text` is not a shape.
std::optional<size_t> count_places(std::string_view text, bool in_prelude);

}  // namespace ta::ast

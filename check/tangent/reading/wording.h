// Quotes tokens, readings and phrases in messages.
#pragma once

#include "check/tangent/reading/reader.h"

namespace ta::check::tangent {

constexpr size_t most_notes = 4;
std::string quoted(const std::string& text);
std::string show(const Reader& reader, Range range);
std::string show(const Reader& reader, const Reading& reading);     // Bracketed.
std::string bracket(const Reader& reader, const Reading& reading);  // The same in full, and without quotes.
void note_phrase(Diagnostic& diagnostic, Phrase& phrase, const std::string& text);

}  // namespace ta::check::tangent

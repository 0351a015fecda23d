// Tells how a statement was read, warns where that may surprise, and explains why one has no reading or several.
#pragma once

#include "check/tangent/reading/reader.h"

namespace ta::check::tangent {

// The one best reading of the range for the type; or null, having said what is wrong.
const Reading* choose_reading(Reader& reader, Range range, const Type* type);

// A part of the reading that has a rival, or null.
const Reading* find_tie(const Reading& reading);

// no_reading.cc
void report_no_reading(Reader& reader, Range range, const Type* wanted);

// For the wording of messages.
constexpr size_t most_notes = 4;
std::string quoted(const std::string& text);
std::string show(const Reader& reader, Range range);
std::string show(const Reader& reader, const Reading& reading);  // Bracketed.
void note_phrase(Diagnostic& diagnostic, Phrase& phrase, const std::string& text);

}  // namespace ta::check::tangent

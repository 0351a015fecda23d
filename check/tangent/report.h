// Tells how a statement was read, warns where that may surprise, and explains why one has no reading or several.
#pragma once

#include "check/tangent/reader.h"

namespace ta::check::tangent {

// The one best reading of the range for the type; or null, having said what is wrong.
const Reading* choose_reading(Reader& reader, Range range, const Type* type);

// A part of the reading that has a rival, or null.
const Reading* find_tie(const Reading& reading);

}  // namespace ta::check::tangent

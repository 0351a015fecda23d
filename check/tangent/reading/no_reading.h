// Explains why a statement has no reading.
#pragma once

#include "check/tangent/reading/reader.h"

namespace ta::check::tangent {

void report_no_reading(Reader& reader, Range range, const Type* wanted);

}  // namespace ta::check::tangent

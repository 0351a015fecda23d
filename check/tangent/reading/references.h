// Which phrase each word of a reading belongs to, for the checker's `Recorder`.
#pragma once

#include "check/tangent/reading/reader.h"

namespace ta::check::tangent {

void record_uses(const Reader& reader, const Reading& reading);

}  // namespace ta::check::tangent

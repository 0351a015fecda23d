// Finds how a run of tokens groups into the phrases in scope. It makes no tree, and looks into no block.
//
//   token.h       what is read
//   vocabulary.h  the shapes that the tokens might be made of; arithmetic.h rules more out in a long sum
//   ranking.h     a reading, and which of two is preferred
//   reader.h      the search for the best
//   wording.h     quotes tokens and readings, for the messages of no_reading.h and of choose.cc
//   references.h  tells an editor which phrase each word belongs to
#pragma once

#include "check/tangent/reading/reader.h"

namespace ta::check::tangent {

// The one best reading of the range for the type; or null, having said what is wrong.
const Reading* choose_reading(Reader& reader, Range range, const Type* type);

}  // namespace ta::check::tangent
